// A palette's CSS variable holds a whole color, which only the browser knows. Sass passes it on as text, so a call
// such as `invert(pl.role(ink))` compiles without a word, and the browser then drops the declaration.
import { dirname } from 'node:path';
import { unescape as decodeLeniently } from 'node:querystring';
import type { Declaration, Root } from 'postcss';
import valueParser, { type FunctionNode, type Node } from 'postcss-value-parser';
import { groupBy } from '../../css/collections.js';
import { compileEntries } from '../../css/compile/compile-entries.js';
import type { Source } from '../../css/compile/outline.js';
import { SourceGraph } from '../../css/compile/source-graph.js';
import { isTooDeep } from '../../css/parse/find-colors.js';
import { hasSass, type Stylesheet } from '../../css/parse/parse-stylesheet.js';
import { roleNames, sassFunctionName } from '../../emit/usage.js';
import { Lines } from '../../files/lines.js';
import { shortPath } from '../../files/paths.js';
import type { Palette } from '../../palette/model.js';
import { cssNaming, cssVariable, namingInUse, swatchSlug } from '../../palette/naming.js';
import { type Problem, warningAt } from '../../problems/problem.js';
import { printable } from '../../problems/wording.js';
import { channelsIn } from './channel-uses.js';

/** Sass's color functions that it leaves in the CSS when it is given a variable, since filters have the same names. */
const FILTER = /^(?:invert|grayscale|saturate|opacity|alpha)$/i;

interface Place {
  readonly file: string;
  readonly line?: number;
}

interface Placed extends Place {
  readonly declaration: Declaration;
}

export interface DeadVariables {
  readonly found: readonly Problem[];
  /** The entries that did not compile, so that only what they spell out was checked. */
  readonly unchecked: readonly Problem[];
}

function variablesOf({ settings, families, themes }: Palette): Set<string> {
  const names = [cssNaming(settings), namingInUse(settings)].flatMap(({ prefix, toSlug }) => {
    const ofSwatches = families.flatMap(({ name, swatches }) =>
      swatches.map(({ key }) => swatchSlug(name, key, toSlug)),
    );
    const ofRoles = Array.from(roleNames(themes), (name) => toSlug(name));
    return [...ofSwatches, ...ofRoles].map((slug) => cssVariable(prefix, slug));
  });
  return new Set(names);
}

/** The names of custom properties in a text, which need not be CSS. */
const namesIn = (text: string): string[] => text.match(/--[\w\u0080-\uffff-]+/g) ?? [];

const variableOf = (node?: Node): string | undefined =>
  node?.type === 'function' && node.value === 'var' ? node.nodes[0]?.value : undefined;

/** Why a function cannot work with the whole colors in it, if it cannot. */
function faultOf(call: FunctionNode, colors: ReadonlySet<string>): string | undefined {
  const colorIn = (text: string): string | undefined => namesIn(text).find((name) => colors.has(name));
  const [first] = call.nodes;
  if (call.value.toLowerCase() === 'url') {
    const address = decodeLeniently(first?.value ?? '');
    const name = /^data:/i.test(address) ? colorIn(address) : undefined;
    // An SVG may set the variable for itself.
    if (!name || address.includes(`${name}:`)) return undefined;
    return `An image in a data URI cannot read ${name}. Use the image as a mask over that color, or put a fixed color in it`;
  }
  const inChannels = channelsIn(call).find((name) => colors.has(name));
  if (inChannels) {
    return `${call.value}() takes channels, and ${inChannels} is a whole color. Write var(${inChannels}) alone, or rgb(from var(${inChannels}) r g b / ALPHA)`;
  }
  const name = FILTER.test(call.value) && first?.value !== 'from' && colorIn(valueParser.stringify(call.nodes));
  return name
    ? `${call.value}() cannot compute with ${name}, so the browser drops this. Add a role for the result, or use a fixed color`
    : undefined;
}

function faultsIn(value: string, colors: ReadonlySet<string>): string[] {
  const parsed = valueParser(value);
  const faults: string[] = [];
  if (isTooDeep(parsed.nodes)) return faults;
  parsed.walk((node) => {
    const fault = node.type === 'function' && faultOf(node, colors);
    if (fault) faults.push(fault);
    return !fault;
  });
  return faults;
}

/** The palette's variables and their aliases, without those that the stylesheets still fill with channels. */
function wholeColors(own: ReadonlySet<string>, all: readonly Placed[]): Set<string> {
  const custom = all.map(({ declaration }) => declaration).filter(({ prop }) => prop.startsWith('--'));
  const firstOf = ({ value }: Declaration): Node | undefined => valueParser(value.trim()).nodes[0];
  const holdChannels = new Set(custom.filter((one) => valueParser.unit(one.value.trim())).map(({ prop }) => prop));
  const aliases = groupBy(custom, (declaration) => variableOf(firstOf(declaration)));
  const colors = new Set([...own].filter((name) => !holdChannels.has(name)));
  for (const name of colors) {
    for (const { prop } of aliases.get(name) ?? []) if (!holdChannels.has(prop)) colors.add(prop);
  }
  return colors;
}

function declarationsOf(root: Root, placeOf: (declaration: Declaration) => Place): Placed[] {
  const placed: Placed[] = [];
  root.walkDecls((declaration) => {
    if (declaration.value.includes('--') || declaration.prop.startsWith('--'))
      placed.push({ declaration, ...placeOf(declaration) });
  });
  return placed;
}

/** Where the user wrote a declaration of an entry's compiled CSS. */
function originOf({ source }: Declaration, entry: Source, graph: SourceGraph): Place {
  const origin = (source?.start && source.input.origin(source.start.line, source.start.column)) || undefined;
  if (!origin?.file) return { file: entry.file };
  if (origin.file !== entry.file) return { file: origin.file, line: origin.line };
  const prelude = graph.finder.settingsFor(entry.file).preludes[entry.syntax];
  return { file: entry.file, line: origin.line + entry.linesBefore - (prelude ? prelude.split('\n').length : 0) };
}

/** Finds where one of the palette's variables cannot work. Sass is run if a variable may pass through it. */
export function findDeadVariables(sheets: readonly Stylesheet[], palette: Palette, configFile: string): DeadVariables {
  const own = variablesOf(palette);
  const roleCall = `${sassFunctionName('role', palette.settings.scssFn)}(`;
  const hasVariable = ({ text }: Stylesheet): boolean =>
    text.includes(roleCall) || namesIn(text).some((name) => own.has(name));
  if (!sheets.some(hasVariable)) return { found: [], unchecked: [] };

  const inSass = sheets.filter(hasSass);
  const configFolder = dirname(configFile);
  const graph = new SourceGraph(inSass.some(hasVariable) ? inSass : [], configFolder);
  const outcomes = compileEntries(graph, { configFolder, sourceMap: true });
  const compiledFiles = new Set(outcomes.flatMap(({ compiled }) => [...(compiled?.loaded ?? [])]));
  const all = [
    ...sheets.flatMap(({ file, text, blocks }) => {
      const lines = new Lines(text);
      return blocks
        .filter(({ syntax }) => syntax === 'css' || !compiledFiles.has(file))
        .flatMap(({ root }) =>
          declarationsOf(root, ({ source }) => ({ file, line: lines.placeOf(source?.start?.offset ?? 0).line })),
        );
    }),
    ...outcomes.flatMap(({ entry, compiled }) =>
      compiled ? declarationsOf(compiled.css, (node) => originOf(node, entry, graph)) : [],
    ),
  ];
  const colors = wholeColors(own, all);
  const found = all.flatMap((one) =>
    faultsIn(one.declaration.value, colors).map((text) => warningAt(one.file, one.line, printable(`${text}.`))),
  );
  const unchecked = outcomes.flatMap(({ entry, failure }) => {
    const consequence = `So scan has not checked what becomes of the roles in ${shortPath(entry.file)}.`;
    if (!failure) return [];
    const reason = failure.message.slice(0, 300).replace(/\.$/, '');
    return warningAt(failure.file, failure.line, printable(`${reason}. ${consequence}`));
  });
  // A mixin repeats its declarations, and several entries may fail on one line.
  const once = (problems: readonly Problem[], keyOf: (problem: Problem) => unknown[]): Problem[] =>
    Array.from(groupBy(problems, (problem) => keyOf(problem).join()).values(), ([first]) => first);
  return {
    found: once(found, ({ file, line, message }) => [file, line, message]),
    unchecked: once(unchecked, ({ file, line }) => [line && file, line]),
  };
}
