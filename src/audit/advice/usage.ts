// A role or a swatch as the audited project writes it.
import { omittedNames } from '../../emit/tailwind.js';
import { type ColorName, cssUsage, scssCall } from '../../emit/usage.js';
import type { Palette } from '../../palette/model.js';
import { asciiSlug, cssNaming, cssVariable, swatchSlug, tailwindNaming } from '../../palette/naming.js';
import type { Failure } from '../tally.js';

const UTILITIES = {
  color: 'text',
  fill: 'fill',
  placeholder: 'placeholder:text',
  border: 'border',
  focus: 'focus-visible:outline',
  background: 'bg',
};

type Use = keyof typeof UTILITIES;

export const useOf = ({ kind, paintedBy = 'color' }: Failure): Use => (kind === 'text' ? paintedBy : kind);

/** As a Tailwind class, a CSS variable or a call in SCSS. */
export function usageOf(color: ColorName, use: Use, { settings, families }: Palette): string {
  const { tailwindFile, tailwindPrefix, cssFile, scssFile } = settings;
  const { name, key = 'base' } = color;
  if (tailwindFile)
    return `${tailwindPrefix && `${tailwindPrefix}:`}${UTILITIES[use]}-${swatchSlug(name, key, asciiSlug)}`;
  const isGradation = families.some((family) => family.name === name && family.kind === 'gradations');
  return scssFile && !cssFile ? scssCall(color, settings, isGradation) : cssUsage(color, cssNaming(settings));
}

/** The class of a name in `tailwindOmit` has the app's own color, and not the palette's. The roles of `ui.recolor` are private. */
export function isUsable({ name, key = 'base' }: ColorName, palette: Palette): boolean {
  if (palette.recolor?.overrides.some(({ role }) => role === name)) return false;
  return !palette.settings.tailwindFile || !omittedNames(palette).includes(swatchSlug(name, key, asciiSlug));
}

/** Whether a variable is that of a role or a swatch, in either stylesheet. */
export function isVariableOf(variable: string, { name, key = 'base' }: ColorName, { settings }: Palette): boolean {
  return [cssNaming(settings), tailwindNaming(settings)].some(
    ({ prefix, toSlug }) => variable === cssVariable(prefix, swatchSlug(name, key, toSlug)),
  );
}
