// Whether the page has the variables of a theme, and if not, why.

import { type Color, clip } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { additionsTo } from '../../core/outputs.js';
import { inScheme } from '../../css/cascade/cascade.js';
import { Variables } from '../../emit/cascade/variables.js';
import { omittedNames } from '../../emit/tailwind.js';
import type { Colors, Palette, Theme } from '../../palette/model.js';
import { cssVariable, tailwindNaming } from '../../palette/naming.js';
import { mayLoadPlainCss, sheetsOf } from '../../preview/view/app-styles.js';
import { plural, printable } from '../../problems/wording.js';
import { distance, toRgb } from '../pixels/picture.js';
import type { AuditProblem } from '../result.js';
import type { Session } from '../session.js';
import { Locator } from '../source/locator.js';
import { type Declaration, MatchedStyles } from '../source/matched-styles.js';
import { variableAt } from '../source/trace-color.js';
import { atSource } from '../wording.js';
import { type View, viewTitle } from './views.js';

type ArrivalProblem = Pick<AuditProblem, 'message' | 'variable' | 'selector'> & {
  /** `missing` and `other theme` mean that the page does not show this view at all. */
  readonly cause: 'missing' | 'other theme' | 'stale' | 'outranked';
};

/** The color of a value, which may be a `light-dark()`. */
function colorIn(value: string, scheme: 'light' | 'dark'): Color | undefined {
  return parseCssColor(inScheme(value, scheme)?.trim() ?? '');
}

/** The color variables that each stylesheet of the config sets in a theme. The page may load either one. */
function expectedIn(palette: Palette, colors: Colors, theme: Theme): Map<string, string>[] {
  const { tailwindFile } = palette.settings;
  const { css, tailwind, recolor } = additionsTo(palette);
  const naming = tailwindNaming(palette.settings);
  const omitted = new Set(omittedNames(palette).map((name) => cssVariable(naming.prefix, name)));
  const forTailwind = new Variables(palette, tailwind, naming, recolor);
  const outputs = [
    ...(tailwindFile ? [forTailwind] : []),
    ...(mayLoadPlainCss(palette.settings) ? [new Variables(palette, css, undefined, recolor)] : []),
  ];
  return outputs.map((variables) => {
    const all = [...variables.themeValues(colors, theme, 'srgb')];
    const values = variables === forTailwind ? all.filter(([name]) => !omitted.has(name)) : all;
    return new Map(values.flatMap(([name, value]) => (value && colorIn(value, 'light') ? [[name, value]] : [])));
  });
}

/** A minifier may respell a color, and round it. */
function isSameColor(a: string, b: string): boolean {
  return (['light', 'dark'] as const).every((scheme) => {
    const [first, second] = [a, b].map((value) => colorIn(value, scheme));
    if (!first || !second) return false;
    return distance(toRgb(clip(first)), toRgb(clip(second))) <= 1 && Math.abs(first.alpha - second.alpha) < 0.01;
  });
}

async function stylesOfBody(session: Session): Promise<MatchedStyles> {
  await session.watchStyles();
  const { result } = await session.send('Runtime.evaluate', {
    expression: 'document.body ?? document.documentElement',
  });
  const { nodeId } = await session.send('DOM.requestNode', { objectId: result.objectId ?? '' });
  return MatchedStyles.of(session, nodeId);
}

/** The declaration that gives the body its value of a variable. */
const winnerOf = (styles: MatchedStyles, variable: string): Declaration | undefined =>
  variableAt(styles, variable, { depth: 0 })?.[0];

/** The warning for a view in which the page looks as it does in another. Without themes, dark is optional. */
export function describeTwin(view: View, twin: View): string {
  const [title, other] = [viewTitle(view), viewTitle(twin)];
  return view.theme || view.brand !== twin.brand
    ? `The theme ${title} did not take: the page looks as it does in ${other}.`
    : `The ${view.name} color scheme was skipped, since the page looks the same as in ${other}.`;
}

/** How the body's variables differ from those that a view's theme should give it. */
interface Comparison {
  readonly expected: Map<string, string>;
  readonly actual: Map<string, string>;
  readonly wrong: readonly string[];
  readonly absent: readonly string[];
  /** Whether the page has no build of the theme at all. */
  readonly isMissing: boolean;
}

const wrongIn = (expected: Map<string, string>, actual: Map<string, string>): string[] =>
  [...expected].flatMap(([name, value]) => (isSameColor(value, actual.get(name) ?? '') ? [] : name));

/** Gives `undefined` if all agree. */
async function compare(session: Session, palette: Palette, { theme, colors }: View): Promise<Comparison | undefined> {
  if (!theme || !colors) return undefined;
  const outputs = expectedIn(palette, colors, theme);
  const names = [...new Set(outputs.flatMap((expected) => [...expected.keys()]))];
  const values = await session.ask('variables', names);
  const actual = new Map(names.map((name, index) => [name, values[index] ?? '']));
  const shareWrong = (expected: Map<string, string>): number => wrongIn(expected, actual).length / (expected.size || 1);
  const expected = outputs.toSorted((a, b) => shareWrong(a) - shareWrong(b))[0] as Map<string, string>;
  const wrong = wrongIn(expected, actual);
  if (wrong.length === 0) return undefined;
  const absent = wrong.filter((name) => !actual.get(name));
  // An older build lacks the variables of the overrides that came after it.
  const roles = palette.recolor?.overrides.map(({ role }) => role) ?? [];
  const isLasting = (name: string): boolean => !name.startsWith('--_') && !roles.some((role) => name.endsWith(role));
  // A framework has variables of its own under the names that its kit sets, so some are there without our stylesheet.
  return {
    expected,
    actual,
    wrong,
    absent,
    isMissing: absent.filter(isLasting).length > [...expected.keys()].filter(isLasting).length / 3,
  };
}

/** Only our own rules set nearly all of these names, or the helpers that start with `--_`. */
function isOurs({ siblings }: Declaration, { expected, absent }: Comparison): boolean {
  const known = new Set(siblings.filter((name) => expected.has(name)));
  return siblings.some((name) => name.startsWith('--_')) || known.size > (expected.size - absent.length) * 0.8;
}

/**
 * If the page has an older build of the theme, gives it the variables that a new build would, and resolves to true. A
 * page with no theme gets none, and what the app overrides stays.
 */
export async function renewTheme(session: Session, palette: Palette, view: View): Promise<boolean> {
  const before = await compare(session, palette, view);
  if (!before || before.isMissing) return false;
  const styles = await stylesOfBody(session);
  const outdated = before.wrong.filter((name) => {
    const winner = winnerOf(styles, name);
    return !winner || isOurs(winner, before);
  });
  if (outdated.length === 0) return false;
  await session.ask('renewTheme', sheetsOf(palette).join('\n'), outdated);
  const after = await compare(session, palette, view);
  return (after?.wrong.length ?? 0) < before.wrong.length;
}

/** Why the body lacks the variables of the view's theme. Gives `undefined` if it has them. */
export async function checkArrival(
  session: Session,
  palette: Palette,
  view: View,
  cwd?: string,
): Promise<ArrivalProblem | undefined> {
  const comparison = await compare(session, palette, view);
  if (!comparison) return undefined;
  const { expected, actual, wrong, absent } = comparison;
  if (comparison.isMissing) {
    const message = `The theme does not arrive: the page has no ${absent[0]}. Load the stylesheet that plab build writes.`;
    return { cause: 'missing', variable: absent[0], message };
  }
  const everyTheme = [palette, ...palette.brands].flatMap((one) => one.themes.map((other) => [one, other] as const));
  const [, shown] =
    everyTheme.find((other) => expectedIn(palette, ...other).some((one) => wrongIn(one, actual).length === 0)) ?? [];
  const variable = wrong.find((name) => actual.get(name)) ?? (wrong[0] as string);
  const winner = winnerOf(await stylesOfBody(session), variable);
  const selector = winner?.selector;
  if (shown) {
    const message = `The theme ${viewTitle(view)} did not take: ${variable} still comes from ${selector}. The page may set its own theme again, or have an older stylesheet.`;
    return { cause: 'other theme', variable, selector, message: printable(message) };
  }
  const facts = `In ${viewTitle(view)}, ${variable} is ${actual.get(variable) || 'not set'} and should be ${expected.get(variable)}`;
  const others =
    wrong.length > 1
      ? `, and ${plural(wrong.length - 1, 'other variable')} differ${wrong.length > 2 ? '' : 's'} too`
      : '';
  const isStale = !winner || isOurs(winner, comparison);
  const source = isStale ? undefined : await (await Locator.of(session, cwd)).ofRule(winner);
  const message = isStale
    ? `The theme is stale. ${facts}${others}. Run plab build, and let the app load its stylesheet again.`
    : `The theme is outranked by ${selector}${atSource(source)}. ${facts}${others}. Remove that rule, or load the theme after it.`;
  return { cause: isStale ? 'stale' : 'outranked', variable, selector, message: printable(message) };
}
