import { basename } from 'node:path';
import { type Problem, problemLines } from '../../problems/problem.js';
import type { Snapshot } from '../snapshot.js';
import { type Build, toPatch, toView } from '../view/palette-view.js';

/** A folder would tell of the machine, and a line number would make the file stale when a comment is added. */
function withoutPlace({ severity, path, message, file }: Problem): Problem {
  if (!file) return { severity, path, message };
  // The system's own words for a failed read quote the whole path.
  return { severity, path, message: message.split(file).join(basename(file)), file: basename(file) };
}

/** All that the page can show of a build. */
export function takeSnapshot(build: Build, configFile: string): Snapshot {
  const { brands, warnings } = build.palette;
  const noKnobs = new Map();
  const base = toView(build, noKnobs);
  return {
    status: { file: basename(configFile), errors: [], warnings: problemLines(warnings.map(withoutPlace), 'warning') },
    base: toPatch(undefined, base),
    brands: brands.map(({ name }) => {
      const { brands: _, ...changes } = toPatch(base, toView(build, noKnobs, name));
      return changes;
    }),
  };
}
