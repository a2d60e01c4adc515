// The text of `THIRD-PARTY-LICENSES.txt`. Minifying drops the comments of bundled code, so their notices are kept here.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseSync } from 'rolldown/utils';

const LICENSE_FILE = /^(licen[sc]e|copying|notice)|third.?party/i;
const LEGAL_COMMENT = /\/[*/]!|@preserve|copyright|\(c\) *\d|©|licen[sc]e|public domain|permission is hereby/i;

/** The comments in a file. Those with no code between them count as one, since a license has paragraphs. */
function commentsIn(file, code) {
  const spans = [];
  for (const { start, end } of parseSync(file, code).comments) {
    const last = spans.at(-1);
    if (last && code.slice(last.end, start).trim() === '') last.end = end;
    else spans.push({ start, end });
  }
  return spans.map(({ start, end }) => code.slice(start, end));
}

/** A package's license files, and then each legal comment in those of its files that are bundled. */
function noticesOf(folder, bundledFiles) {
  const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').trim();
  const licenses = readdirSync(folder).filter((name) => LICENSE_FILE.test(name));
  if (licenses.length === 0) throw new Error(`${folder} has no license file, so it cannot be bundled.`);
  const comments = bundledFiles.flatMap((file) => commentsIn(file, read(file)));
  return new Set([
    ...licenses.map((name) => read(path.join(folder, name))),
    ...comments.filter((comment) => LEGAL_COMMENT.test(comment)),
  ]);
}

/** `files` are the paths of all that was bundled. Those outside `node_modules` are the project's own. */
export function thirdPartyLicenses(files) {
  const packages = new Map();
  for (const file of [...new Set(files)].sort()) {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/')) ?? [];
    if (folder) packages.set(folder, { name, files: [...(packages.get(folder)?.files ?? []), file] });
  }
  const sections = [...packages].map(([folder, { name, files }]) => [name, ...noticesOf(folder, files)].join('\n\n'));
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
