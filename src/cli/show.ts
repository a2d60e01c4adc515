import { inGamut, settle } from '../color/gamut.js';
import { COLOR_NAMES } from '../color/keywords.js';
import { parseColor } from '../color/parse/any-color.js';
import { findConfig, searchConfig } from '../load/find.js';
import type { Palette } from '../palette/model.js';
import { PaletteError } from '../problems/problem.js';
import { closest, quote } from '../problems/wording.js';
import { readPalette } from '../project/project.js';
import type { Invocation } from './arguments.js';
import { showColor } from './show-color.js';
import { candidatesFor, lookUp } from './show-names.js';
import { showSwatches } from './show-swatches.js';
import { print } from './terminal.js';

/** Shows a family, a swatch, a theme, a role or a brand. Gives `false` if the palette has none of that name. */
function showNamed(name: string, palette: Palette, json?: boolean): boolean {
  const found = lookUp(palette, name);
  if (!found) return false;
  if ('color' in found) showColor(name, found, json, found.mapped);
  else showSwatches(palette, found, json);
  return true;
}

export async function show({ flags, operands }: Invocation): Promise<number> {
  const wanted = operands.join(' ');
  if (wanted === '') {
    showSwatches(await readPalette(findConfig(flags)), { pick: (colors) => colors }, flags.json);
    return 0;
  }
  // A color needs no config. A word that is both, such as `red`, is the palette's.
  const reading = parseColor(wanted);
  const mayBeName = !reading?.color || !/[#(]/.test(wanted);
  const palette =
    mayBeName && (flags.config ?? searchConfig(process.cwd()).file) ? await readPalette(findConfig(flags)) : undefined;
  if (palette && showNamed(wanted.replace(/^\{(.+)\}$/, '$1'), palette, flags.json)) return 0;
  if (reading?.color) {
    if (reading.doubt) print(`${quote(wanted)} ${reading.doubt}`, 'stderr');
    const mapped = !inGamut(reading.color, 'srgb');
    const p3 = mapped ? settle(reading.color, 'p3') : undefined;
    showColor(wanted, { color: settle(reading.color, 'srgb'), p3 }, flags.json, mapped);
    return 0;
  }
  const match = closest(wanted, [...(palette ? candidatesFor(palette, wanted) : []), ...COLOR_NAMES]);
  const problem =
    reading?.problem ?? `is neither a color nor a name in the palette.${match ? ` Did you mean ${quote(match)}?` : ''}`;
  throw new PaletteError([{ severity: 'error', path: [], message: `${quote(wanted)} ${problem}` }]);
}
