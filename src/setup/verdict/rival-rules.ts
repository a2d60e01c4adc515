// The app's own rules that set the theme's variables, and either win over the theme or lose to it.

import { cascade } from '../../css/cascade/cascade.js';
import { chooserOf, readMark } from '../../css/cascade/choosers.js';
import { markSets, parseSelector, testsOf } from '../../css/cascade/selector.js';
import { groupBy } from '../../css/collections.js';
import { type Problem, warningAt } from '../../problems/problem.js';
import { printable } from '../../problems/wording.js';
import type { AppDeclaration } from '../app/stylesheets.js';
import { marksIn } from '../dark/dark-mode.js';
import { someOf } from '../notes.js';
import type { ThemedApp } from './themed-app.js';

/** The theme also has `:host(.dark)` and its like. Those are more specific, but never match in the page itself. */
export function withoutShadowHost(declaration: AppDeclaration): AppDeclaration {
  const selectors = declaration.place.selectors?.filter((selector) => !selector.startsWith(':host'));
  return { ...declaration, place: { ...declaration.place, selectors } };
}

/** The declarations of a rule that win over the theme's, in any state of the page in which the rule applies. */
function winnersAmong(own: readonly AppDeclaration[], all: readonly AppDeclaration[]): AppDeclaration[] {
  const { selectors = [], systems = [] } = own[0]?.place ?? {};
  // A rule for an element inside the page wins there over whatever that element inherits.
  if (selectors.length === 0) return [...own];
  const winners = selectors.flatMap((text) => {
    const selector = parseSelector(text) ?? [];
    const onBody = testsOf(selector).some((test) => test.type === 'element' && test.isBody);
    const states = markSets(selector).flatMap((marks) => systems.map((system) => ({ marks: new Set(marks), system })));
    return states.flatMap((state) => [...cascade(all, state, onBody).values()]);
  });
  return own.filter((one) => winners.includes(one));
}

/** The user's rules that set the theme's variables. `all` are the declarations to compare. */
export function rivalRules(all: readonly AppDeclaration[], themed: ThemedApp): Problem[] {
  const { output, palette } = themed;
  const isOfPage = ({ place }: AppDeclaration): boolean => place.selectors?.includes(':root') === true;
  const ours = new Set(
    all.filter((one) => one.file === output && one.name.startsWith('--') && isOfPage(one)).map(({ name }) => name),
  );
  const relevant = all.filter(({ name }) => ours.has(name)).map(withoutShadowHost);
  const rivals = relevant.filter(({ isOwn, place }) => isOwn && !place.isTailwind && place.systems.length > 0);
  return [...groupBy(rivals, ({ rule }) => rule)].flatMap(([rule, declarations]) => {
    const [{ file, place }] = declarations;
    const at = themed.lineOf(file, rule);
    const label = printable(place.label);
    // A component may well have colors of its own. Only a rule for the page, or for one of its themes, is in the way.
    const isOfTheme = marksIn(place.label).some((mark) => readMark(mark, false));
    const isOfRoot = (place.selectors ?? []).some((text) =>
      testsOf(parseSelector(text) ?? []).some(({ type }) => type === 'element'),
    );
    if (!isOfTheme && !isOfRoot) return [];
    const won = winnersAmong(declarations, relevant).map(({ name }) => name);
    if (won.length > 0) {
      return warningAt(
        file,
        at,
        `${label} wins over the theme with ${someOf(won)}. Remove those there, for the brand to show.`,
      );
    }
    // A block for light or dark is meant to be overridden. One of a theme switcher is not.
    const choices = (place.selectors ?? []).flatMap((text) => markSets(parseSelector(text) ?? []));
    const isThemeOfOurs = (marks: string[]): boolean =>
      marks.length === 0 ||
      (marks.length === 1 &&
        ['auto', 'system', ...palette.themes.map(({ name }) => name)].includes(chooserOf(marks)?.name ?? ''));
    if (choices.some(isThemeOfOurs)) return [];
    const names = someOf(declarations.map(({ name }) => name));
    return warningAt(
      file,
      at,
      `${label} loses to the theme on <html>, and sets ${names} only on other elements. A second look can be a brand in the config.`,
    );
  });
}
