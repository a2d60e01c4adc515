import { dirname } from 'node:path';
import type { Root } from 'postcss';
import { attempt } from '../../files/attempt.js';
import { decodeText, encodeText } from '../../files/encoding.js';
import { readIfPresent } from '../../files/inputs.js';
import { realPath, shortPath } from '../../files/paths.js';
import { filesAt } from './addresses.js';
import type { SiteFile } from './list-site.js';
import { type OriginOf, originsIn } from './origins.js';
import { OUR_PREFIX, parseCode } from './recolor-code.js';
import { inlineMapOf, mapAddressOf, recolorSheet } from './recolor-sheet.js';
import { type Recoloring, recolorTree } from './recolor-tree.js';
import { type Step, shiftMap } from './shift-map.js';
import type { Site } from './site.js';

interface MapFile {
  readonly path: string;
  readonly bytes: Buffer;
}

function mapFileOf(text: string, from: string): MapFile | undefined {
  const url = mapAddressOf(text)?.url;
  for (const path of url ? filesAt(url, from) : []) {
    const bytes = readIfPresent(path);
    if (bytes) return { path, bytes };
  }
  return undefined;
}

function shiftMapFile({ path, bytes }: MapFile, steps: readonly Step[], file: SiteFile, site: Site): void {
  const real = realPath(path);
  const decoded = decodeText(bytes);
  const text = attempt(() => shiftMap(decoded.text, steps));
  const after = text === undefined ? undefined : encodeText({ ...decoded, text });
  const other = site.rewrites.get(real);
  if (!after) site.warn(path, `This is not a valid source map, so it was not updated for ${shortPath(file.path)}.`);
  else if (!other) site.rewrites.set(real, { before: bytes, after });
  else if (!other.after.equals(after))
    site.warn(file.path, "Its source map is another stylesheet's, and fits that one.");
}

/** The new text of a CSS file. Its source map, if that is a file, is added to the site. Throws a `CodeError`. */
export function recolorSiteStylesheet(before: string, file: SiteFile, recoloring: Recoloring, site: Site): string {
  const map = mapFileOf(before, file.path);
  if (map) site.maps.set(file.real, map.path);
  const { isKeptFile, onTree } = recoloring;
  const isKept = isKeptFile?.(file.path) || isKeptFile?.(file.real);
  if (isKept) site.tally.keptFiles++;
  if (isKept && !before.includes(OUR_PREFIX)) {
    // Such a file need not even parse.
    attempt(() => onTree?.(parseCode(before)));
    return before;
  }

  const here: OriginOf = ({ source }) => ({ file: file.path, line: source?.start?.line });
  const recolor = (root: Root, restoring: Step): void => {
    // `keep` may name a file that was compiled into this one.
    const json = isKeptFile && (map ? decodeText(map.bytes).text : inlineMapOf(before));
    const restored = json && attempt(() => shiftMap(json, [restoring]));
    const originOf = restored ? originsIn(restored, dirname(map?.path ?? file.path)) : here;
    site.tally.add(recolorTree(root, recoloring, originOf), here);
  };
  const { text, steps } = recolorSheet(before, isKept ? (root) => onTree?.(root) : recolor);
  if (map && steps.length > 0) shiftMapFile(map, steps, file, site);
  return text;
}
