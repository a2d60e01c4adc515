// The values that the cascade gives an app's `<html>` and `<body>`, in one state of the page.
import type { Color } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { cascade, inScheme, type State, substitute, type Texts } from '../../css/cascade/cascade.js';
import type { Scheme } from '../../css/cascade/rule-context.js';
import { isDark } from '../../ui/tones.js';
import type { AppDeclaration } from '../app/stylesheets.js';

export const PLAIN_PAGE: State = { marks: new Set(), system: 'light' };

/** Each property's value on the body, or else on the root, with its `var()` filled in. */
export function pageValues(declarations: readonly AppDeclaration[], state: State): Texts {
  return substitute(cascade(declarations, state, true), substitute(cascade(declarations, state, false)));
}

/** The scheme that `color-scheme` gives the page, if the app sets that property. */
function declaredScheme(values: Texts, system: Scheme): Scheme | undefined {
  const words = values.get('color-scheme')?.split(/\s+/) ?? [];
  return words.includes(system) ? system : (['light', 'dark'] as const).find((scheme) => words.includes(scheme));
}

export function colorOf(values: Texts, name: string, { system }: State): Color | undefined {
  const text = inScheme(values.get(name) ?? '', declaredScheme(values, system) ?? 'light');
  return text ? parseCssColor(text.trim()) : undefined;
}

/** Whether the page is light or dark, where its stylesheets say so. */
export function schemeOfPage(declarations: readonly AppDeclaration[], state: State): Scheme | undefined {
  const values = pageValues(declarations, state);
  // With Tailwind, the body gets the last of these through a class.
  const backgrounds = ['background-color', 'background', '--color-background'].map((name) =>
    colorOf(values, name, state),
  );
  const background = backgrounds.find((color) => color?.alpha === 1);
  if (background) return isDark({ color: background }) ? 'dark' : 'light';
  return declaredScheme(values, state.system);
}
