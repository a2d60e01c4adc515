// The ratios that WCAG 2.2 asks for. A high-contrast theme is held to its enhanced level.

/** For a field's border and a focus indicator: https://www.w3.org/TR/WCAG22/#non-text-contrast */
export const REQUIRED_FOR_CONTROLS = 3;

/** https://www.w3.org/TR/WCAG22/#contrast-minimum and https://www.w3.org/TR/WCAG22/#contrast-enhanced */
export function requiredForText(isLarge: boolean | undefined, highContrast: boolean): number {
  if (highContrast) return isLarge ? 4.5 : 7;
  return isLarge ? 3 : 4.5;
}

/** Below 1, the pair fails. It ranks failures that need different ratios. */
export const shareOfRequired = (pair: { contrast: number; required: number }): number => pair.contrast / pair.required;
