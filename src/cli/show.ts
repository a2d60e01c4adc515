import { BLACK, type Color, sameColor, WHITE, withAlpha } from '../color/color.js';
import { contrastRatio } from '../color/contrast.js';
import { detailsOf } from '../color/details.js';
import { toHex, toP3 } from '../color/format.js';
import { inGamut, settle } from '../color/gamut.js';
import { COLOR_NAMES } from '../color/keywords.js';
import { parseColor } from '../color/parse/any-color.js';
import { findConfig, searchConfig } from '../load/find.js';
import { findSwatch, splitTarget } from '../palette/catalog.js';
import { hasBaseInRow, inDisplayOrder } from '../palette/families/layout.js';
import type { Family, Paint, Palette, Theme } from '../palette/model.js';
import { PaletteError } from '../problems/problem.js';
import { closest, printable, quote } from '../problems/wording.js';
import { readPalette } from '../project/project.js';
import type { Invocation } from './arguments.js';
import { hasColor, print, printJson, styled } from './terminal.js';

/** Text on a color, where the terminal has color. */
function painted(color: Color, text: string): string {
  if (!hasColor()) return text;
  const rgb = ({ r, g, b }: Color): string => [r, g, b].map((value) => Math.round(value * 255)).join(';');
  const ink = contrastRatio(BLACK, withAlpha(color, 1)) > 4.58 ? BLACK : WHITE;
  return `\x1b[48;2;${rgb(color)}m\x1b[38;2;${rgb(ink)}m${text}\x1b[0m`;
}

/** Colors side by side with their labels below, wrapped to the terminal. */
function printStrip(title: string, cells: readonly { label: string; color: Color }[]): void {
  const texts = cells.map(({ label, color }) => ({ color, label: printable(label), hex: toHex(color) }));
  const width = Math.max(...texts.map(({ label, hex }) => Math.max(label.length, hex.length))) + 2;
  const perLine = Math.max(1, Math.floor((process.stdout.columns || 120) / width));
  print(styled('bold', printable(title)));
  for (let start = 0; start < texts.length; start += perLine) {
    const line = texts.slice(start, start + perLine);
    print(
      line
        .map(({ color, hex }) => painted(color, ` ${hex}`.padEnd(width)))
        .join('')
        .trimEnd(),
    );
    print(
      styled(
        'dim',
        line
          .map(({ label }) => ` ${label}`.padEnd(width))
          .join('')
          .trimEnd(),
      ),
    );
  }
  print('');
}

function showSwatches(families: readonly Family[], themes: readonly Theme[], json?: boolean): void {
  if (json) {
    const palette = families.map(({ name, swatches }) => [
      name,
      Object.fromEntries(swatches.map((s) => [s.key, toHex(s.color)])),
    ]);
    const roles = themes.map((theme) => [
      theme.name,
      Object.fromEntries(theme.roles.map((r) => [r.name, toHex(r.color)])),
    ]);
    printJson({ palette: Object.fromEntries(palette), themes: Object.fromEntries(roles) });
    return;
  }
  for (const { name, kind, swatches } of families) {
    const row = inDisplayOrder(kind, swatches);
    const base = swatches[0].color;
    const home = row.find(({ color }) => sameColor(color, base));
    const place = home ? ` at ${home.key}` : '';
    printStrip(
      hasBaseInRow(kind) ? name : `${name} (base ${toHex(base)}${place})`,
      row.map(({ key, color }) => ({ label: key, color })),
    );
  }
  for (const { name, roles } of themes)
    printStrip(
      `${name} theme`,
      roles.map((role) => ({ ...role, label: role.name })),
    );
}

function showColor(title: string, { color, p3 }: Paint, json?: boolean, mapped = false): void {
  const { notations, ...facts } = detailsOf(color);
  const spellings = { ...notations, ...(p3 && { p3: toP3(p3) }) };
  if (json) {
    printJson({ name: title, ...spellings, ...facts, mapped });
    return;
  }
  const on = ({ ratio, level }: (typeof facts.contrast)['white']): string => `${ratio}:1 ${level ?? 'fails'}`;
  const rows = {
    ...spellings,
    'L*': facts.lightness,
    luminance: facts.luminance,
    'on white': on(facts.contrast.white),
    'on black': on(facts.contrast.black),
    nearest: `${facts.nearest.name} (ΔE ${facts.nearest.deltaE})`,
  };
  print(
    `${hasColor() ? `${painted(color, ' '.repeat(9))} ` : ''}${styled('bold', printable(title))}${mapped ? ', gamut mapped to sRGB' : ''}`,
  );
  for (const [label, value] of Object.entries(rows)) print(`${styled('dim', label.padEnd(10))}${value}`);
}

/** Shows a family, a swatch, a theme or a role. Gives `false` if the palette has none of that name. */
function showNamed(name: string, { families, themes }: Palette, json?: boolean): boolean {
  const family = families.filter((candidate) => candidate.name === name);
  const [owner, key] = splitTarget(name, (candidate) => families.some((item) => item.name === candidate)) ?? [];
  const swatch = findSwatch(families.find((item) => item.name === owner)?.swatches ?? [], key ?? 'base');
  const withRole = themes.flatMap((theme) => {
    const roles = theme.roles.filter((role) => [theme.name, role.name, `${theme.name}.${role.name}`].includes(name));
    return roles.length > 0 ? { ...theme, roles } : [];
  });
  if (family.length > 0) showSwatches(family, [], json);
  else if (swatch) showColor(name, swatch, json, swatch.mapped);
  else if (withRole.length > 0) showSwatches([], withRole, json);
  else return false;
  return true;
}

export async function show({ flags, operands }: Invocation): Promise<number> {
  const wanted = operands.join(' ');
  if (wanted === '') {
    const { families, themes } = await readPalette(findConfig(flags));
    showSwatches(families, themes, flags.json);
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
  const names = palette?.families.flatMap(({ name, swatches }) => [
    name,
    ...swatches.map(({ key }) => `${name}.${key}`),
  ]);
  const match = closest(wanted, [...(names ?? []), ...COLOR_NAMES]);
  const problem =
    reading?.problem ?? `is neither a color nor a name in the palette.${match ? ` Did you mean ${quote(match)}?` : ''}`;
  throw new PaletteError([{ severity: 'error', path: [], message: `${quote(wanted)} ${problem}` }]);
}
