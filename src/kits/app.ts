/** A hand-written file of an app. */
export interface SourceFile {
  readonly file: string;
  /** Its text, with blanks in the place of its comments, so that lines keep their numbers. */
  readonly code: string;
}

/**
 * What `plab init` can ask about the user's app. Paths start at the app's root. What cannot be read counts as absent.
 */
export interface App {
  /** Whether its `package.json` names this dependency. */
  uses(dependency: string): boolean;
  /** The major version that is installed, or else the one that `package.json` asks for. */
  majorOf(dependency: string): number | undefined;
  has(path: string): boolean;
  json(path: string): unknown;
  source(path: string): SourceFile | undefined;
  /** The likeliest entry among the files that have such a name, and such code. */
  find(name: RegExp, code?: RegExp): SourceFile | undefined;
}

/** The string at some keys of parsed JSON, if there is one. */
export function textAt(json: unknown, ...keys: string[]): string | undefined {
  const value = keys.reduce((parent, key) => Object(parent)[key], json);
  return typeof value === 'string' ? value : undefined;
}
