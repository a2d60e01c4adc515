// How an app chooses dark mode.
//
// The theme sets `color-scheme`, which gives the browser's own page and text colors. So it has to be dark exactly where
// the app was: an app with no dark mode would otherwise get its dark text on a dark page.
//
// A *mark* is one class or attribute, such as `.dark`. A *chooser* is a mark that chooses a theme.
import { list } from 'postcss';
import type { State } from '../../css/cascade/cascade.js';
import { type Chooser, chooserOf, findMarkSets, readMark } from '../../css/cascade/choosers.js';
import { markSets, matches, parseSelector } from '../../css/cascade/selector.js';
import type { App } from '../app/app.js';
import type { Occurrence } from '../app/app-files.js';
import type { AppDeclaration, AppStylesheet } from '../app/stylesheets.js';
import { tailwindConfigOf, usesTailwind } from '../app/tailwind.js';
import type { FrameworkDarkMode } from '../kits/kit-setup.js';
import { placeOf } from '../notes.js';
import { atRulesOf } from '../source/source-file.js';
import { stringsAmong } from '../source/values.js';
import { PLAIN_PAGE, schemeOfPage } from './page-colors.js';

export interface DarkMode {
  /** The classes and attributes that choose it, or that choose light in an app that is dark by default. */
  readonly choosers: readonly Chooser[];
  /** What holds while nothing is chosen. */
  readonly byDefault: 'light' | 'dark' | 'system';
  /** Further names that the app has for the light or the dark theme. */
  readonly otherNames?: FrameworkDarkMode['otherNames'];
  /** See `FrameworkDarkMode`. */
  readonly isKeptByApp?: boolean;
  /** What init could not make sense of. */
  readonly doubt?: string;
}

/** What a variant of Tailwind, or its config, says. */
interface Variant {
  readonly choosers: readonly Chooser[];
  readonly followsSystem: boolean;
}

const DARK_SYSTEM: State = { marks: new Set(), system: 'dark' };
const MARK = /\.[\w-]+|\[[^\]]+\]/g;

const isNamedDark = ({ name }: Chooser): boolean => /^(?:dark|night)$/i.test(name);

/** A state in which the app is dark, if there is one. */
export function darkState({ choosers, byDefault }: DarkMode): State | undefined {
  const chooser = choosers.find(({ name }) => name !== 'light');
  if (chooser) return { marks: new Set(chooser.marks), system: 'light' };
  return byDefault === 'light' ? undefined : DARK_SYSTEM;
}

/** The classes and attributes anywhere in a selector, each in one spelling. */
export function marksIn(selector: string): string[] {
  return (selector.match(MARK) ?? []).flatMap((text) => markSets(parseSelector(text) ?? []).flat());
}

/** The themes that a selector asks for. Those in a `:not()` it rules out. */
function choosersIn(selector: string, isOnRoot: boolean): Chooser[] {
  const asked = selector.replace(/:not\((?:[^()]|\([^()]*\))*\)/g, '');
  return marksIn(asked).flatMap((mark) => readMark(mark, isOnRoot) ?? []);
}

function readVariant(text: string): Variant {
  const choosers = choosersIn(text, true).filter(({ name }) => !/^(?:auto|system|light)$/.test(name));
  return { choosers, followsSystem: /prefers-color-scheme\s*:\s*dark/.test(text) };
}

/** `darkMode` in Tailwind's config: a strategy, or a list of a strategy and its selectors. */
function variantInTailwindConfig(app: App): Variant | undefined {
  const { values } = app;
  const option = values.inConfig(tailwindConfigOf(app), 'darkMode');
  const items = values.itemsOf(option);
  const [strategy, ...own] = stringsAmong([...option, ...items, ...values.itemsOf(items)]);
  if (strategy === undefined || strategy === 'media') return undefined;
  return readVariant(own.join(', ') || '.dark');
}

/** Tailwind's `dark:` follows the system, unless a variant says otherwise. Ready-made components have it in any case. */
function usesDarkClasses(app: App): boolean {
  if (!usesTailwind(app)) return false;
  const hasVariant = (sheet: AppStylesheet): boolean =>
    sheet.isOwn && atRulesOf(sheet, 'variant').some(({ params, nodes }) => params === 'dark' && nodes);
  const isOwn = ({ source }: Occurrence): boolean => !/components[/\\]ui[/\\]/.test(source.file);
  return app.stylesheets.some(hasVariant) || app.occurrencesOf(/\bdark:(?:[\w-]+:)*(?:bg|text)-/g).some(isOwn);
}

/** Whether the user has a rule for the page that applies in one state and not in the plain one. */
function hasOwnRuleFor(declarations: readonly AppDeclaration[], state: State): boolean {
  const appliesIn = ({ place }: AppDeclaration, { marks, system }: State): boolean =>
    place.systems.includes(system) &&
    (place.selectors ?? []).some((text) => {
      const selector = parseSelector(text);
      return selector !== undefined && matches(selector, marks);
    });
  return declarations.some((one) => one.isOwn && appliesIn(one, state) !== appliesIn(one, PLAIN_PAGE));
}

/** A library's rule counts only if it darkens the page. The user's own counts unless the page is known to stay light. */
function turnsDark(declarations: readonly AppDeclaration[], state: State): boolean {
  const scheme = schemeOfPage(declarations, state);
  return scheme ? scheme === 'dark' : hasOwnRuleFor(declarations, state);
}

/** The classes and attributes of the root that the app's rules ask for, and that change the page's scheme. */
function choosersInRules(declarations: readonly AppDeclaration[], isDarkByDefault: boolean): Chooser[] {
  const onRoot = findMarkSets(declarations).flatMap((marks) => (marks.length === 1 && chooserOf(marks)) || []);
  const stateOf = ({ marks }: Chooser): State => ({ marks: new Set(marks), system: 'light' });
  if (isDarkByDefault) return onRoot.filter((one) => one.name === 'light' || isNamedDark(one));
  const dark = onRoot.filter(
    (one) => isNamedDark(one) && (turnsDark(declarations, stateOf(one)) || hasOwnRuleFor(declarations, stateOf(one))),
  );
  if (dark.length > 0) return dark;
  // Some apps have no dark rule for the page itself, only those like `.dark .card`.
  const selectors = declarations.flatMap(({ isOwn, rule }) =>
    isOwn && 'selector' in rule ? list.comma(String(rule.selector)) : [],
  );
  const ancestors = selectors.flatMap(
    (selector) => /^(?:html|body|:root)?(\.[\w-]+|\[[^\]]+\])\s+\S/.exec(selector)?.[1] ?? [],
  );
  return ancestors.flatMap((ancestor) => choosersIn(ancestor, false)).filter(isNamedDark);
}

/** `<meta name="color-scheme">` does what the property does. */
function schemesInMetaTag(app: App): string {
  const elements = app.pageFrames.flatMap((source) => source.elements);
  const meta = elements.find(({ name, attributes }) => name === 'meta' && attributes.name === 'color-scheme');
  return meta?.attributes.content ?? '';
}

/** `declarations` may have more than the app is known to load. */
export function findDarkMode(
  app: App,
  ofKit: FrameworkDarkMode = {},
  declarations = app.styles.declarations,
): DarkMode {
  const { darkVariants } = app.styles;
  const written = darkVariants.at(-1);
  const variant = written ? readVariant(written.node.toString()) : variantInTailwindConfig(app);
  const meta = schemesInMetaTag(app);
  const plainScheme = schemeOfPage(declarations, PLAIN_PAGE);
  const isDarkByDefault =
    ofKit.isDarkByDefault || (plainScheme ? plainScheme === 'dark' : /^(?:only )?dark(?: only)?$/.test(meta));
  const { otherNames, isKeptByApp } = ofKit;

  const all = [
    ...choosersIn(ofKit.selector ?? '', true),
    ...(variant?.choosers ?? []),
    ...choosersInRules(declarations, isDarkByDefault),
  ];
  const choosers = [...new Map(all.map((chooser) => [chooser.marks.join(''), chooser])).values()];
  if (isDarkByDefault) return { choosers, otherNames, isKeptByApp, byDefault: 'dark' };

  // A switch with three positions has the system's rule under a mark such as `[data-theme="auto"]`.
  const automatic = choosers.flatMap(({ template }) =>
    ['auto', 'system'].map((name) => template.replace('{name}', name)),
  );
  const followsSystem =
    ofKit.followsSystem ||
    variant?.followsSystem ||
    turnsDark(declarations, { marks: new Set(automatic), system: 'dark' }) ||
    (!plainScheme && meta.includes('dark')) ||
    (!variant && choosers.length === 0 && usesDarkClasses(app));
  return {
    choosers,
    otherNames,
    isKeptByApp,
    byDefault: followsSystem ? 'system' : 'light',
    doubt: doubtAbout(app, variant, followsSystem),
  };
}

function doubtAbout(app: App, variant: Variant | undefined, followsSystem: boolean): string | undefined {
  const { declarations, darkVariants } = app.styles;
  const written = darkVariants.at(-1);
  if (written && !variant?.followsSystem && variant?.choosers.length === 0) {
    const place = placeOf(written.file, written.node.source?.start?.line);
    return `init cannot tell what chooses dark mode in ${place}. Set config.themeSelector to match it.`;
  }
  const partly = declarations.find(({ isOwn, place }) => isOwn && place.systems.join() === 'dark');
  if (followsSystem || !partly) return undefined;
  return `${placeOf(partly.file, partly.line)} follows a dark system, but the page stays light, and so does the theme.`;
}
