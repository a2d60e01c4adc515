import { createHash } from 'node:crypto';
import { BIOME_OFF, MARK } from '../../emit/mark.js';
import { readPageFile } from '../page-files.js';
import { SNAPSHOT_ID } from '../snapshot.js';
import type { Build } from '../view/palette-view.js';
import { takeSnapshot } from './take-snapshot.js';

// A formatter must leave the page alone: the browser runs the script only while it has its hash. Biome takes the
// markup, the styles and the script for three files, and would format data that has the type of JSON.
const HEADER = [MARK, ...BIOME_OFF].map((line) => `<!-- ${line} -->\n`).join('');
const CODE_HEADER = BIOME_OFF.map((line) => `\n/* ${line} */`).join('');

/** Engines may differ in the last digits of a power, and the bytes must not. */
const DIGITS = 10;

/** With no `<` in it, no name can end the element or open a comment. */
function toInlineJson(data: unknown): string {
  const shorten = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(DIGITS)) : value;
  return JSON.stringify(data, shorten).replaceAll('<', '\\u003c');
}

/** Allows the one script, and no request of any kind. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  const allowed = `script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
  return `default-src 'none'; ${allowed}; base-uri 'none'; form-action 'none'`;
}

/** The preview as one file that needs nothing else. */
export function toHtml(build: Build, configFile: string): string {
  const icon = `data:image/svg+xml;base64,${Buffer.from(readPageFile('icon.svg')).toString('base64')}`;
  const read = (name: string): string => readPageFile(name).replaceAll('icon.svg', icon).trim();
  const script = `${CODE_HEADER}\n${read('page.js').replace(/<(?=\/script|!--)/gi, '\\x3c')}`;
  const snapshot = toInlineJson(takeSnapshot(build, configFile));

  const replacements: Record<string, string> = {
    '<html': '<!-- prettier-ignore -->\n<html',
    '<title>': `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">\n    <title>`,
    '<link rel="stylesheet" href="page.css">': `<style>${CODE_HEADER}\n${read('page.css')}\n</style>`,
    '<script type="module" src="page.js"></script>': [
      `<script type="module">${script}</script>`,
      `<script type="text/plain" id="${SNAPSHOT_ID}">${snapshot}</script>`,
    ].join('\n    '),
  };
  // In one pass, so that nothing that was put in is searched again.
  const tags = new RegExp(Object.keys(replacements).join('|'), 'g');
  return `${HEADER}${read('index.html').replace(tags, (tag) => replacements[tag] as string)}\n`;
}
