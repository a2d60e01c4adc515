import help from '../../templates/help.txt?raw';
import { KIT_NAMES } from '../kits/kits.js';
import { PaletteError } from '../problems/problem.js';
import { listOf } from '../problems/wording.js';
import { type CommandName, type Invocation, parseArguments, UsageError } from './arguments.js';
import { build } from './build.js';
import { print, printError, printProblems } from './terminal.js';

/** Gives the exit code, or `undefined` if it goes on watching. */
type Command = (invocation: Invocation) => Promise<number | undefined>;

/** Loaded on demand, so that a build pays for no server, watcher or CSS parser. */
const COMMANDS: Record<CommandName, () => Promise<Command>> = {
  build: async () => build,
  preview: async () => (await import('./preview.js')).preview,
  check: async () => (await import('./check.js')).check,
  init: async () => (await import('./init.js')).init,
  show: async () => (await import('./show.js')).show,
  audit: async () => (await import('./audit.js')).audit,
  scan: async () => (await import('./scan.js')).scan,
};

export async function run(args: string[]): Promise<number | undefined> {
  // Signals end a process at once by default, except for the first process of a container.
  if (process.pid === 1) process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  try {
    const invocation = parseArguments(args);
    if (invocation.flags.help || invocation.flags.version) {
      print(invocation.flags.help ? help.replace('{kits}', listOf(KIT_NAMES, 'or')).trimEnd() : PACKAGE_VERSION);
      return 0;
    }
    const command = await COMMANDS[invocation.command]();
    return await command(invocation);
  } catch (error) {
    if (error instanceof UsageError) {
      printError(`${error.message} See plab --help.`);
      return 2;
    }
    if (!(error instanceof PaletteError)) throw error;
    printProblems(error.problems);
    return 1;
  }
}
