// The wording that init's notes and warnings share.

import { shortPath } from '../files/paths.js';
import { listOf } from '../problems/wording.js';
import { lineAt, type SourceFile } from './source/source-file.js';
import type { Value } from './source/values.js';

/** A list that names a few, and counts the rest. */
export function someOf(names: readonly string[]): string {
  return listOf(names, 'and', 3);
}

/** `src/a.css:3`, or the file alone. */
export function placeOf(file: string, line?: number): string {
  return line === undefined ? shortPath(file) : `${shortPath(file)}:${line}`;
}

/** The same for an offset in a parsed file. */
export function placeIn(source: SourceFile, offset: number): string {
  return placeOf(source.file, lineAt(source, offset));
}

/** The same for an expression of a script. */
export const placeOfValue = ({ source, node }: Value): string => placeIn(source, node.start);
