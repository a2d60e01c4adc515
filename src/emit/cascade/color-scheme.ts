// For a framework whose switch for dark mode is the `color-scheme` property.
//
// No selector can see that property, but `light-dark()` can. So each role holds a light and a dark color, and the
// element that uses it chooses. A theme then says which two those are, and sets `color-scheme` where the app does not.
import type { Theme } from '../../palette/model.js';
import type { CssRule } from '../css-rules.js';
import type { Selectors } from './selectors.js';

/** The root, with no specificity, so that any rule of the app wins. `selectors.ts` says why it has a star. */
const WEAK_ROOT = '*:where(:root)';

/** The theme that shows where `color-scheme` goes against this one: the first of the other scheme and the same contrast. */
export function oppositeOf(theme: Theme, themes: readonly Theme[]): Theme | undefined {
  const others = themes.filter(({ scheme }) => scheme && theme.scheme && scheme !== theme.scheme);
  return others.find(({ standsInFor }) => !standsInFor === !theme.standsInFor) ?? others[0];
}

export function lightDark(light: string, dark: string): string {
  return light === dark ? light : `light-dark(${light}, ${dark})`;
}

export function colorSchemeRules(themes: readonly Theme[], selectors: Selectors): CssRule[] {
  const setScheme = ({ scheme }: Theme, where: readonly string[]): CssRule => ({
    selectors: where,
    declarations: scheme ? [`color-scheme: ${scheme};`] : [],
  });
  const anyTheme = selectors.plain().join(', ');
  return [
    ...themes.flatMap((theme, index) => {
      const onRoot = setScheme(theme, [WEAK_ROOT]);
      if (index === 0) return onRoot;
      return theme.media ? { selectors: [`@media ${theme.media}`], rules: [onRoot] } : [];
    }),
    ...themes.map((theme) => setScheme(theme, selectors.choosing([theme.name]))),
    // A theme that is chosen on the root wins over the app's default for the body, but not over a class there.
    { selectors: [`html:where(${anyTheme}) > body`], declarations: ['color-scheme: inherit;'] },
  ];
}
