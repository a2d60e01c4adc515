// Gathers the variables and custom properties of some stylesheets. Their values come from the project's own compiler.
import { basename } from 'node:path';
import { parse, type Root } from 'postcss';
import { shortPath } from '../../../../files/paths.js';
import { fileError, type Problem } from '../../../../problems/problem.js';
import { listOf, printable } from '../../../../problems/wording.js';
import type { Stylesheet } from '../../parse-stylesheet.js';
import type { Property } from '../cascade/cascade.js';
import { type CompileOptions, compileEntries, isCompiled, type Outcome } from './compile-entries.js';
import type { Compilation } from './compilers.js';
import { literalValues } from './literals.js';
import { type Assignment, aliasIn, isLoad, type Leaf, type Source, variableKey } from './outline.js';
import { PropertyReader } from './properties.js';
import { SourceGraph } from './source-graph.js';

/** A variable of Sass or Less, as it is once one entry has run. */
export interface Binding {
  readonly assignment: Assignment;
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
  readonly notes: readonly string[];
  readonly warnings: readonly Problem[];
}

const MOST_WARNINGS = 10;

const assignmentsIn = ({ statements }: Source): Assignment[] => statements.flatMap((one) => (isLoad(one) ? [] : one));

/** Pairs each value that the compiler reported with the declaration that names it, in the order of the declarations. */
function compiledBindings(graph: SourceGraph, entry: Source, { modules, loaded }: Compilation): Binding[] {
  const files = [...loaded].flatMap((file) => (file === entry.file ? entry : (graph.at(file) ?? [])));
  const everywhere = files.flatMap(assignmentsIn);
  // Sass runs a module before the one that uses it.
  const ordered = [...modules].sort(([a], [b]) => Number(a === entry.file) - Number(b === entry.file));
  return ordered.flatMap(([file, values]) => {
    const source = file === entry.file ? entry : graph.at(file);
    const own = source ? graph.assignmentsOf(source) : everywhere.filter(({ module }) => module === file);
    // In Less, a mixin can set a global variable, and the name of an import can be computed.
    const all = entry.syntax === 'less' ? [...own, ...everywhere] : own.filter(({ scope }) => scope !== 'local');
    const byKey = new Map<string, Assignment>();
    for (const one of all)
      if (byKey.get(variableKey(one.name))?.isDefault !== false) byKey.set(variableKey(one.name), one);
    return [...byKey].flatMap(([key, assignment]) => {
      const leaves = values.get(key);
      return leaves ? [{ assignment, entry, leaves }] : [];
    });
  });
}

function literalBindings(graph: SourceGraph, entry: Source): Binding[] {
  const reach = [...graph.reachOf(entry)];
  const loads = reach.flatMap(({ statements }) => statements.filter(isLoad));
  const modules = [
    ...new Set([...loads.flatMap(({ isImport, target }) => (isImport ? [] : (graph.at(target) ?? []))), entry]),
  ];
  // After `@use … as *` or `@forward`, a plain assignment may be to the other module's variable.
  const sharing = reach.filter(({ code }) => /^\s*@(?:use\s.*\sas\s+\*|forward\s)/m.test(code));
  const shared = sharing.flatMap(assignmentsIn).filter(({ name, file, scope }) => {
    const isRival = (other: Assignment): boolean =>
      other.name === name && other.file !== file && other.scope !== 'local';
    return scope !== 'local' && reach.flatMap(assignmentsIn).some(isRival);
  });
  const foreign = reach.flatMap(assignmentsIn).filter(({ scope }) => scope === 'foreign');
  const disputed = [...shared, ...foreign].map(({ name }) => variableKey(name));
  const values = literalValues(
    modules.map((module) => graph.inlined(module)),
    disputed,
  );
  return Array.from(values, ([assignment, leaves]) => ({ assignment, entry, leaves }));
}

/** The custom properties that are written as one variable. `ending` is the part of the name after any `#{$prefix}`. */
function propertyAliases(sources: readonly Source[]): { ending: string; key: string }[] {
  const aliases: { ending: string; key: string }[] = [];
  for (const { root } of sources) {
    root.walkDecls(/^--/, ({ prop, value }) => {
      const key = aliasIn(value);
      if (key) aliases.push({ ending: prop.replace(/^.*\}/, ''), key });
    });
  }
  return aliases;
}

/** One warning for each error, and one for each compiler that is missing. */
function warningsFor(outcomes: ReadonlyMap<Source, Outcome>): Problem[] {
  const warnings = new Map<string, Problem>();
  for (const [entry, outcome] of outcomes) {
    if (!outcome || isCompiled(outcome)) continue;
    const isMissing = typeof outcome === 'string';
    const { error, file = entry.file, line = 1 } = isMissing ? { error: outcome } : outcome;
    const message = isMissing
      ? `${error}, delete the config and run this again. For now, only literal colors and plain aliases were taken.`
      : `${printable(error).replace(/\.?$/, '.')} So ${shortPath(entry.file)} does not compile, and only its literal colors and plain aliases were taken.`;
    const key = isMissing ? error : [error, file, line].join();
    if (!warnings.has(key))
      warnings.set(key, {
        ...fileError(file, message),
        severity: 'warning',
        ...(isMissing ? {} : { line, column: 1 }),
      });
  }
  return [...warnings.values()];
}

export function gather(sheets: readonly Stylesheet[], options: CompileOptions): Gathered {
  const graph = new SourceGraph(sheets, options.configFolder);
  const outcomes = compileEntries(graph, options);
  const reader = new PropertyReader((address, from) => graph.follow(address, from));
  const aliases = propertyAliases(graph.sources);
  const compiledFiles = new Set([...outcomes.values()].flatMap((one) => (isCompiled(one) ? [...one.loaded] : [])));
  const bindings: Binding[] = [];
  const roots = graph.sources.map(({ root }) => root);

  for (const [entry, outcome] of outcomes) {
    const own = isCompiled(outcome) ? compiledBindings(graph, entry, outcome) : literalBindings(graph, entry);
    // What an entry borrowed, or could only guess at, is taken from the entry that compiled it.
    const isBorrowed = !isCompiled(outcome) || outcome.providers.length > 0;
    const reach = new Set(Array.from(graph.reachOf(entry), ({ file }) => file));
    const isOwn = (file: string): boolean =>
      file === entry.file || (reach.has(file) && (isCompiled(outcome) || !compiledFiles.has(file)));
    for (const binding of own) if (!isBorrowed || isOwn(binding.assignment.file)) bindings.push(binding);
    const texts = new Map(
      own.map(({ assignment, leaves }) => [
        variableKey(assignment.name),
        leaves[0]?.keys.length ? undefined : leaves[0]?.text,
      ]),
    );
    if (isCompiled(outcome)) {
      const root = parse(outcome.css, { map: false });
      roots.push(root);
      reader.read({ file: entry.file, syntax: 'css', root }, ({ prop, value }) => {
        const text = value.trim();
        return { text, from: aliases.find(({ ending, key }) => texts.get(key) === text && prop.endsWith(ending))?.key };
      });
    } else {
      reader.read(entry, ({ value }, { syntax }) => {
        const from = aliasIn(value);
        if (syntax === 'css' || !/[$@]|#\{/.test(value)) return { text: value.trim() };
        return { text: from && /^(?:@|#\{)/.test(value.trim()) ? texts.get(from) : undefined, from };
      });
    }
  }

  const warnings = warningsFor(outcomes);
  const unfollowed = [...outcomes].flatMap(([entry, outcome]) =>
    [...graph.reachOf(entry)].flatMap(({ statements, syntax }) =>
      statements.filter(isLoad).filter(({ address, target }) => {
        const isLeftToBrowser = syntax === 'css' || /\.css$|^(?:https?:)?\/\//.test(address);
        return !graph.at(target) && (isLeftToBrowser || !isCompiled(outcome));
      }),
    ),
  );
  const entries = [...outcomes.keys()];
  const needsCompiler = entries.filter(({ syntax }) => syntax !== 'css');
  const notes: [note: string, names: string[]][] = [
    ['Imported, but not among the files that were read', unfollowed.map(({ address }) => address)],
    [
      'Colors may differ from your build, since only running the config would tell',
      needsCompiler.flatMap(({ file }) => graph.finder.settingsFor(file).unread),
    ],
    [
      'Compiled after the files whose variables or mixins they use without loading them',
      [...outcomes].flatMap(([{ file }, one]) => (isCompiled(one) && one.providers.length > 0 ? [basename(file)] : [])),
    ],
    ['More errors are in', warnings.slice(MOST_WARNINGS).map(({ file = '' }) => basename(file))],
  ];
  return {
    properties: reader.properties,
    bindings,
    assignments: graph.sources.flatMap(assignmentsIn),
    roots,
    notes: notes.flatMap(([note, names]) =>
      names.length > 0 ? `${note}: ${listOf([...new Set(names)], 'and', 4)}.` : [],
    ),
    warnings: warnings.slice(0, MOST_WARNINGS),
  };
}
