// The process in which a watched config runs. Its argument is the config.
import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { decodeText } from '../../files/encoding.js';
import { type Inputs, readIfPresent } from '../../files/inputs.js';
import type { Problem } from '../../problems/problem.js';
import { loadConfig } from '../load-config.js';
import { compileModule } from '../modules/compile.js';
import { thrownProblems } from '../thrown.js';
import { takeSnapshot } from './copy-exports.js';
import type { RunnerMessage, RunRequest } from './messages.js';
import { spyOnReads } from './observe-reads.js';

const config = process.argv.splice(2)[0] as string;
const post = (process.send as NonNullable<typeof process.send>).bind(process);
const send = (message: RunnerMessage): void => void post(message, undefined, undefined, () => {});
// The channel is not the config's.
process.send = undefined;

const inputs: Inputs = new Map();
const reads = new Set<string>();
const describe = (error: unknown): readonly Problem[] => thrownProblems(error, config, inputs);

/** What a run can leave behind without loading a package: globals, modules, listeners, timers and the like. */
function traces(): string {
  const waiting = process
    .getActiveResourcesInfo()
    .filter((kind) => !/^(Pipe|TTY|Write|SimpleWrite|Immediate)/.test(kind));
  return String([
    Reflect.ownKeys(globalThis).length,
    Object.keys(createRequire(config).cache).length,
    process.eventNames().map((name) => process.listenerCount(name)),
    waiting,
  ]);
}

async function run({ file, cwd, env, ...options }: RunRequest): Promise<void> {
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  if (process.cwd() !== cwd) process.chdir(cwd);
  inputs.clear();
  reads.clear();

  const before = traces();
  let spent = false;
  // With only the channel keeping this process alive, a config that awaits in vain could not be told from a slow one.
  process.channel?.unref();
  const { exported, problems, bundlerWouldDiffer } = await loadConfig(file, options, {
    onInput(input, bytes) {
      inputs.set(input, bytes);
      send({ type: 'input', file: input, bytes });
    },
    onPackage() {
      spent = true;
    },
  });
  process.channel?.ref();
  const snapshot = takeSnapshot(exported, describe);
  await nextTurn();
  send({ type: 'done', snapshot, problems, bundlerWouldDiffer, spent: spent || traces() !== before });
}

// Compiling the config once loads the parsers that it needs, before anyone is waiting.
try {
  compileModule(decodeText(readIfPresent(config) as Buffer).text, config);
} catch {}

spyOnReads((file) => {
  if (!reads.has(file) && !file.startsWith(import.meta.dirname))
    send({ type: 'read', file, bytes: readIfPresent(file) });
  reads.add(file);
});
process.on('uncaughtException', (error) => send({ type: 'stray', problems: describe(error) }));
process.on('disconnect', () => process.exit());
process.on('message', run);
