// What is asked of Sass and of Less, and what they answer.
import type { Root } from 'postcss';
import type { Leaf, Source } from './outline.js';
import type { SourceGraph } from './source-graph.js';

export interface Job {
  readonly entry: Source;
  /** Text to put before the entry, as `additionalData` does. */
  readonly prelude: string;
  /** Files whose variables and mixins the entry needs, but does not load. Their CSS is left out. */
  readonly providers: readonly string[];
  readonly graph: SourceGraph;
  /** Whether the CSS that Sass makes gets a source map. */
  readonly sourceMap?: boolean;
}

export interface Compilation {
  /** With `sourceMap`, Sass's nodes have a `source.input.origin()`. */
  readonly css: Root;
  readonly loaded: ReadonlySet<string>;
  /** The values of the variables, by the file of their module and by `variableKey`. */
  readonly modules: ReadonlyMap<string, ReadonlyMap<string, readonly Leaf[]>>;
}

export interface Failure {
  readonly message: string;
  readonly file: string;
  /** A missing compiler has none. */
  readonly line?: number;
  /** The variable or mixin that was not defined. */
  readonly lacks?: string;
}

export interface Compiler {
  /** Throws the compiler's own error. */
  compile(job: Job): Compilation;
  explain(error: unknown): Partial<Failure>;
  /** Whether it compiles in a process of its own, as `sass-embedded` does. */
  readonly hasOwnProcess?: boolean;
  /** Ends the compiler's process, if it has one. The next job starts another. */
  close?(): void;
}
