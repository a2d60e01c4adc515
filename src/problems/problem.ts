/** Where a value sits in the config: `['palette', 'accent', 'mix', 0]`. */
export type Path = readonly (string | number)[];

/** A line of source, and the part of it that a problem is about. */
export interface Excerpt {
  readonly line: number;
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** Something wrong with a project. An error stops the build, and a warning does not. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The config key that it is about. Empty for a problem with a whole file. */
  readonly path: Path;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** @internal */
  readonly excerpt?: Excerpt;
  /** @internal Whether the last key of `path` is at fault, and not its value. */
  readonly aboutKey?: boolean;
  /** If the config's own code threw an exception: the lines of the stack trace that lie in that code. */
  readonly stack?: string;
  /** The name of a brand, if the problem only comes up with that brand's colors. */
  readonly brand?: string;
  /** Marks an unmet contrast rule, which is a warning in a build and a failure in a check. */
  readonly code?: 'contrast';
}

/** A list of problems shows this many of each severity, and counts the rest. */
export const MOST_SHOWN = 20;

export function isError(problem: Problem): boolean {
  return problem.severity === 'error';
}

export function fileError(file: string, message: string): Problem {
  return { severity: 'error', path: [], file, message };
}

export function warningAt(file: string, line: number | undefined, message: string): Problem {
  return { ...fileError(file, message), line, severity: 'warning' };
}

/** `palette.accent.mix[0]`, or `palette["Sea Green"].base`. */
export function formatPath(path: Path): string {
  const parts = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`;
    if (!/^[\w$\xc0-\u1fff-]{1,60}$/.test(key)) return `[${JSON.stringify(key.slice(0, 60))}]`;
    return index === 0 ? key : `.${key}`;
  });
  return parts.join('');
}

/** One line: the file and line where known, the key, and the message. */
export function formatProblem({ file, line, column, path, message }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return [place, formatPath(path), message].filter(Boolean).join(': ');
}

/** Errors first, at most `MOST_SHOWN` of each severity, and a sentence that counts what was left out. */
export function shortList(problems: readonly Problem[]): { shown: Problem[]; rest?: string } {
  const groups = (['error', 'warning'] as const).map((severity) => {
    const all = problems.filter((problem) => problem.severity === severity);
    const more = all.length - MOST_SHOWN;
    return { shown: all.slice(0, MOST_SHOWN), more: more > 0 && `${more} more ${severity}${more > 1 ? 's' : ''}` };
  });
  const counts = groups.flatMap((group) => group.more || []);
  return {
    shown: groups.flatMap((group) => group.shown),
    rest: counts.length > 0 ? `… and ${counts.join(' and ')}.` : undefined,
  };
}

/** The short list as plain lines. */
export function problemLines(problems: readonly Problem[], severity: Problem['severity']): string[] {
  const { shown, rest } = shortList(problems.filter((problem) => problem.severity === severity));
  return [...shown.map(formatProblem), ...(rest ? [rest] : [])];
}

/** Thrown when a config or a build has errors. The message lists them, and `problems` holds every one. */
export class PaletteError extends Error {
  override readonly name = 'PaletteError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problemLines(problems, 'error').join('\n'));
    this.problems = problems;
  }
}
