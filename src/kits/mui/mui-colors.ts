// MUI's six colors, and the opacities at which its components paint them.

/** One color of MUI's palette. Apart from `name`, each member is the name of a role. */
export interface MuiColor {
  /** As in `<Button color="error">`. */
  readonly name: string;
  /** What MUI paints as text, icons and lines. It is also a fill for `contrastText`. */
  readonly main: string;
  readonly light: string;
  readonly dark: string;
  readonly contrastText: string;
  /** The fill of a button, with its hover, its text and its ripple. */
  readonly solid: string;
  readonly solidHover: string;
  readonly onSolid: string;
  readonly ripple: string;
  /** The pale fill of an alert, and text that reads on it and on any other tint. */
  readonly soft: string;
  readonly strong: string;
  /** A checked control or a progress bar, which needs less contrast than text. */
  readonly mark: string;
  /** The colored text and line of `ui`, which `main` and `mark` start from. */
  readonly text: string;
  readonly line: string;
}

function muiColor(name: string, family = name): MuiColor {
  return {
    name,
    main: `${name}-main`,
    light: `${name}-light`,
    dark: `${name}-dark`,
    contrastText: `${name}-contrast-text`,
    solid: `${family}-solid`,
    solidHover: `${family}-solid-hover`,
    onSolid: `on-${family}`,
    ripple: `${name}-ripple`,
    soft: `${family}-soft`,
    strong: `${name}-strong`,
    mark: `${name}-mark`,
    text: `${family}-text`,
    line: `${family}-border`,
  };
}

export const STATUS_COLORS = [muiColor('error', 'danger'), muiColor('warning'), muiColor('info'), muiColor('success')];
export const MUI_COLORS = [muiColor('primary', 'brand'), muiColor('secondary', 'neutral'), ...STATUS_COLORS];

interface Opacities {
  /** Of the tint behind a hovered, a selected and a focused item. They add up. */
  readonly hover: number;
  readonly selected: number;
  readonly focus: number;
  readonly ripple: number;
  /** Of the white over the highest Paper. */
  readonly elevation: number;
}

/**
 * MUI's own ripple has 30% and its highest dark Paper 16%, on which only near-black or near-white text would read.
 * High contrast leaves less room still.
 */
export function opacitiesOf(dark: boolean, highContrast: boolean): Opacities {
  if (!dark) return { hover: 0.04, selected: 0.08, focus: 0.08, ripple: 0.1, elevation: 0 };
  return highContrast
    ? { hover: 0.06, selected: 0.12, focus: 0.06, ripple: 0.06, elevation: 0.04 }
    : { hover: 0.08, selected: 0.14, focus: 0.08, ripple: 0.1, elevation: 0.08 };
}
