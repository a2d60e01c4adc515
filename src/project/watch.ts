import { setTimeout as sleep } from 'node:timers/promises';
import { type Inputs, readIfPresent } from '../load/load-config.js';
import { fileError } from '../problems/problem.js';
import { buildProject, hasErrors, type Project } from './project.js';
import { type FileWatcher, watchFiles } from './watch-files.js';

export interface WatchOptions {
  readonly force?: boolean;
  /** Asks the disk for changes, where it sends no events. */
  readonly poll?: boolean;
}

/** An editor may empty or remove a file before it writes it. This is how long that may last without being reported. */
const SAVING_MS = 100;

/** How often a build that could not write its outputs is tried again. */
const RETRY_MS = 1000;

function sameBytes(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

function changedSince(inputs: Inputs): boolean {
  return [...inputs].some(([file, bytes]) => !sameBytes(bytes, readIfPresent(file)));
}

/** Builds a project, and again whenever its config or a file it imports changes. Builds never overlap. */
export class ProjectWatcher {
  /** The latest build. */
  project!: Project;
  private watcher?: FileWatcher;
  private queue = Promise.resolve();
  private pending?: { readonly done: Promise<void>; always: boolean };
  private retry?: NodeJS.Timeout;
  private closed = false;

  private constructor(
    private readonly file: string,
    private readonly options: WatchOptions,
    private readonly onBuild: (project: Project) => void,
  ) {}

  /** Settles after the first build, when no later save can be missed. */
  static async start(
    file: string,
    options: WatchOptions,
    onBuild: (project: Project) => void,
  ): Promise<ProjectWatcher> {
    const watcher = new ProjectWatcher(file, options, onBuild);
    watcher.adopt(await buildProject(file, options.force));
    watcher.queue = watcher.follow();
    await watcher.queue;
    return watcher;
  }

  /** Builds if an input has changed, or `always`. Calls that arrive during a build share the next one. */
  refresh(always = false): Promise<void> {
    if (!this.pending) {
      this.queue = this.queue.then(async () => {
        const forced = this.pending?.always;
        this.pending = undefined;
        if (this.closed) return;
        if (forced || changedSince(this.project.inputs)) await this.rebuild();
        await this.follow();
      });
      this.pending = { done: this.queue, always };
    }
    this.pending.always ||= always;
    return this.pending.done;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.queue;
    clearTimeout(this.retry);
    await this.watcher?.close();
  }

  /** Waits while `saving` holds, but no longer than a save may take. */
  private async outwait(saving: () => boolean): Promise<void> {
    for (let waited = 0; waited < SAVING_MS && saving(); waited += 2) await sleep(2);
  }

  private async rebuild(): Promise<void> {
    const before = this.project;
    await this.outwait(() => [...before.inputs].some(([file, bytes]) => bytes?.length && !readIfPresent(file)?.length));
    const project = await buildProject(this.file, this.options.force);
    if (!project.palette) {
      // The file may be half written. If so, its next event is on the way, and the error is nobody's concern.
      await this.outwait(() => !changedSince(project.inputs));
      if (changedSince(project.inputs)) return void this.refresh(true);
    }
    const same = (a: Project, b: Project): boolean => JSON.stringify(a.problems) === JSON.stringify(b.problems);
    this.adopt(project, hasErrors(project) && same(before, project) && !changedSince(before.inputs));
  }

  private adopt(project: Project, repeated = false): void {
    this.project = project;
    if (!repeated) this.onBuild(project);
    clearTimeout(this.retry);
    // Making room on a disk or a file writable saves no config, so nothing else would start the next build.
    if (project.palette && hasErrors(project)) this.retry = setTimeout(() => this.refresh(true), RETRY_MS);
  }

  /** Keeps the watcher on the files that the config now depends on. */
  private async follow(): Promise<void> {
    const { inputs, definition } = this.project;
    const watched = this.watcher?.files ?? [];
    // A config that failed did not get to all of its imports.
    const wanted = new Set([...inputs.keys(), ...(definition ? [] : watched)]);
    if (!this.watcher?.outdated && wanted.size === watched.length && watched.every((file) => wanted.has(file))) return;
    await this.watcher?.close();
    const onError = (error: unknown): void => {
      const message = `Changes cannot be watched: ${(error as Error).message}. Try --poll.`;
      this.onBuild({ ...this.project, problems: [...this.project.problems, fileError(this.file, message)] });
    };
    this.watcher = watchFiles([...wanted], this.options.poll ?? false, () => this.refresh(), onError);
    await this.watcher.ready;
    // A save between the build and now raised no event.
    void this.refresh();
  }
}
