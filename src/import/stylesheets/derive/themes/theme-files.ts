// Stylesheets that set the same variables on the root are either loaded together, so that the last wins, or one at a
// time, as themes. Nothing in them says which, so this goes by their names and by how alike they are.
import { basename, dirname } from 'node:path';
import type { Property } from '../../../../css/cascade/cascade.js';
import { schemeOfName } from '../../../../palette/themes/scheme-names.js';
import { type Look, sameHeld } from './look.js';

/** The declarations of stylesheets that are loaded together, and the name of the theme file among them. */
export interface Page {
  readonly properties: readonly Property[];
  readonly name?: string;
}

interface Sheet extends Page, Pick<Look, 'colors'> {
  readonly file: string;
  /** Whether its path says that it is a theme, as in `dark.css`, `theme-navy.css` and `themes/navy/vars.css`. */
  readonly isEvident: boolean;
}

/** Words that tell no theme from another. */
const COMMON_WORD =
  /^(?:theme|skin|var|variable|token|colou?r|palette|style|global|override|custom|base|common|shared|root|main|index|app|site|vendor|s?css|sass|less|min|module|)s?$/i;

export function nameFrom(file: string): Pick<Sheet, 'name' | 'isEvident'> {
  const [own = '', folder = '', outer = ''] = file.split(/[\\/]/).reverse();
  const words = (text: string): string[] => text.split(/[\W_]/).filter((word) => !COMMON_WORD.test(word));
  const isThemeFolder = /^(?:themes|skins)$/.test(outer) || /^(?:light|dark)$/.test(words(folder).join());
  const name = (isThemeFolder && words(folder).join('-')) || words(own).join('-');
  const says = isThemeFolder || /^(?:themes|skins)$/.test(folder) || /theme|skin/.test(own) || schemeOfName(name);
  return name ? { name, isEvident: Boolean(says) } : { isEvident: false };
}

/** Whether they give some variable different colors. */
function clash(a: Sheet, b: Sheet): boolean {
  return [...a.colors].some(([name, held]) => b.colors.has(name) && !sameHeld(held, b.colors.get(name)));
}

/** Whether they set much the same variables, and neither is named like a base for the other. */
function areTwins(a: Sheet, b: Sheet): boolean {
  const shared = [...a.colors.keys()].filter((name) => b.colors.has(name)).length;
  const arePeers = (a.name && b.name) || basename(a.file) === basename(b.file);
  return Boolean(arePeers) && shared > 1 && shared >= 0.8 * Math.max(a.colors.size, b.colors.size);
}

/**
 * The sheets that clash with another and are named as themes or are its twin, and those that belong with such a sheet.
 */
function findThemeFiles(sheets: readonly Sheet[]): Sheet[] {
  const rivalsOf = (sheet: Sheet): Sheet[] =>
    sheets.filter((other) => !(sheet.name && other.name === sheet.name) && clash(sheet, other));
  const sure = sheets.filter((sheet) => rivalsOf(sheet).some((rival) => sheet.isEvident || areTwins(sheet, rival)));
  const belongsWith = (sheet: Sheet, theme: Sheet): boolean =>
    sheet.name === theme.name || (dirname(sheet.file) === dirname(theme.file) && clash(sheet, theme));
  return sheets.filter((sheet) => sure.includes(sheet) || (sheet.name && sure.some((one) => belongsWith(sheet, one))));
}

/** A sheet for each entry, and for each file that a theme imports and overrides, since that can be loaded alone. */
function findSheets(all: readonly Property[], lookOf: (properties: readonly Property[]) => Look): Sheet[] {
  const toSheet = (file: string, properties: readonly Property[]): Sheet => {
    return { file, properties, colors: lookOf(properties).colors, ...nameFrom(file) };
  };
  const byEntry = new Map(all.map(({ entry }): [string, Property[]] => [entry, []]));
  for (const property of all) byEntry.get(property.entry)?.push(property);
  const sheets = Array.from(byEntry, ([file, properties]) => toSheet(file, properties));
  for (const theme of new Set([...sheets.filter(({ isEvident }) => isEvident), ...findThemeFiles(sheets)])) {
    for (const [file, last] of new Map(theme.properties.map(({ file }, index) => [file, index]))) {
      if (!file || sheets.some((sheet) => sheet.file === file)) continue;
      const imported = toSheet(file, theme.properties.slice(0, last + 1));
      if (clash(imported, theme)) sheets.unshift(imported);
    }
  }
  return sheets;
}

/** Overrides, and a file of rules such as `.dark { … }`, only work after what they override, whatever their names. */
function comesLast({ file, colors }: Sheet): number {
  return Number(colors.size === 0 || /override|custom|dark/i.test(basename(file)));
}

/**
 * The pages that the stylesheets make, with the default first: one for each theme file, or else just one. Files that
 * are no themes count as loaded on every page, in the order in which they were read, and with overrides last.
 */
export function findPages(all: readonly Property[], lookOf: (properties: readonly Property[]) => Look): Page[] {
  const sheets = findSheets(all, lookOf);
  const themes = findThemeFiles(sheets);
  const shared = sheets.filter((sheet) => !themes.includes(sheet));
  const themeName = ({ name, file }: Sheet): string => name ?? basename(dirname(file));
  const propertiesWith = (name?: string): Property[] =>
    [...shared, ...themes.filter((theme) => themeName(theme) === name)]
      .sort((a, b) => comesLast(a) - comesLast(b))
      .flatMap(({ properties }) => properties);

  const names = [...new Set(themes.map(themeName))];
  const hasBase = shared.some((sheet) => !comesLast(sheet) && themes.some((theme) => clash(sheet, theme)));
  const plainest = names.find((name) => names.every((other) => other.startsWith(name)));
  const likeliest = plainest ?? names.find((name) => schemeOfName(name) !== 'dark') ?? names[0];
  const name = names.find((one) => /^(?:light|default)$/.test(one)) ?? (hasBase ? undefined : likeliest);
  const pages = [{ name, properties: propertiesWith(name) }];
  for (const other of names.filter((one) => one !== name)) {
    // What a theme file does not set, it takes from the default.
    const own = propertiesWith(other);
    const set = new Set(own.map((property) => property.name)).add('color-scheme');
    const rest = pages[0]?.properties.filter((property) => !set.has(property.name)) ?? [];
    pages.push({ name: other, properties: [...rest, ...own] });
  }
  return pages;
}
