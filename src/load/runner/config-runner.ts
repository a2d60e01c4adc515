import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { changedSince, type Inputs, readIfPresent } from '../../files/inputs.js';
import { fileError, type Problem } from '../../problems/problem.js';
import type { LoadConfig, LoadedConfig, LoadOptions } from '../load-config.js';
import { restoreSnapshot } from './copy-exports.js';
import type { RunnerMessage, RunRequest } from './messages.js';

/** How often a run that has not ended is checked for a newer save. */
const CHECK_MS = 200;

/** The next process starts this long after a run, so that its start does not hold up the page's repaint. */
const START_NEXT_MS = 50;

/** Node's flags that change how modules load. Others, such as `--inspect`, are meant for this process alone. */
const SHARED_FLAGS = /^(--conditions=|--preserve-symlinks|--(no-)?experimental-[\w-]+$)/;

/**
 * Runs a config again and again, each time in a new process. So each run gives what a build gives, nothing that the
 * config does can end the watcher or a dev server around it, and a run that hangs can be stopped.
 */
export class ConfigRunner {
  /** The process for the next run. It is started ahead, so that a save does not wait for Node to start. */
  private next?: ChildProcess;
  private startNext?: NodeJS.Timeout;
  /** The process of the current or last run. A timer of the config's may keep it alive, and may still throw. */
  private latest?: ChildProcess;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  /** `onLateError` hears of an exception that nothing caught, after the run that caused it has ended. */
  constructor(
    private readonly file: string,
    private readonly onLateError: (problems: readonly Problem[]) => void,
  ) {}

  /** Runs the config, after any run that is under way. A run that is overtaken by a save gives an error. */
  readonly load: LoadConfig = (_file, options = {}) => {
    const result = this.queue.then(() => this.run(options));
    this.queue = result;
    return result;
  };

  close(): void {
    this.closed = true;
    clearTimeout(this.startNext);
    for (const child of [this.next, this.latest]) child?.kill('SIGKILL');
  }

  private startProcess(): ChildProcess {
    // The build makes this script from `config-process.ts`, and puts it beside the bundle.
    const child = fork(fileURLToPath(new URL('runner.cjs', import.meta.url)), [this.file, String(process.pid)], {
      execArgv: process.execArgv.filter((flag) => SHARED_FLAGS.test(flag)),
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    // One that fails to start ahead is not connected, and is passed over.
    return child.on('error', () => {});
  }

  private async run(options: LoadOptions): Promise<LoadedConfig> {
    const { file } = this;
    if (this.closed) return { file, inputs: new Map(), problems: [fileError(file, 'The watcher was closed.')] };
    clearTimeout(this.startNext);
    this.latest?.kill('SIGKILL');
    this.latest = this.next?.connected ? this.next : this.startProcess();
    // With `source`, the page's Save is trying out a text before writing it. Another run will follow at once.
    this.next = options.source ? this.startProcess() : undefined;
    const loaded = await this.runIn(this.latest, options);
    if (!this.closed) this.startNext = setTimeout(() => (this.next ??= this.startProcess()), START_NEXT_MS);
    return loaded;
  }

  private runIn(child: ChildProcess, options: LoadOptions): Promise<LoadedConfig> {
    const { file } = this;
    const onDisk = readIfPresent(file);
    const inputs: Inputs = new Map([[file, options.source ?? onDisk]]);
    /** A text that is tried out is not on the disk, so then only the config's own file is compared. */
    const expectedOnDisk: Inputs = options.source ? new Map([[file, onDisk]]) : inputs;
    const reads: Inputs = new Map();
    const warnings: Problem[] = [];
    let running = true;

    return new Promise((resolve) => {
      const finish = (outcome: Omit<LoadedConfig, 'file' | 'inputs'>): void => {
        running = false;
        clearInterval(checking);
        resolve({ file, inputs, reads, ...outcome });
      };
      const fail = (message: string): void => finish({ problems: [fileError(file, message)] });
      const checking = setInterval(() => {
        if (changedSince(expectedOnDisk).length === 0) return;
        fail('The config was still running when it changed.');
        child.kill('SIGKILL');
      }, CHECK_MS);

      child.on('message', (message: RunnerMessage) => {
        if (message.type === 'uncaught') {
          const problems = message.problems.map((problem): Problem => ({ ...problem, severity: 'warning' }));
          if (running) warnings.push(...problems);
          else this.onLateError(problems);
        } else if (message.type === 'done') {
          const { snapshot, problems, bundlerWouldDiffer } = message;
          finish({ exported: restoreSnapshot(snapshot), problems: [...problems, ...warnings], bundlerWouldDiffer });
        } else if (running) {
          (message.type === 'input' ? inputs : reads).set(message.file, message.bytes);
        }
      });
      child.on('close', (code, signal) => fail(`The config ended its process (${signal ?? `exit code ${code}`}).`));
      child.on('error', (error) => fail(`The config cannot be run: ${error.message}.`));
      child.send({ ...options, cwd: process.cwd(), env: { ...process.env } } satisfies RunRequest);
    });
  }
}
