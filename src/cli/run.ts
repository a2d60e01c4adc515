import { PaletteError } from '../problems/problem.js';
import { checkCommandLine, type Invocation, readCommandLine, UsageError } from './arguments.js';
import { build } from './build.js';
import type { CommandName } from './commands.js';
import { print, printError, printProblems } from './terminal.js';

/** Gives the exit code, or `undefined` if it goes on watching. */
type Runner = (invocation: Invocation) => Promise<number | undefined>;

/** Loaded on demand, so that a build pays for no server, watcher or CSS parser. */
const RUNNERS: Record<CommandName, () => Promise<Runner>> = {
  build: async () => build,
  preview: async () => (await import('./preview.js')).preview,
  check: async () => (await import('./check.js')).check,
  init: async () => (await import('./init.js')).init,
  show: async () => (await import('./show.js')).show,
  audit: async () => (await import('./audit.js')).audit,
  recolor: async () => (await import('./recolor.js')).recolor,
  scan: async () => (await import('./scan.js')).scan,
};

async function helpFor(command: CommandName | undefined): Promise<string> {
  const { commandHelp, overview } = await import('./help.js');
  return command ? commandHelp(command) : overview();
}

export async function run(args: string[]): Promise<number | undefined> {
  // Signals end a process at once by default, except for the first process of a container.
  if (process.pid === 1) process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  const line = readCommandLine(args);
  try {
    const request = checkCommandLine(line);
    if (request === 'help' || request === 'version') {
      print(request === 'help' ? await helpFor(line.named) : PACKAGE_VERSION);
      return 0;
    }
    const runner = await RUNNERS[request.command]();
    return await runner(request);
  } catch (error) {
    if (error instanceof UsageError) {
      const { explainDroppedDashes } = await import('./yarn.js');
      printError(
        explainDroppedDashes(args) ?? `${error.message} See plab ${line.named ? `${line.named} ` : ''}--help.`,
      );
      return 2;
    }
    if (!(error instanceof PaletteError)) throw error;
    printProblems(error.problems);
    return 1;
  }
}
