import type { Held } from './cascade/find-themes.js';
import type { Omissions } from './omissions.js';
import type { Binding, Output } from './preprocess/output.js';
import { type ColorValue, toText, type Value } from './preprocess/values.js';
import { COLOR_NAME, isUsableName, type Variable } from './root-variables.js';
import { seriesOf } from './series.js';
import { spell } from './spell.js';
import { isReservedName } from './unnamed.js';

/** Beyond this many, aliases and computed colors are the wiring of components, and no part of a palette. */
const MOST_DERIVED = 40;
const MAIN_COLORS = /^(?:primary|secondary|accent|brand|success|info|warning|danger|error|alert|text|link)$/;
const DEEPEST_MAP = 4;
const MOST_IN_MAP = 20_000;

interface Candidate {
  readonly name: string;
  readonly written: string;
  readonly value: ColorValue;
  readonly group?: string;
}

/** `transparent` says "no color". */
function isLiteral({ value }: Candidate): boolean {
  return value.text !== undefined && value.from === undefined && value.color.alpha > 0;
}

/** `$primary`, `$accent-color` and `$gray-dark` name a color, where `$navbar-link-color` says where one is used. */
function namesColor(name: string): boolean {
  const [first = '', ...rest] = name.replace(/^(?:colou?r|brand|theme)[-_]/, '').split(/[-_]/);
  if (rest.length !== 1) return rest.length === 0;
  return isReservedName(first) || (/^colou?r$/.test(rest[0] as string) && MAIN_COLORS.test(first));
}

/** The colors of a variable: itself, or the entries of a map. A list holds names as often as colors, and gives none. */
function collect(name: string, written: string, value: Value, into: Candidate[], lost: string[]): void {
  let visits = 0;
  const visit = (path: readonly string[], inner: Value): void => {
    const label = [written, ...path].join('.');
    if (inner.kind === 'color') {
      const group = path.length > 0 ? [name, ...path.slice(0, -1)].join('-') : undefined;
      into.push({ name: [name, ...path].join('-'), written: label, value: inner, group });
    } else if (inner.kind === 'map' && path.length < DEEPEST_MAP && visits < MOST_IN_MAP) {
      visits += inner.entries.size;
      for (const [key, [, entry]] of inner.entries) visit([...path, key.replace(/[\s.]/g, '-')], entry);
    } else if (inner.kind === 'unknown' && path.length > 0) {
      lost.push(label);
    }
  };
  visit([], value);
}

/** Whether a variable that is not known to be a color looks like one. */
function seemsColor({ name, value, source }: Binding, colors: ReadonlySet<string>): boolean {
  if (value.kind === 'string')
    return !value.quoted && /^(?:rgb|hsl|color|light-dark|okl|currentcolor)\w*(?:\(|$)/i.test(value.text);
  if (value.kind !== 'unknown') return false;
  const mentions = source.match(/[$@][\w-]+/g) ?? [];
  if (COLOR_NAME.test(name) || source === mentions[0] || /#[\da-f]{3}/i.test(source)) return true;
  return mentions.some((other) => colors.has(other));
}

function listLosers(output: Output, omissions: Omissions): void {
  for (const { name, value } of output.locals) if (value.kind === 'color') omissions.add('component', name);
  for (const { name, value } of output.overridden) {
    const winner = (output.variables.get(name) ?? output.variables.get(name.replaceAll('_', '-')))?.value;
    const [own, kept]: [Candidate[], Candidate[]] = [[], []];
    collect(name, name, value, own, []);
    if (winner && own.length > 0) collect(name, name, winner, kept, []);
    const colors = new Set(kept.map((candidate) => spell(candidate.value.color)));
    for (const lost of own.filter((candidate) => isLiteral(candidate) && !colors.has(spell(candidate.value.color)))) {
      omissions.add('overridden', `${lost.written}: ${toText(lost.value)}`);
    }
  }
}

/** The variables of Sass and Less that make the palette. `taken` are the names that custom properties bring anyway. */
export function preprocessorVariables(
  output: Output,
  themeCount: number,
  taken: ReadonlySet<string>,
  omissions: Omissions,
): Variable[] {
  const all: Candidate[] = [];
  const bindings = [...output.variables.values()];
  const colors = new Set(bindings.flatMap(({ name, value }) => (value.kind === 'color' ? [name] : [])));
  const ownMaps = new Set<Candidate>();
  for (const binding of bindings) {
    const [found, lost]: [Candidate[], string[]] = [[], []];
    collect(binding.name.slice(1), binding.name, binding.value, found, lost);
    const hasOwnColors = binding.value.kind === 'map' && found.some(isLiteral);
    for (const label of hasOwnColors ? lost : []) omissions.add('unknown', label);
    for (const candidate of found) {
      if (hasOwnColors) ownMaps.add(candidate);
      if (isUsableName(candidate.name)) all.push(candidate);
      else omissions.add('name', candidate.written);
    }
    if (seemsColor(binding, colors)) omissions.add('unknown', binding.name);
  }
  const series = seriesOf(all.filter(({ group }) => !group).map(({ name }) => name));
  const isCore = (candidate: Candidate): boolean =>
    isLiteral(candidate) ||
    ownMaps.has(candidate) ||
    (!candidate.group && (series.has(candidate.name) || taken.has(candidate.name)));
  const hasRoom = all.filter((candidate) => !isCore(candidate)).length <= MOST_DERIVED;
  listLosers(output, omissions);

  return all.flatMap((candidate) => {
    const { name, written, value, group } = candidate;

    if (!hasRoom && !isCore(candidate) && (group || !namesColor(name))) {
      omissions.add(value.from || value.text ? 'alias' : 'computed', written.split('.')[0] as string);
      return [];
    }
    const held: Held = { color: value.color, text: toText(value) as string, alias: value.from };
    return { name, written, group, values: Array.from({ length: themeCount }, () => held) };
  });
}
