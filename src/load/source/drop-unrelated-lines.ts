// To find the line of a problem, the config is parsed. With a thousand colors that takes a third of the build, so the
// lines that cannot hold the problem are emptied first.

const STRING = String.raw`'(?:[^'\\\n\`]|\\.)*'|"(?:[^"\\\n\`]|\\.)*"`;

/** A pattern for strings, numbers and words in brackets up to this depth, with no comment, template or regex. */
function plainData(depth: number): string {
  const inner = depth > 0 ? String.raw`|\{${plainData(depth - 1)}\}|\[${plainData(depth - 1)}\]` : '';
  return String.raw`(?:[\w\s.,:+-]|${STRING}${inner})*`;
}

const VALUE = String.raw`${STRING}|[\w.]+|\{${plainData(2)}\}|\[${plainData(2)}\]`;

/** A property with plain data that has its lines to itself. */
const PLAIN_PROPERTY = new RegExp(String.raw`^[ \t]*["']?([\w-]+)["']?: *(?:${VALUE}),[ \t]*(?=\r?$)`, 'gm');

/** The text without the plain properties whose key is not among `keys`. What stays keeps its line and its column. */
export function dropUnrelatedLines(text: string, keys: ReadonlySet<string>): string {
  return text.replace(PLAIN_PROPERTY, (property, key) =>
    // A key such as `1e3` or `0x10` is a number, whose name in `keys` is spelled another way.
    keys.has(key) || /^\d\w*[a-z_]|^0./i.test(key) ? property : property.replace(/.+/g, ''),
  );
}
