import type { Declaration } from 'postcss';
import type { Property } from '../cascade/cascade.js';
import { Layers, type Place } from '../cascade/place.js';
import { Evaluator } from './evaluate.js';
import type { Files } from './files.js';
import type { Value } from './values.js';

/** A global variable of Sass or Less, as one declaration left it. */
export interface Binding {
  /** With its `$` or `@`. */
  readonly name: string;
  readonly value: Value;
  readonly source: string;
  readonly file: string;
  /** Whether it only has its `!default`. */
  readonly isDefault: boolean;
}

/** Steps for one entry file. They end a loop or a recursion that Sass itself would never finish. */
const MOST_STEPS = 3_000_000;
const DEEPEST = 100;

/** What a run over the stylesheets gathers. */
export class Output {
  readonly evaluator = new Evaluator();
  readonly layers = new Layers();
  readonly properties: Property[] = [];
  /** The variable that wins under each name. */
  readonly variables = new Map<string, Binding>();
  /** Declarations of global variables that lost to another. */
  readonly overridden: Binding[] = [];
  /** Variables of a rule. */
  readonly locals: Binding[] = [];
  /** Imports of files that are not among the stylesheets. */
  readonly missing = new Set<string>();
  /** Files that nest too deeply or loop too long to be followed to their end. */
  readonly unfinished = new Set<string>();
  /** The names that a file left to others: it read them without a declaration, or gave them a `!default`. */
  readonly wanted = new Set<string>();
  /** How often a global variable was read or set. A function that adds nothing to it depends on its arguments alone. */
  globalUses = 0;
  /** The file that is being followed. */
  entry = '';
  private depth = 0;

  constructor(
    readonly files: Files,
    /** The variables of an earlier run, for files that a bundler joins without an import. */
    readonly earlier: ReadonlyMap<string, Binding> = new Map(),
  ) {}

  isExhausted(): boolean {
    return this.evaluator.steps > MOST_STEPS;
  }

  /** Does the work one level deeper, unless the limits are reached. */
  descend<Result>(file: string, work: () => Result): Result | undefined {
    this.evaluator.steps++;
    if (this.depth >= DEEPEST || this.isExhausted()) {
      this.unfinished.add(file);
      return undefined;
    }
    this.depth++;
    try {
      return work();
    } catch (error) {
      // Deep calls of deep expressions can fill the stack within both limits.
      if (!(error instanceof RangeError)) throw error;
      this.unfinished.add(file);
      return undefined;
    } finally {
      this.depth--;
    }
  }

  /** A variable that no import brings into reach. */
  ambient(name: string): Binding | undefined {
    this.wanted.add(name);
    return this.earlier.get(name) ?? this.variables.get(name);
  }

  /** Between files that do not load each other, a component's variable counts least, and then a default. */
  offer(key: string, binding: Binding): void {
    const rank = ({ file, isDefault }: Binding): number =>
      /\.(?:vue|svelte|astro)$/i.test(file) ? 0 : isDefault ? 1 : 2;
    const rival = this.variables.get(key);
    const wins = !rival || rank(binding) >= rank(rival);
    if (wins) this.variables.set(key, binding);
    if (rival) this.overridden.push(wins ? rival : binding);
  }

  declare(node: Declaration, place: Place, name: string, text: string | undefined, value?: Value, file?: string): void {
    const { entry } = this;
    const from = value?.kind === 'color' ? value.from : undefined;
    // Sass drops a declaration that is `null`.
    if (text === '' && value) return;
    this.properties.push({ name, text: text?.trim(), from, important: Boolean(node.important), place, entry, file });
  }
}
