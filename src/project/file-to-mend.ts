// After an error, webpack's loaders watch only the one file that the error names.
import { utimesSync } from 'node:fs';
import { attempt } from '../files/attempt.js';
import { changedSince, type Inputs } from '../files/inputs.js';
import { isError } from '../problems/problem.js';
import type { Project } from './project.js';

/** How often the files of a broken config are looked at. */
const CHECK_MS = 300;

/** The file that is most likely to be mended: the one that changed last, or else the one that the error names. */
export function fileToMend({ file, inputs, problems }: Project, before: Inputs): string {
  const suspects = [...changedSince(before), problems.find(isError)?.file];
  return suspects.find((suspect) => suspect !== undefined && inputs.get(suspect)) ?? file;
}

/** If the user mends the error in another file, this touches the watched one, so that the loader runs again. */
export function touchOnChange(inputs: Inputs, watched: string): NodeJS.Timeout {
  const timer = setInterval(() => {
    const changed = changedSince(inputs);
    if (changed.length === 0) return;
    clearInterval(timer);
    if (!changed.includes(watched)) attempt(() => utimesSync(watched, new Date(), new Date()));
  }, CHECK_MS);
  return timer.unref();
}
