import type { Theme } from '../palette/model.js';

type NamedTheme = Pick<Theme, 'name' | 'standsInFor'>;

/**
 * The name to set on an app's root in order to show a theme. A high-contrast theme is reached as people reach it: by
 * choosing the theme that it stands in for, while the system asks for more contrast.
 */
export function themeToChoose(theme: NamedTheme, themes: readonly NamedTheme[]): string {
  const parent = themes.find(({ name }) => name === theme.standsInFor);
  return parent ? themeToChoose(parent, themes) : theme.name;
}
