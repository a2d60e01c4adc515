// Reads the examples in the docs, for the tests that run them and for the pictures beside them.

/** The fenced blocks of a page. `image` is the picture that follows a block, if one does. */
export function blocksOf(markdown) {
  const blocks = markdown.matchAll(/^```(\w+)\n(.*?)^```\n(?:\n!\[[^\]]*\]\((images\/[\w-]+\.svg)\))?/gms);
  return Array.from(blocks, ([, language, code, image]) => ({ language, code, image }));
}

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->`. */
export function fillSection(markdown, name, text) {
  return markdown.replace(
    new RegExp(`(<!-- ${name} -->\\n).*?(<!-- /${name} -->)`, 's'),
    (_, start, end) => `${start}${text}\n${end}`,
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
