// Finds a site's old brand: the color of its main button and its links.
import type { Color } from '../../../color/color.js';
import { lightnessOf } from '../../../color/contrast.js';
import { toHex } from '../../../color/format.js';
import type { App } from '../../app/app.js';
import { usesTailwind } from '../../app/tailwind.js';
import { treeOf } from './page-tree.js';
import { colorIn, type Painted, type Part, paint, partOf, type Stroke } from './painted.js';
import type { SiteStyles } from './site-styles.js';
import type { StyleRule } from './style-rules.js';
import { utilityVotes } from './utility-votes.js';
import { type Candidate, isButton, isColored, rank, type Vote } from './votes.js';

export interface SiteColors {
  /** What could be the old brand, the likeliest first. */
  readonly candidates: readonly Candidate[];
  /** Whether most of its text is light. It is unknown unless there are finished pages to tell from. */
  readonly isDark?: boolean;
}

/** A candidate with this share of the best score is offered to the user too. */
const CLOSE = 0.6;
/** What a rule counts for, when no markup is known to use it. */
const UNSEEN = 0.1;

function voteOf(color: Color, part: Part, rule: StyleRule, names: string, isLink: boolean): Vote[] {
  // Anywhere but as the fill of a button, so dark a color is a tinted black.
  const isBlack = lightnessOf(color) < 25 && !(part === 'fill' && isButton(names));
  if (!isColored(color) || isBlack) return [];
  const ofButton = part === 'fill' ? 'button' : 'outline';
  const ofOthers = part === 'fill' ? (isLink ? 'outline' : 'fill') : isLink && part === 'text' ? 'link' : 'other';
  const use = rule.state ? 'other' : isButton(names) ? ofButton : ofOthers;
  const opaque = { ...color, alpha: 1 };
  return [{ from: toHex(opaque), color: opaque, use, names, example: rule.selector, file: rule.file }];
}

function onElement({ element: { name, attribs }, part, color, rule }: Stroke): Vote[] {
  const names = [name, attribs.type, attribs.role, attribs.class, rule.selector].join(' ');
  return voteOf(color, part, rule, names, name === 'a');
}

function inRule(rule: StyleRule, { variables }: SiteStyles): Vote[] {
  if (/:(?:active|focus|visited)/.test(rule.selector)) return [];
  const own = (name: string): string | undefined =>
    rule.declarations.findLast(({ prop }) => prop === name)?.value ?? variables(name);
  return rule.declarations.flatMap(({ prop, value }) => {
    // Bootstrap gives a button its fill through a custom property.
    const part = prop.endsWith('-btn-bg') ? 'fill' : partOf(prop);
    const color = part && colorIn(value, own);
    const votes = color ? voteOf(color, part, rule, rule.selector, rule.key === 'a') : [];
    return votes.map((vote) => ({ ...vote, share: rule.selector === 'a' ? 1 : UNSEEN }));
  });
}

function hasLightText(pages: readonly Painted[]): boolean | undefined {
  const texts = pages.flatMap(({ texts: all }) => all);
  const lengthOf = (some: typeof texts): number => some.reduce((sum, { length }) => sum + length, 0);
  const light = texts.filter(({ color }) => color && lightnessOf(color) > 72);
  return lengthOf(texts) === 0 ? undefined : lengthOf(light) > lengthOf(texts) * 0.75;
}

export function findSiteColors(app: App, styles: SiteStyles): SiteColors {
  const painted = styles.views.map(({ markup, rules }) => paint(treeOf(markup), rules, styles.variables));
  const ofClasses = usesTailwind(app) ? utilityVotes(app, styles.variables) : [];
  // Tailwind's own output would count each class again, as a color with no name.
  const outputs = styles.sheets.filter(
    ({ text }) => ofClasses.length > 0 && text.includes('--tw-') && styles.areFinished,
  );
  const ofRules = [
    ...painted.flatMap(({ strokes }) => strokes.flatMap(onElement)),
    ...styles.ownRules.flatMap((rule) => inRule(rule, styles)),
  ].filter(({ file }) => !outputs.some((sheet) => sheet.file === file));
  return {
    candidates: rank([...ofClasses, ...ofRules]),
    isDark: styles.areFinished ? hasLightText(painted) : undefined,
  };
}

/** The best candidate, and those that come close to it. */
export function closeCandidates({ candidates }: SiteColors): Candidate[] {
  return candidates.filter(({ score }) => score >= CLOSE * (candidates[0]?.score ?? 0)).slice(0, 5);
}
