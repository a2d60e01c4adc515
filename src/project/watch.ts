import { setTimeout as sleep } from 'node:timers/promises';
import { changedSince, type Inputs, readIfPresent } from '../files/inputs.js';
import type { LoadConfig } from '../load/load-config.js';
import { ConfigRunner } from '../load/runner/config-runner.js';
import { fileError, type Problem } from '../problems/problem.js';
import { buildProject, hasErrors, located, type Project } from './project.js';
import { type FileWatcher, watchFiles } from './watch-files.js';

interface WatchOptions {
  /** For the first build only. A later save may name a file that nobody has agreed to replace. */
  readonly force?: boolean;
  /** Asks the disk for changes, where it sends no events. */
  readonly poll?: boolean;
}

/** An editor may empty or remove a file before it writes it. This is how long that may last without being reported. */
const SAVING_MS = 100;

/** How often a build that could not write its outputs is tried again. */
const RETRY_MS = 1000;

/** The files whose change calls for a new build. A config may read its own outputs, and those are left out. */
export function watchedFilesOf({ inputs, reads = new Map(), files }: Project): Inputs {
  const outputs = new Set(files.flatMap(({ file, target }) => [file, target]));
  return new Map([...inputs, ...[...reads].filter(([file]) => !inputs.has(file) && !outputs.has(file))]);
}

function isOutdated(project: Project): boolean {
  return changedSince(watchedFilesOf(project)).length > 0;
}

/** Builds a project, and again whenever its config or a file it imports changes. Builds never overlap. */
export class ProjectWatcher {
  /** The latest build. */
  project!: Project;
  private readonly runner: ConfigRunner;
  private watcher?: FileWatcher;
  private queue = Promise.resolve();
  private pending?: { readonly done: Promise<void>; always: boolean };
  private retry?: NodeJS.Timeout;
  private closed = false;

  private constructor(
    private readonly file: string,
    private readonly options: WatchOptions,
    private readonly onBuild: (project: Project) => void,
  ) {
    this.runner = new ConfigRunner(file, (problems) => this.addProblems(problems));
  }

  /** Runs the config in a process of its own, as each of this watcher's builds does. */
  readonly load: LoadConfig = (file, options) => this.runner.load(file, options);

  /** Settles after the first build, when no later save can be missed. */
  static async start(
    file: string,
    options: WatchOptions,
    onBuild: (project: Project) => void,
  ): Promise<ProjectWatcher> {
    const watcher = new ProjectWatcher(file, options, onBuild);
    let project: Project;
    // A first run that hangs is stopped by a save, and that save is then built.
    do project = await buildProject(file, options.force, watcher.load);
    while (!project.definition && isOutdated(project));
    watcher.publish(project);
    watcher.queue = watcher.updateWatchedFiles();
    await watcher.queue;
    return watcher;
  }

  /** Builds if an input has changed, or with `always` in any case. Calls that arrive during a build share the next one. */
  refresh(always = false): Promise<void> {
    if (!this.pending) {
      this.queue = this.queue.then(async () => {
        const forced = this.pending?.always;
        this.pending = undefined;
        if (this.closed) return;
        if (forced || isOutdated(this.project)) await this.rebuild();
        await this.updateWatchedFiles();
      });
      this.pending = { done: this.queue, always };
    }
    this.pending.always ||= always;
    return this.pending.done;
  }

  async close(): Promise<void> {
    this.closed = true;
    this.runner.close();
    await this.queue;
    clearTimeout(this.retry);
    await this.watcher?.close();
  }

  /** Waits while `saving` holds, but no longer than a save may take. */
  private async waitOutSave(saving: () => boolean): Promise<void> {
    for (let waited = 0; waited < SAVING_MS && saving(); waited += 2) await sleep(2);
  }

  private async rebuild(): Promise<void> {
    const before = this.project;
    await this.waitOutSave(() =>
      [...watchedFilesOf(before)].some(([file, bytes]) => bytes?.length && !readIfPresent(file)?.length),
    );
    const project = await buildProject(this.file, false, this.load);
    if (this.closed) return;
    if (!project.palette) {
      // The file may be half written. If so, its next event is on the way, and this error is not shown.
      await this.waitOutSave(() => !isOutdated(project));
      if (isOutdated(project)) return void this.refresh(true);
    }
    const same = (a: Project, b: Project): boolean => JSON.stringify(a.problems) === JSON.stringify(b.problems);
    this.publish(project, hasErrors(project) && same(before, project) && !isOutdated(before));
  }

  private publish(project: Project, isRepeatedError = false): void {
    this.project = project;
    if (!isRepeatedError) this.onBuild(project);
    clearTimeout(this.retry);
    // The outputs could not be written. Freeing the disk or unlocking a file changes no input, so a timer tries again.
    if (project.palette && hasErrors(project)) this.retry = setTimeout(() => this.refresh(true), RETRY_MS);
  }

  /** Shows the latest build again, with problems that have come up since. */
  private addProblems(problems: readonly Problem[]): void {
    const show = (): void => {
      const { problems: known, files } = this.project;
      const isNew = ({ message }: Problem): boolean => !known.some((problem) => problem.message === message);
      const added = located({ ...this.project, problems: problems.filter(isNew) }).problems;
      if (added.length === 0 || this.closed) return;
      this.project = { ...this.project, problems: [...known, ...added] };
      this.onBuild({ ...this.project, files: files.map((file) => ({ ...file, state: 'current' })) });
    };
    // The build during which the problems came up may still be under way, and has to be shown first.
    setImmediate(() => this.queue.then(show));
  }

  /** Keeps the watcher on the files that the config now depends on. */
  private async updateWatchedFiles(): Promise<void> {
    const { definition } = this.project;
    const watched = this.watcher?.files ?? [];
    // A config that failed did not get to all of its imports.
    const wanted = new Set([...watchedFilesOf(this.project).keys(), ...(definition ? [] : watched)]);
    if (!this.watcher?.outdated && wanted.size === watched.length && watched.every((file) => wanted.has(file))) return;
    await this.watcher?.close();
    const onError = (error: unknown): void => {
      const message = `Changes cannot be watched: ${(error as Error).message}. Try --poll.`;
      this.onBuild({ ...this.project, problems: [...this.project.problems, fileError(this.file, message)] });
    };
    this.watcher = await watchFiles([...wanted], this.options.poll ?? false, () => this.refresh(), onError);
    // A save between the build and now raised no event.
    void this.refresh();
  }
}
