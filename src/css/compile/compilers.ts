// Finds the project's own Sass and Less, and runs them with limits on time and memory.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { attempt } from '../../files/attempt.js';
import { realPath } from '../../files/paths.js';
import { remember } from '../collections.js';
import type { Compilation, Compiler, Failure, Job } from './compile-job.js';
import { languageOf, type Source } from './outline.js';
import { lessCompiler } from './run-less.js';
import { LimitError, runLimited } from './run-limited.js';
import { sassCompiler } from './run-sass.js';
import type { SourceGraph } from './source-graph.js';

export interface CompileOptions {
  /** Where the config goes. Compilers, packages and aliases are also looked for from there. */
  readonly configFolder: string;
  /** How long one entry may take to compile, in milliseconds. Default: a minute. */
  readonly timeLimit?: number;
  /** Whether to fall back on a compiler that only Palette Lab itself can load, as a peer dependency. Default: true. */
  readonly usesPeers?: boolean;
  /** Whether the CSS that Sass makes gets a source map. */
  readonly sourceMap?: boolean;
}

type Result = { readonly compiled?: Compilation; readonly failure?: Failure };

/** Tools that bring a compiler along. Under pnpm and Yarn PnP, only they can see it. */
const HOSTS = ['@angular/build', '@angular-devkit/build-angular', 'vite', 'sass-loader', 'less-loader'];

/** The first of some packages that loads from one of the folders, from a tool that is there, or as our own peer. */
function loadPackage(names: readonly string[], folders: readonly string[], asPeer: boolean): unknown {
  const own = folders.map((folder) => join(realPath(folder), 'package.json'));
  const hosts = own.flatMap((from) =>
    HOSTS.flatMap((host) => attempt(() => createRequire(from).resolve(`${host}/package.json`)) ?? []),
  );
  for (const from of [...own, ...hosts, ...(asPeer ? [import.meta.url] : [])]) {
    // A project's bundler prefers embedded Sass. Among our own peers, the one that needs no second process is safer.
    for (const name of from === import.meta.url ? names.toReversed() : names) {
      const loaded = attempt(() => createRequire(from)(name));
      if (loaded) return loaded;
    }
  }
  return undefined;
}

export class Compilers {
  /** By language and project. A string says what to install. */
  private readonly loaded = new Map<string, Compiler | string>();
  private timeLimit: number;

  constructor(
    private readonly graph: SourceGraph,
    private readonly options: CompileOptions,
  ) {
    this.timeLimit = options.timeLimit ?? 60_000;
  }

  compile(entry: Source, providers: readonly string[]): Result {
    const { graph } = this;
    const folders = graph.finder.projectFolders(entry.file);
    const load = (...names: string[]): unknown =>
      loadPackage(names, [dirname(entry.file), ...folders], this.options.usesPeers ?? true);
    const compiler = remember(this.loaded, [languageOf(entry), ...folders].join(), () =>
      entry.syntax === 'less' ? lessCompiler(load('less')) : sassCompiler(load('sass-embedded', 'sass')),
    );
    if (typeof compiler === 'string') return { failure: { message: compiler, file: entry.file } };
    const prelude = graph.finder.settingsFor(entry.file).preludes[entry.syntax];
    const result = this.run(compiler, { entry, prelude: prelude ? `${prelude}\n` : '', providers, graph });
    // A file that the prelude (`additionalData`) loads would import itself, so it is compiled without the prelude.
    const isLoop = prelude && result.failure?.message.includes('already being loaded');
    return isLoop ? this.run(compiler, { entry, prelude: '', providers, graph }) : result;
  }

  private run(compiler: Compiler, job: Job): Result {
    const { entry, prelude } = job;
    try {
      const compile = (): Compilation => compiler.compile({ ...job, sourceMap: this.options.sourceMap });
      return { compiled: runLimited(compile, this.timeLimit, compiler) };
    } catch (error) {
      if (error instanceof LimitError) {
        // A hundred entries may import the same infinite loop, so each timeout is half the last.
        this.timeLimit /= 2;
        return { failure: { message: error.message, file: entry.file, line: 1 } };
      }
      const { message = String(error), file = entry.file, line = 1, lacks } = compiler.explain(error);
      const lineInEntry = Math.max(1, line + 1 - prelude.split('\n').length) + entry.linesBefore;
      return { failure: { message, file, line: file === entry.file ? lineInEntry : line, lacks } };
    }
  }

  close(): void {
    for (const compiler of this.loaded.values()) if (typeof compiler !== 'string') compiler.close?.();
  }
}
