import { shortPath } from '../files/paths.js';
import { findConfig } from '../load/find.js';
import { plural } from '../problems/wording.js';
import { buildProject, hasErrors, type Project } from '../project/project.js';
import type { Invocation } from './arguments.js';
import { print, printProblems, styled } from './terminal.js';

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

export async function build({ flags }: Invocation): Promise<number | undefined> {
  const file = findConfig(flags);
  if (flags.watch) {
    const { ProjectWatcher } = await import('../project/watch.js');
    await ProjectWatcher.start(file, flags, printBuild);
    print(`Watching ${shortPath(file)}. Press Ctrl+C to stop.`);
    return undefined;
  }
  const project = await buildProject(file, flags.force);
  printBuild(project);
  return hasErrors(project) ? 1 : 0;
}
