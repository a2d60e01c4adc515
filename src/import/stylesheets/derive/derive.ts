// Works out the config that some stylesheets imply, for `plab init --from`. No color changes on the way, and whatever
// is left out is listed by name in `Omissions`. The steps, in order:
//
//   compile/                    gets the values of variables and custom properties, from the project's Sass and Less
//   cascade/                    finds the themes and brands, and the value that each custom property has in each
//   root-variables.ts           chooses the custom properties to keep
//   preprocessor-variables.ts   chooses the Sass and Less variables to keep
//   arrange.ts                  makes each a swatch of a family or a role, and pairs text with its background
//   palette-entries.ts          writes the families, and theme-entries.ts the themes and brands
import type { Root } from 'postcss';
import { inGamut } from '../../../color/gamut.js';
import { parseCssColor } from '../../../color/parse/css-color.js';
import type { Note } from '../../../css/compile/compile-report.js';
import type { CompileOptions } from '../../../css/compile/compilers.js';
import { type Gathered, gather } from '../../../css/compile/gather.js';
import { hasSass, type Stylesheet } from '../../../css/parse/parse-stylesheet.js';
import type { Problem } from '../../../problems/problem.js';
import { listOf } from '../../../problems/wording.js';
import { channelUsers } from '../channel-uses.js';
import { arrange } from './arrange.js';
import { type Entry, References } from './entries.js';
import { Omissions } from './omissions.js';
import { paletteEntries } from './palette-entries.js';
import { preprocessorVariables } from './preprocessor-variables.js';
import { rootVariables, sharedPrefix, type Variable } from './root-variables.js';
import { spell } from './spell.js';
import { themeEntries } from './theme-entries.js';
import { findConfigured } from './themes/configured-themes.js';
import { findThemes } from './themes/find-themes.js';
import { type Held, sameHeld } from './themes/look.js';
import { findUnconnected, type Unconnected } from './unconnected.js';
import { type Unnamed, unnamedColors } from './unnamed.js';

/** The config that some stylesheets imply. */
export interface Derived {
  readonly config: readonly Entry[];
  readonly palette: readonly Entry[];
  readonly themes: readonly Entry[];
  readonly brands: readonly Entry[];
  readonly counts: { readonly colors: number; readonly roles: number; readonly rules: number };
  readonly leftOut: ReturnType<Omissions['list']>;
  readonly unconnected: Unconnected;
  /** Whether it has custom properties, which the stylesheets go on setting until the user deletes them there. */
  readonly hasProperties: boolean;
  /** What the user has to know before using the outputs. */
  readonly notes: readonly string[];
  /** Compilers that are missing, and their errors. */
  readonly warnings: readonly Problem[];
}

/**
 * With this many variables, a project has named the colors that matter. With fewer, the most used others get a name.
 */
const ENOUGH_NAMES = 24;
const MOST_UNNAMED = 12;

/** The color function that each variable is the channels of, as in `hsl(var(--primary))`. */
function channelUses(roots: readonly Root[]): Map<string, string> {
  const uses = new Map<string, string>();
  for (const root of roots) {
    root.walkDecls(({ value }) => {
      for (const [, notation = '', name = ''] of value.matchAll(
        /\b(rgb|hsl|hwb|(?:ok)?l(?:ab|ch))a?\(\s*var\(\s*(--[\w-]+)/gi,
      ))
        uses.set(name, notation.toLowerCase());
    });
  }
  return uses;
}

/**
 * Joins the custom properties (`own`) with the variables of Sass and Less (`others`), by the names that the stylesheets
 * write. `$brand` and `--brand` become one variable if they are one color. Otherwise the first becomes `brand-sass`.
 */
function merge(own: readonly Variable[], others: readonly Variable[], notes: string[]): Map<string, Variable> {
  const byName = new Map(own.map((variable) => [variable.name, variable]));
  const byWritten = new Map<string, Variable>();
  const wanted = new Set([...own, ...others].map(({ name }) => name));
  const renamed: string[] = [];
  for (const variable of others) {
    let { name } = variable;
    const rival = byName.get(name);
    if (rival && sameHeld(rival.values[0], variable.values[0])) {
      // `--primary: #{$primary}` takes over what `$primary` is an alias of.
      const alias = variable.values[0]?.alias;
      const values = rival.values.map((held) =>
        held && (held.alias ?? variable.written) === variable.written ? { ...held, alias } : held,
      );
      byName.set(name, { ...rival, values });
      byWritten.set(variable.written, rival);
      continue;
    }
    const stem = `${name}-${variable.written.startsWith('@') ? 'less' : 'sass'}`;
    for (let count = 1; rival && wanted.has(name); count++) name = count > 1 ? `${stem}${count}` : stem;
    if (rival) renamed.push(`${variable.written} is ${name}`);
    wanted.add(name);
    byName.set(name, { ...variable, name });
    byWritten.set(variable.written, { ...variable, name });
  }
  if (renamed.length > 0) notes.push(`Another color has the same name, so ${listOf(renamed, 'and', renamed.length)}.`);
  for (const variable of own) byWritten.set(variable.written, variable);
  return new Map(Array.from(byWritten, ([written, { name }]) => [written, byName.get(name) as Variable]));
}

/** The config's settings. `prefix` is `undefined` if the stylesheets have no custom property to write back. */
function settingsOf(
  variables: readonly Variable[],
  prefix: string | undefined,
  selectors: readonly Entry[],
  usesSass: boolean,
): Entry[] {
  const colors = variables.flatMap(({ values }) => values.filter((held) => held !== undefined));
  const config: Entry[] = [{ key: 'scssFile', value: usesSass && './src/scss/_palette-lab.scss' }];
  if (prefix !== undefined || !usesSass) config.push({ key: 'cssFile', value: './src/palette.css' });
  if (prefix !== undefined && prefix !== 'color') config.push({ key: 'cssPrefix', value: prefix });
  config.push(...selectors);
  // The notation follows the stylesheets if most colors are in OKLCH. Hex would round an opacity to 8 bits.
  if (colors.filter(({ text }) => text.startsWith('oklch')).length * 2 > colors.length)
    config.push({ key: 'format', value: 'oklch' });
  else if (colors.some(({ color }) => color.alpha % 1 > 0)) config.push({ key: 'format', value: 'rgb' });
  if (colors.some(({ color }) => !inGamut(color, 'srgb'))) config.push({ key: 'gamut', value: 'p3' });
  return config;
}

/** What became of the variables that held bare channels, and which declarations use them. */
function channelNotes(onRoot: readonly Variable[], sheets: readonly Stylesheet[]): Note[] {
  const bare = onRoot.filter(({ values }) => values.some((held) => held?.isBare));
  const replaced = bare.filter(({ name, written }) => written === `--${name}`).map(({ written }) => written);
  const kept = bare.map(({ written }) => written).filter((written) => !replaced.includes(written));
  return [
    [replaced, 'Bare channels are now whole colors, so write var(--x) for hsl(var(--x)) and its like'],
    [channelUsers(sheets, replaced), 'Change these before you load the generated CSS'],
    [kept, 'The config has these as whole colors under a shorter name, so keep their own declarations'],
    [channelUsers(sheets, kept), 'These use them, and will not follow the config'],
  ];
}

function notesOn(variables: readonly Variable[], others: readonly Note[]): string[] {
  const those = (test: (held: Held) => boolean): string[] =>
    variables.filter(({ values }) => values.some((held) => held && test(held))).map(({ written }) => written);
  const notes: Note[] = [
    [
      those(({ color }) => !inGamut(color, 'srgb')),
      'Outside sRGB, and so mapped into it for screens without Display P3',
    ],
    ...others,
  ];
  return notes.flatMap(([names, note]) =>
    names.length > 0 ? `${note}: ${listOf([...new Set(names)], 'and', 4)}.` : [],
  );
}

/** The colors that some variable holds, whether or not the config keeps it. */
function heldColors(variables: readonly Variable[], { bindings, assignments, properties }: Gathered): Set<string> {
  const texts = [...bindings.flatMap(({ leaves }) => leaves), ...properties].map(({ text = '' }) => text);
  const colors = [
    ...variables.flatMap(({ values }) => values.map((held) => held?.color)),
    ...Array.from(new Set([...texts, ...assignments.map(({ value }) => value)]), (text) => parseCssColor(text)),
  ];
  return new Set(colors.flatMap((color) => (color ? spell(color) : [])));
}

/** Of the colors that only rules spell out, those that get a name in the config. The others are listed as left out. */
function worthNaming(
  unnamed: readonly Unnamed[],
  variables: readonly Variable[],
  occupied: ReadonlySet<string>,
  omissions: Omissions,
): Unnamed[] {
  const room = variables.length < ENOUGH_NAMES ? MOST_UNNAMED : 0;
  const names = new Set([...variables.map(({ name }) => name), ...occupied]);
  const chosen: Unnamed[] = [];
  for (const color of unnamed) {
    if (color.uses === 0 || names.has(color.name) || chosen.length >= room) {
      omissions.add('unnamed', color.text);
    } else {
      names.add(color.name);
      chosen.push(color);
    }
  }
  return chosen;
}

export function deriveConfig(sheets: readonly Stylesheet[], options: CompileOptions): Derived {
  const output = gather(sheets, options);
  const omissions = new Omissions();
  const configured = findConfigured(output.bindings);
  const { themes, selectors, notes } = findThemes(
    [...output.properties, ...configured.properties],
    channelUses(output.roots),
    omissions,
  );
  const onRoot = rootVariables(output.properties, themes, omissions);
  for (const { name, text } of output.properties) if (text === undefined) omissions.add('unknown', name);
  const declared = [...new Set(themes.flatMap(({ winners }) => [...winners.keys()]))].filter((name) =>
    name.startsWith('--'),
  );
  const colorNames = onRoot.map(({ name }) => `--${name}`);
  const prefix = colorNames.length > 0 ? sharedPrefix(colorNames, declared) : undefined;
  const start = prefix ? `--${prefix}-` : '--';
  const own = onRoot.map((variable) => ({ ...variable, name: `--${variable.name}`.slice(start.length) }));
  const ownNames = new Set(own.map(({ name }) => name));

  const preprocessed = preprocessorVariables(output, configured.inThemes(themes), themes.length, ownNames, omissions);
  const byWritten = merge(own, preprocessed, notes);
  const variables = [...new Set(byWritten.values())];
  const others = declared.flatMap((name) => (name.startsWith(start) ? name.slice(start.length) : []));
  // These names belong to custom properties that the config does not keep, so no output may set them.
  const occupied = new Set(prefix === undefined ? [] : others.filter((name) => !ownNames.has(name)));

  const unnamed = unnamedColors(sheets, heldColors(variables, output));
  const uses = new Map<string, number>();
  for (const { name, color, text, uses: count } of worthNaming(unnamed, variables, occupied, omissions)) {
    uses.set(name, count);
    // As its own group, it joins no series.
    variables.push({ name, written: text, group: name, values: themes.map(() => ({ color, text })) });
  }

  const arrangement = arrange(variables, occupied);
  const references = new References(arrangement, byWritten);
  const withUses = (entry: Entry): Entry => {
    const count = uses.get(entry.key);
    const used = count === 1 ? 'used once' : `used ${count} times`;
    return count ? { ...entry, comment: entry.comment ? `${used}, ${entry.comment}` : used } : entry;
  };
  const { roles, backgrounds } = arrangement;
  return {
    config: settingsOf(variables, prefix, roles.length > 0 ? selectors : [], sheets.some(hasSass)),
    palette: paletteEntries(arrangement, references).map(withUses),
    ...themeEntries(themes, arrangement, references),
    counts: { colors: variables.length, roles: roles.length, rules: backgrounds.size },
    leftOut: omissions.list(),
    unconnected: findUnconnected(variables, sheets, options.configFolder),
    hasProperties: own.length > 0,
    notes: [...notes, ...notesOn(variables, [...channelNotes(onRoot, sheets), ...output.notes])],
    warnings: output.warnings,
  };
}
