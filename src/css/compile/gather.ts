// Gathers the variables and custom properties of some stylesheets. Their values come from the project's own compiler.
import type { Root } from 'postcss';
import type { Problem } from '../../problems/problem.js';
import type { Property } from '../cascade/cascade.js';
import { groupBy } from '../collections.js';
import type { Stylesheet } from '../parse/parse-stylesheet.js';
import { compileEntries } from './compile-entries.js';
import type { Compilation } from './compile-job.js';
import { type Note, notesOn, warningsOn } from './compile-report.js';
import type { CompileOptions } from './compilers.js';
import { literalProperties, literalValues } from './literals.js';
import type { Assignment, Leaf, Source } from './outline.js';
import { PropertyReader, type TextOf } from './properties.js';
import { SourceGraph } from './source-graph.js';

/** A variable of Sass or Less, as it is once one entry has run. */
export interface Binding {
  readonly assignment: Assignment;
  /** The `!default` that the assignment overrides through an `@import`, or else the assignment itself. */
  readonly declaration: Assignment;
  readonly entry: Source;
  readonly leaves: readonly Leaf[];
}

export interface Gathered {
  readonly properties: readonly Property[];
  readonly bindings: readonly Binding[];
  /** Every declaration of a Sass or Less variable in the files that were read. */
  readonly assignments: readonly Assignment[];
  /** The trees of the stylesheets, and of the CSS that the compilers made. */
  readonly roots: readonly Root[];
  readonly notes: readonly Note[];
  readonly warnings: readonly Problem[];
}

type Values = Map<Assignment, readonly Leaf[]>;

/** Pairs each value that the compiler reported with the declaration that names it, in the order of the declarations. */
function compiledValues(graph: SourceGraph, entry: Source, { modules, loaded }: Compilation): Values {
  const values: Values = new Map();
  // In Less, a mixin can set a global variable, and the name of an import can be computed.
  const more = entry.syntax === 'less' ? [...loaded].flatMap((file) => graph.at(file)?.assignments ?? []) : [];
  // A module runs before the entry that uses it.
  for (const [file, reported] of [...modules].sort(([a], [b]) => Number(a === entry.file) - Number(b === entry.file))) {
    for (const [key, own] of groupBy([...graph.globalsOf(file, entry), ...more], ({ key }) => key)) {
      const leaves = reported.get(key);
      if (leaves) values.set(own.find(({ isDefault }) => !isDefault) ?? (own[0] as Assignment), leaves);
    }
  }
  return values;
}

/**
 * Compiled CSS no longer shows that `--a: #{$b}` is an alias. It is taken for one if the source has that, and the
 * values agree. If two variables fit equally well, as in two themes, it is taken for an alias of neither.
 */
function compiledProperties(graph: SourceGraph, values: Values): TextOf {
  const byText = groupBy([...values], ([, [leaf]]) => (leaf?.keys.length === 0 && leaf.text) || '');
  return ({ prop, value }) => {
    const text = value.trim();
    const matches = (byText.get(text) ?? []).flatMap(([{ key, name }]) =>
      (graph.propertyEndings.get(key) ?? []).flatMap((end) => (prop.endsWith(end) ? { name, length: end.length } : [])),
    );
    const [best] = matches.sort((a, b) => b.length - a.length);
    const isAmbiguous = matches.some(({ name, length }) => length === best?.length && name !== best.name);
    return { text, from: isAmbiguous ? undefined : best?.name };
  };
}

export function gather(sheets: readonly Stylesheet[], options: CompileOptions): Gathered {
  const graph = new SourceGraph(sheets, options.configFolder);
  const outcomes = compileEntries(graph, options);
  const compiledFiles = new Set(outcomes.flatMap(({ compiled }) => [...(compiled?.loaded ?? [])]));
  const reader = new PropertyReader(graph);

  const bindings = outcomes.flatMap(({ entry, compiled, providers }) => {
    const values = compiled ? compiledValues(graph, entry, compiled) : literalValues(graph, entry);
    if (compiled)
      reader.read({ file: entry.file, syntax: 'css', root: compiled.css }, compiledProperties(graph, values));
    else reader.read(entry, literalProperties(graph, entry, values));
    // A provider's variables come from its own entry, and a literal yields to what another entry compiled.
    const reach = new Set(Array.from(graph.reachOf(entry), ({ file }) => file));
    const counts = ({ file }: Assignment): boolean =>
      compiled ? !providers || reach.has(file) : file === entry.file || !compiledFiles.has(file);
    const globals = groupBy(graph.globalsOf(entry.file, entry), ({ key }) => key);
    return [...values].flatMap(([assignment, leaves]) => {
      const own: Assignment[] = globals.get(assignment.key) ?? [];
      const declaration = (own.includes(assignment) && own.findLast(({ isDefault }) => isDefault)) || assignment;
      return counts(assignment) ? [{ assignment, declaration, entry, leaves }] : [];
    });
  });

  return {
    properties: reader.properties,
    bindings,
    assignments: graph.sources.flatMap(({ assignments }) => assignments),
    roots: [...graph.sources.map(({ root }) => root), ...outcomes.flatMap(({ compiled }) => compiled?.css ?? [])],
    notes: notesOn(outcomes, graph),
    warnings: warningsOn(outcomes),
  };
}
