// Decides which files are entries, and has each compiled. A file that another one loads is never compiled alone.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { decodeText } from '../../../../files/encoding.js';
import { type Compilation, type Compiler, type Failure, type Job, loadPackage, withinTime } from './compilers.js';
import { isLoad, languageOf, type Source, variableKey } from './outline.js';
import { lessCompiler } from './run-less.js';
import { sassCompiler } from './run-sass.js';
import type { SourceGraph } from './source-graph.js';

export interface CompileOptions {
  /** Where the config goes. Compilers, packages and aliases are also looked for from there. */
  readonly configFolder: string;
  /** For one entry, in milliseconds. */
  readonly timeLimit?: number;
  /** Whether a compiler that only Palette Lab can see counts. It does by default. */
  readonly usesPeers?: boolean;
}

/** A string says which compiler to install. A CSS file needs none, and has no outcome. */
export type Outcome = (Compilation & Pick<Job, 'providers'>) | Failure | string | undefined;

const TIME_LIMIT = 60_000;
const MOST_PROVIDERS = 6;

export const isCompiled = (outcome: Outcome): outcome is Compilation & Pick<Job, 'providers'> =>
  typeof outcome === 'object' && 'css' in outcome;

function declares(source: Source, member: string): boolean {
  if (!/^[$@]/.test(member))
    return new RegExp(`^(?:@mixin\\s+|=)?\\${member[0] === '.' ? '' : 'b'}${member}\\s*[({\\n]`, 'm').test(source.code);
  return source.statements.some((one) => !isLoad(one) && one.scope === 'global' && one.name === member);
}

export function compileEntries(graph: SourceGraph, options: CompileOptions): Map<Source, Outcome> {
  const { finder, sources } = graph;
  const outcomes = new Map<Source, Outcome>();
  const covered = new Set<Source | undefined>();
  const compilers = new Map<string, Compiler | string>();
  let { timeLimit = TIME_LIMIT } = options;

  const compilerFor = ({ file, syntax }: Source): Compiler | string => {
    const folders = finder.projectFolders(file);
    const key = [languageOf(syntax), ...folders].join();
    const load = (...names: string[]): unknown =>
      loadPackage(names, [dirname(file), ...folders], options.usesPeers ?? true);
    if (!compilers.has(key))
      compilers.set(key, syntax === 'less' ? lessCompiler(load('less')) : sassCompiler(load('sass-embedded', 'sass')));
    return compilers.get(key) as Compiler | string;
  };

  const codeOf = (file: string): string => graph.at(file)?.code ?? decodeText(readFileSync(file)).text;
  const configured = sources.flatMap(({ statements }) => statements.flatMap((one) => (isLoad(one) ? [] : one)));
  const run = (entry: Source, prelude: string, providers: readonly string[]): Outcome => {
    const compiler = compilerFor(entry);
    if (typeof compiler === 'string') return compiler;
    const namesIn = (file: string): string[] => {
      const source = file === entry.file ? entry : graph.at(file);
      const own = source ? graph.assignmentsOf(source) : configured.filter(({ module }) => module === file);
      return [...new Set(own.filter(({ scope }) => scope !== 'local').map(({ name }) => variableKey(name)))];
    };
    const result = withinTime(timeLimit, () =>
      compiler.compile({ entry, prelude, providers, finder, codeOf, namesIn }),
    );
    if (!result) {
      const error = `It had not ended after ${Math.ceil(timeLimit / 1000)} s. Does it loop for ever?`;
      // A hundred entries may share the loop, so each wait is shorter than the last.
      timeLimit /= 2;
      compiler.close();
      return { error };
    }
    if ('css' in result) return { ...result, providers };
    if (result.file !== entry.file || !result.line) return result;
    return { ...result, line: Math.max(1, result.line - prelude.split('\n').length + 1) + entry.linesBefore };
  };

  const preludeOf = ({ file, syntax }: Source): string => {
    const prelude = finder.settingsFor(file).preludes[syntax];
    return prelude ? `${prelude}\n` : '';
  };

  /** The file that has a variable or a mixin. An entry that imports it is better, since that may also configure it. */
  const providerOf = (member: string, entry: Source): string | undefined => {
    const isKin = (source: Source): boolean =>
      source !== entry && languageOf(source.syntax) === languageOf(entry.syntax);
    const declaring = sources.filter((source) => isKin(source) && /ss$/.test(source.file) && declares(source, member));
    const importing = [...outcomes].flatMap(([other, outcome]) => {
      const loadsIt = isCompiled(outcome) && declaring.some(({ file }) => outcome.loaded.has(file));
      return loadsIt && other.statements.some((one) => isLoad(one) && one.isImport) ? [other] : [];
    });
    return [importing, declaring].find((choices) => choices.length === 1)?.[0]?.file;
  };

  /** A second try, for a file that the prelude itself loads, or that relies on others without loading them. */
  const retry = (entry: Source, failure: Outcome): Outcome => {
    const isLoop = typeof failure === 'object' && 'error' in failure && /already being loaded/.test(failure.error);
    const prelude = isLoop ? '' : preludeOf(entry);
    let outcome = prelude === preludeOf(entry) ? failure : run(entry, prelude, []);
    for (let providers: string[] = []; providers.length < MOST_PROVIDERS; ) {
      const { lacks, file } = outcome as Failure;
      const provider = lacks && providerOf(lacks, entry);
      if (!provider || providers.includes(provider)) break;
      providers = file && providers.includes(file) ? [provider, ...providers] : [...providers, provider];
      outcome = run(entry, prelude, providers);
    }
    return outcome;
  };

  const settle = (entry: Source, outcome: Outcome): void => {
    outcomes.set(entry, outcome);
    // A markup file stands for each of its style blocks, and only one of those was compiled.
    const loaded = isCompiled(outcome) ? [...outcome.loaded].filter((file) => file !== entry.file) : undefined;
    const reached = [...graph.reachOf(entry)].filter(({ syntax }) => !loaded || syntax === 'css');
    for (const source of [entry, ...reached, ...(loaded ?? []).map((file) => graph.at(file))]) covered.add(source);
  };

  // Only the compiler knows an import whose name is computed. So the files that look most like entries go first.
  const imported = new Set(sources.flatMap((source) => graph.loadsOf(source)));
  const roots = sources.filter((source) => !imported.has(source));
  roots.sort((a, b) => entryRank(b) - entryRank(a));
  const firstTries = new Map<Source, Outcome>();
  try {
    for (const entry of roots) {
      if (covered.has(entry)) continue;
      const outcome = entry.syntax === 'css' ? undefined : run(entry, preludeOf(entry), []);
      if (typeof outcome === 'object' && !isCompiled(outcome)) firstTries.set(entry, outcome);
      else settle(entry, outcome);
    }
    // What is left failed, or is in a ring of files that load only each other.
    for (const entry of [...roots, ...imported]) {
      if (covered.has(entry)) continue;
      const outcome = entry.syntax === 'css' ? undefined : (firstTries.get(entry) ?? run(entry, preludeOf(entry), []));
      settle(entry, outcome && retry(entry, outcome));
    }
  } finally {
    for (const compiler of compilers.values()) if (typeof compiler !== 'string') compiler.close();
  }
  return new Map(sources.flatMap((source) => (outcomes.has(source) ? [[source, outcomes.get(source)]] : [])));
}

/** How much a file looks like an app's main stylesheet: 0 for a component's style block, and 2 if it loads others. */
export function entryRank({ file, statements }: Source): number {
  if (!/ss$/i.test(file)) return 0;
  return statements.some(isLoad) && !basename(file).startsWith('_') ? 2 : 1;
}
