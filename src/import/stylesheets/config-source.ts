import starter from '../../../templates/starter.cjs?raw';
import { toKeySource, toSource } from '../../load/source/to-source.js';
import { listOf, printable } from '../../problems/wording.js';
import type { Derived, DerivedEntry } from './derive.js';

const HEADINGS: Record<DerivedEntry['origin'], string> = {
  variable: 'From variables. Each gets five shades and five tints, unless it says otherwise.',
  series: 'Numbered variables, kept exact. One entry with `scale: true` could make a whole series.',
  alias: 'Variables that are other names for those above.',
  unnamed: 'Colors that no variable holds, named after the nearest CSS color.',
};

function valueSource({ base, plain }: DerivedEntry): string {
  const color = toSource(base.replace(/\s+/g, ' '), "'");
  return plain ? `{ base: ${color}, gradations: 0 }` : color;
}

function entrySource(entry: DerivedEntry): string {
  const notes = [
    ...(entry.was === undefined ? [] : [`was ${printable(entry.was)}`]),
    ...(entry.uses === undefined ? [] : [entry.uses === 1 ? 'used once' : `used ${entry.uses} times`]),
    ...(entry.folded.length > 0 ? [`also for ${printable(listOf(entry.folded, 'and', 3))}`] : []),
  ];
  return `  ${toKeySource(entry.name)}: ${valueSource(entry)},${notes.length > 0 ? ` // ${notes.join('; ')}` : ''}`;
}

/** A CommonJS config, with the starter's settings and the derived palette. */
export function toConfigSource({ entries, omitted }: Derived): string {
  const sections = Object.entries(HEADINGS).flatMap(([origin, heading]) => {
    const lines = entries.filter((entry) => entry.origin === origin).map(entrySource);
    return lines.length > 0 ? [`  // ${heading}`, ...lines].join('\n') : [];
  });
  const left = [
    ...(omitted.aliases > 0 ? [`${omitted.aliases} more aliases, mostly of components`] : []),
    ...(omitted.unnamed > 0 ? [`${omitted.unnamed} rarer colors`] : []),
  ];
  if (left.length > 0)
    sections.push(`  // Left out: ${left.join(', and ')}. \`plab scan\` lists every hard-coded color.`);
  return `${starter.slice(0, starter.indexOf('exports.palette'))}exports.palette = {\n${sections.join('\n\n')}\n};\n`;
}
