/** What is needed to find the processes of the user's command. It is plain data, since the guard gets it as JSON. */
export interface Command {
  readonly id: number;
  /** The process id of plab. */
  readonly parent: number;
  /** When it was started, in milliseconds since 1970. */
  readonly started: number;
  /** The name of an environment variable that only this command was given, and that its processes inherit. */
  readonly mark: string;
  /** Its process group, which is that of plab. Windows has none. */
  readonly group?: number;
}

export interface ListedProcess {
  readonly id: number;
  readonly parent: number;
  readonly started?: number;
}

/** These processes, and all that descend from them. */
export function withDescendants(roots: readonly ListedProcess[], all: readonly ListedProcess[]): number[] {
  const found = new Map(roots.map((root) => [root.id, root]));
  for (const { id, started = 0 } of found.values()) {
    // Windows keeps the id of a parent that has ended, and gives it out again. So an older process is not a child.
    const children = all.filter((each) => each.parent === id && (each.started ?? started) >= started);
    for (const child of children) found.set(child.id, child);
  }
  return [...found.keys()];
}
