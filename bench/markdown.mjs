// Reads the examples in the docs, for the tests that run them and for the pictures beside them, and writes the figures.
import { readFileSync, writeFileSync } from 'node:fs';

const FIGURES = 'docs/internals/figures.md';

/**
 * The fenced blocks of a page. `file` is the name in a block's first comment. JSON has no comments, so there it is the
 * name that ends the sentence before. `image` is the picture that follows a block, if one does.
 */
export function blocksOf(markdown) {
  const blocks = markdown.matchAll(
    /(?:`([^`\n]+)`:\n\n)?^```(\w+)\n(.*?)^```\n(?:\n!\[[^\]]*\]\(\.\.\/(images\/[\w-]+\.svg)\))?/gms,
  );
  return Array.from(blocks, ([, namedBefore, language, code, image]) => {
    const file = language === 'json' ? namedBefore : /^(?:\/\/|\/\*|<!--|#) (\S+)(?: \*\/| -->)?\n/.exec(code)?.[1];
    return { language, code, file, image };
  });
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` on the page of figures. */
export function writeFigure(name, text) {
  const section = new RegExp(`(<!-- ${name} -->\\n).*?(<!-- /${name} -->)`, 's');
  const page = readFileSync(FIGURES, 'utf8');
  if (!section.test(page)) throw new Error(`${FIGURES} has no section ${name}.`);
  writeFileSync(
    FIGURES,
    page.replace(section, (_, start, end) => `${start}${text}\n${end}`),
  );
}

/** The share of the items that pass. It is never rounded up. */
export function percent(items, passes) {
  return `${Math.floor((items.filter(passes).length / items.length) * 1000) / 10}%`;
}

/** A table from `[heading, { row: value }]` for each column. */
export function tableOf(corner, columns) {
  const rows = Object.keys(columns[0][1]).map((name) => [name, ...columns.map(([, values]) => values[name])]);
  const headings = [corner, ...columns.map(([heading]) => heading)];
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
