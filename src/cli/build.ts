import { shortPath } from '../files/paths.js';
import { findConfig } from '../load/find.js';
import { plural, quote } from '../problems/wording.js';
import { buildProject, hasErrors, type Project } from '../project/project.js';
import type { ProjectWatcher } from '../project/watch.js';
import type { Invocation, Program } from './arguments.js';
import { print, printError, printProblems, styled } from './terminal.js';

export function printBuild(project: Project): void {
  printProblems(project.problems);
  if (!project.palette || hasErrors(project)) return;
  const { families } = project.palette;
  const swatches = families.reduce((sum, family) => sum + family.swatches.length, 0);
  const counts = `${plural(families.length, 'family', 'families')}, ${plural(swatches, 'swatch', 'swatches')}`;
  const written = project.files.filter(({ state }) => state !== 'current').map(({ file }) => shortPath(file));
  const idle = project.files.length > 0 ? 'the outputs are up to date' : 'no output is turned on';
  print(`${styled('green', 'built')} ${counts}: ${written.length > 0 ? `wrote ${written.join(', ')}` : idle}`);
}

/**
 * After a failed first build, the user's program would show old colors or none. This then says so, and gives `true`.
 */
export function refusesToStart({ project }: ProjectWatcher, program?: Program): boolean {
  if (!program || !hasErrors(project)) return false;
  printError(`The build failed, so ${quote(program[0])} was not started.`);
  return true;
}

/** Goes on watching. With a program of the user's, that lasts until the program ends, and its exit code is given. */
export async function keepWatching(watcher: ProjectWatcher, program?: Program): Promise<number | undefined> {
  print(`Watching ${shortPath(watcher.project.file)}. Press Ctrl+C to stop.`);
  if (!program) return undefined;
  const { runBeside } = await import('./beside/run-beside.js');
  const code = await runBeside(program);
  await watcher.close();
  return code;
}

export async function build({ flags, program }: Invocation): Promise<number | undefined> {
  const file = findConfig(flags);
  if (flags.watch) {
    const { ProjectWatcher } = await import('../project/watch.js');
    const watcher = await ProjectWatcher.start(file, flags, printBuild);
    return refusesToStart(watcher, program) ? 1 : keepWatching(watcher, program);
  }
  const project = await buildProject(file, flags.force);
  printBuild(project);
  return hasErrors(project) ? 1 : 0;
}
