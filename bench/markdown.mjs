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
