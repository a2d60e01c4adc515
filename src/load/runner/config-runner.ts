import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { changedSince, type Inputs, readIfPresent } from '../../files/inputs.js';
import { fileError, type Problem } from '../../problems/problem.js';
import type { LoadedConfig, LoadOptions } from '../load-config.js';
import { restoreSnapshot } from './copy-exports.js';
import type { RunnerMessage, RunRequest } from './messages.js';

/** How often a run that has not ended is checked for a newer save. */
const CHECK_MS = 200;

/** A spent process is replaced after this long, so that starting the next does not hold up the page. */
const REPLACE_MS = 50;

/** Node's flags that change how modules load. Others, such as `--inspect`, are meant for this process alone. */
const SHARED_FLAGS = /^(--conditions=|--preserve-symlinks|--(no-)?experimental-[\w-]+$)/;

/**
 * Runs a config again and again, in another process. So nothing that the config does can end the watcher or a dev
 * server around it, and a run that hangs can be stopped. The process is kept for the next run only if this one has
 * left nothing in it: each run then gives what a new start of Node would give.
 */
export class ConfigRunner {
  /** Waits for a run. */
  private ready?: ChildProcess;
  /** Is running, or has run last. It may still fail in what it left behind. */
  private latest?: ChildProcess;
  private replacing?: NodeJS.Timeout;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  /** `onLate` hears of an exception that nothing caught, after the run that caused it has ended. */
  constructor(
    private readonly file: string,
    private readonly onLate: (problems: readonly Problem[]) => void,
  ) {}

  /** Runs the config, or `source` in its place. A run that is overtaken by a save gives an error. */
  load(options: LoadOptions = {}): Promise<LoadedConfig> {
    const result = this.queue.then(() => this.run(options));
    this.queue = result;
    return result;
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.replacing);
    for (const child of [this.ready, this.latest]) child?.kill('SIGKILL');
  }

  private start(): ChildProcess {
    // The build puts this script beside the bundle.
    const child = fork(fileURLToPath(new URL('runner.cjs', import.meta.url)), [this.file], {
      execArgv: process.execArgv.filter((flag) => SHARED_FLAGS.test(flag)),
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    return child.on('error', () => {});
  }

  private run({ source, likeBundler }: LoadOptions): Promise<LoadedConfig> {
    const { file } = this;
    const inputs: Inputs = new Map([[file, source ?? readIfPresent(file)]]);
    const reads: Inputs = new Map();
    const failure = (message: string): LoadedConfig => ({ file, inputs, reads, problems: [fileError(file, message)] });
    if (this.closed) return Promise.resolve(failure('The watcher was closed.'));

    clearTimeout(this.replacing);
    const child = this.ready?.connected ? this.ready : this.start();
    if (this.latest !== child) this.latest?.kill('SIGKILL');
    this.ready = undefined;
    this.latest = child;

    return new Promise((resolve) => {
      const strays: Problem[] = [];
      let running = true;
      const finish = (loaded: LoadedConfig, spent: boolean): void => {
        if (!running) return;
        running = false;
        clearInterval(checking);
        if (!spent) this.ready = child;
        else if (!this.closed) this.replacing = setTimeout(() => (this.ready = this.start()), REPLACE_MS);
        resolve(loaded);
      };
      const onDisk = source ? new Map([[file, readIfPresent(file)]]) : [];
      const checking = setInterval(() => {
        if (changedSince(new Map([...inputs, ...onDisk])).length === 0) return;
        finish(failure('The config was still running when it changed.'), true);
        child.kill('SIGKILL');
      }, CHECK_MS);

      const onMessage = (message: RunnerMessage): void => {
        if (message.type === 'stray') {
          const warnings = message.problems.map((problem): Problem => ({ ...problem, severity: 'warning' }));
          if (running) strays.push(...warnings);
          else this.onLate(warnings);
        } else if (message.type === 'done') {
          const exported = restoreSnapshot(message.snapshot);
          const { bundlerWouldDiffer } = message;
          finish(
            { file, inputs, reads, exported, bundlerWouldDiffer, problems: [...message.problems, ...strays] },
            message.spent,
          );
        } else if (running) {
          (message.type === 'input' ? inputs : reads).set(message.file, message.bytes);
        }
      };
      for (const event of ['message', 'close', 'error']) child.removeAllListeners(event);
      child.on('message', onMessage);
      child.on('close', (code, signal) =>
        finish(failure(`The config ended its process (${signal ?? `exit code ${code}`}).`), true),
      );
      child.on('error', (error) => finish(failure(`The config cannot be run: ${error.message}.`), true));
      child.send({ file, source, likeBundler, cwd: process.cwd(), env: { ...process.env } } satisfies RunRequest);
    });
  }
}
