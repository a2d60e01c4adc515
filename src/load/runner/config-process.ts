// The process that runs a watched config, once. It starts before it is needed, and then waits for its request.
// Its arguments are the config and the watcher's process id.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { decodeText } from '../../files/encoding.js';
import { type Inputs, readIfPresent } from '../../files/inputs.js';
import type { Problem } from '../../problems/problem.js';
import { loadConfig } from '../load-config.js';
import { compileModule } from '../modules/compile.js';
import { importerFor } from '../modules/node-loader.js';
import { thrownProblems } from '../thrown.js';
import { takeSnapshot } from './copy-exports.js';
import { endWithParent } from './end-with-parent.js';
import type { RunnerMessage, RunRequest } from './messages.js';
import { observeReads } from './observe-reads.js';

const [config, watcherId] = process.argv.splice(2) as [string, string];
endWithParent(Number(watcherId));

const post = (process.send as NonNullable<typeof process.send>).bind(process);
/** The callback keeps Node from raising an error if the watcher has gone. */
const send = (message: RunnerMessage): void => void post(message, undefined, undefined, () => {});
// In a build the config has no `process.send`, and it must not talk to the watcher here.
process.send = undefined;

const inputs: Inputs = new Map();
const describe = (error: unknown): readonly Problem[] => thrownProblems(error, config, inputs);

async function run({ cwd, env, ...options }: RunRequest): Promise<void> {
  // A dev server may have changed these since this process was started.
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  if (process.cwd() !== cwd) process.chdir(cwd);

  observeReads((file) => send({ type: 'read', file, bytes: readIfPresent(file) }));
  // While the channel keeps this process alive, a config that awaits in vain cannot be told from a slow one.
  process.channel?.unref();
  const { exported, problems, bundlerWouldDiffer } = await loadConfig(config, options, (file, bytes) => {
    inputs.set(file, bytes);
    send({ type: 'input', file, bytes });
  });
  // Ending a process takes CPU time, which the page needs for its repaint. So this one stays a moment longer.
  setTimeout(() => {}, 100);
  const snapshot = takeSnapshot(exported, describe);
  // This lets a promise that nobody handles be reported as a part of the run.
  await nextTurn();
  send({ type: 'done', snapshot, problems, bundlerWouldDiffer });
}

// Before anyone is waiting, load Node's ES module loader, and the config's parsers by compiling it without running it.
try {
  importerFor(import.meta.filename).resolve('node:fs');
  compileModule(decodeText(readIfPresent(config) as Buffer).text, config);
} catch {
  // The run itself reports whatever is wrong.
}

process.on('uncaughtException', (error) => send({ type: 'uncaught', problems: describe(error) }));
process.once('message', run);
