import { toKeySource, toSource } from '../../../load/source/to-source.js';
import { printable } from '../../../problems/wording.js';
import type { Derived } from './derive.js';
import type { Entry } from './entries.js';

const WIDTH = 110;

function keySource(key: string): string {
  return /^(?:0|[1-9]\d{0,8})$/.test(key) ? key : toKeySource(key);
}

/** Objects are on one line from `inlineFrom` levels down, where they fit. */
function valueSource(value: Entry['value'], indent: string, inlineFrom: number): string {
  if (typeof value !== 'object') return toSource(value, "'");
  if (value.length === 0) return '{}';
  const members = value.map(
    (entry) => `${keySource(entry.key)}: ${valueSource(entry.value, `${indent}  `, inlineFrom - 1)}`,
  );
  const inline = `{ ${members.join(', ')} }`;
  if (inlineFrom <= 0 && inline.length < WIDTH - 30 && !inline.includes('\n')) return inline;
  const lines = value.map(({ comment }, index) => `${indent}  ${members[index]},${comment ? ` // ${comment}` : ''}\n`);
  return `{\n${lines.join('')}${indent}}`;
}

/** Names between commas, in lines of a comment. */
function wrap(names: readonly string[]): string {
  const lines = ['//  '];
  for (const name of names.map(printable)) {
    if ((lines.at(-1) as string).length + name.length > WIDTH) lines.push('//  ');
    lines[lines.length - 1] += ` ${name},`;
  }
  return lines
    .filter((line) => line !== '//  ')
    .join('\n')
    .slice(0, -1);
}

/** The config as a CommonJS module. */
export function toConfigSource({ config, palette, themes, brands, leftOut, unconnected }: Derived): string {
  const omitted = leftOut.map(([reason, names]) => `// ${reason}:\n${wrap(names)}`);
  const sections = [
    '// Palette Lab. Run `npx plab` for a page that follows this file as you save it.',
    `exports.config = ${valueSource(config, '', 1)};`,
    `exports.palette = ${valueSource(palette, '', 1)};`,
    ...(themes.length > 0 ? [`exports.themes = ${valueSource(themes, '', 2)};`] : []),
    ...(brands.length > 0 ? [`exports.brands = ${valueSource(brands, '', 4)};`] : []),
    ...unconnected.map(([reason, names]) => `// ${reason}:\n${wrap(names)}`),
    ...(omitted.length > 0 ? [`// Left out\n//\n${omitted.join('\n')}`] : []),
  ];
  return `${sections.join('\n\n')}\n`;
}

/** Entries as the object that their source gives. */
export function toObject(entries: readonly Entry[]): object {
  return Object.fromEntries(
    entries.map(({ key, value }) => [key, typeof value === 'object' ? toObject(value) : value]),
  );
}
