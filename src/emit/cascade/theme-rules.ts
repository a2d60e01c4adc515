import type { Theme } from '../../palette/model.js';
import type { CssRule } from '../css-rules.js';
import type { Selectors } from './selectors.js';

export const ROOTS = [':root', ':host'];

export const MORE_CONTRAST = '(prefers-contrast: more)';

/** The theme that applies in the place of this one under `prefers-contrast: more`. A stand-in may have one too. */
export function standInOf(theme: Theme, themes: readonly Theme[]): Theme {
  const standIn = themes.find(({ standsInFor }) => standsInFor === theme.name);
  return standIn ? standInOf(standIn, themes) : theme;
}

/**
 * The default theme, then those that follow a media query, then each chosen theme. Of two rules that match, the later
 * wins. `onRoot` is what the default theme declares on the root, if part of that is there already.
 */
export function themeRules(
  themes: readonly Theme[],
  selectors: Selectors,
  declare: (theme: Theme) => readonly string[],
  onRoot?: readonly string[],
): CssRule[] {
  const [first, ...others] = themes;
  if (!first) return [];
  const forMoreContrast = (theme: Theme, where: readonly string[]): CssRule => {
    const standIn = standInOf(theme, themes);
    const rules = standIn === theme ? [] : [{ selectors: where, declarations: declare(standIn) }];
    return { selectors: [`@media ${MORE_CONTRAST}`], rules };
  };
  const apply = (theme: Theme, where: readonly string[]): CssRule[] => [
    { selectors: where, declarations: declare(theme) },
    forMoreContrast(theme, where),
  ];
  const choosingFirst = [...ROOTS, ...selectors.plain([first.name])];
  const withNoChoice = [selectors.rootWithNoChoice(), selectors.hostWithNoChoice()];
  return [
    { selectors: ROOTS, declarations: onRoot },
    { selectors: onRoot ? selectors.choosing([first.name]) : choosingFirst, declarations: declare(first) },
    forMoreContrast(first, onRoot ? [...ROOTS, ...selectors.choosing([first.name])] : choosingFirst),
    ...others.flatMap((theme) =>
      theme.media ? { selectors: [`@media ${theme.media}`], rules: apply(theme, withNoChoice) } : [],
    ),
    ...others.flatMap((theme) => apply(theme, selectors.choosing([theme.name]))),
  ];
}
