import { type Color, sameColor } from '../color/color.js';
import { toHex } from '../color/format.js';
import { changesOf } from '../palette/brand-changes.js';
import { inDisplayOrder } from '../palette/families/layout.js';
import type { Colors, Family, Palette } from '../palette/model.js';
import { printable } from '../problems/wording.js';
import { painted } from './show-color.js';
import { isEmpty, type Selection } from './show-names.js';
import { print, printJson, styled } from './terminal.js';

/** Colors side by side with their labels below, wrapped to the terminal. */
function printStrip(title: string, cells: readonly { label: string; color: Color }[]): void {
  const texts = cells.map(({ label, color }) => ({ color, label: printable(label), hex: toHex(color) }));
  const width = Math.max(...texts.map(({ label, hex }) => Math.max(label.length, hex.length))) + 2;
  const perLine = Math.max(1, Math.floor((process.stdout.columns || 120) / width));
  print(styled('bold', printable(title)));
  for (let start = 0; start < texts.length; start += perLine) {
    const line = texts.slice(start, start + perLine);
    const fills = line.map(({ color, hex }) => painted(color, ` ${hex}`.padEnd(width)));
    const labels = line.map(({ label }) => ` ${label}`.padEnd(width));
    print(fills.join('').trimEnd());
    print(styled('dim', labels.join('').trimEnd()));
  }
  print('');
}

function printFamily({ name, kind, swatches }: Family, prefix: string): void {
  const [base] = swatches;
  const row = inDisplayOrder(kind, swatches);
  const home = row.find(({ color }) => sameColor(color, base.color));
  const note = row.includes(base) ? '' : ` (base ${toHex(base.color)}${home ? ` at ${home.key}` : ''})`;
  printStrip(
    prefix + name + note,
    row.map(({ key, color }) => ({ label: key, color })),
  );
}

/** Each title starts with `prefix`, so that it is also the name to ask for. */
function printColors({ families, themes }: Colors, prefix = ''): void {
  for (const family of families) printFamily(family, prefix);
  for (const { name, roles } of themes) {
    printStrip(
      `${prefix}${name} theme`,
      roles.map((role) => ({ label: role.name, color: role.color })),
    );
  }
}

function hexByName({ families, themes }: Colors): object {
  const palette = families.map(({ name, swatches }) => [
    name,
    Object.fromEntries(swatches.map(({ key, color }) => [key, toHex(color)])),
  ]);
  const roles = themes.map((theme) => [
    theme.name,
    Object.fromEntries(theme.roles.map(({ name, color }) => [name, toHex(color)])),
  ]);
  return { palette: Object.fromEntries(palette), themes: Object.fromEntries(roles) };
}

/** As text, a brand has only what it changes, unless it was asked for by name. As JSON it has all that is selected. */
export function showSwatches(palette: Palette, { pick, named }: Selection, json?: boolean): void {
  if (json) {
    const brands = palette.brands.flatMap((brand) => {
      const colors = brand.name === named?.name ? named : pick?.(brand);
      return colors ? [[brand.name, hexByName(colors)]] : [];
    });
    const usual = hexByName(pick?.(palette) ?? { families: [], themes: [] });
    printJson({ ...usual, ...(brands.length > 0 && { brands: Object.fromEntries(brands) }) });
    return;
  }
  if (pick) printColors(pick(palette));
  for (const brand of palette.brands) {
    if (brand.name === named?.name) printColors(named, `${brand.name}.`);
    else if (pick) {
      const { families, themes } = pick(changesOf(brand, palette));
      const changes = { families, themes: themes.filter(({ roles }) => roles.length > 0) };
      const verdict = isEmpty(changes) ? 'changes none of these colors\n' : 'changes:';
      print(`The brand ${styled('bold', printable(brand.name))} ${verdict}`);
      printColors(changes, `${brand.name}.`);
    }
  }
}
