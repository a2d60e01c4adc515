// Parsing a config of a thousand colors takes as long as building it, and nearly all of it is beside the point.

const STRING = String.raw`'(?:[^'\\\n\`]|\\.)*'|"(?:[^"\\\n\`]|\\.)*"`;

/** Strings, numbers and words, in brackets up to this depth. It has no comment, template or regular expression. */
function plainData(depth: number): string {
  const inner = depth > 0 ? String.raw`|\{${plainData(depth - 1)}\}|\[${plainData(depth - 1)}\]` : '';
  return String.raw`(?:[\w\s.,:+-]|${STRING}${inner})*`;
}

const VALUE = String.raw`${STRING}|[\w.]+|\{${plainData(2)}\}|\[${plainData(2)}\]`;

/** A property with plain data that has its lines to itself. */
const PLAIN_PROPERTY = new RegExp(String.raw`^[ \t]*["']?([\w-]+)["']?: *(?:${VALUE}),[ \t]*(?=\r?$)`, 'gm');

/** The text without the plain properties whose key is not among `keys`. What stays keeps its line and its column. */
export function thin(text: string, keys: ReadonlySet<string>): string {
  return text.replace(PLAIN_PROPERTY, (property, key) =>
    keys.has(key) || /^\d\w*[a-z_]|^0./i.test(key) ? property : property.replace(/.+/g, ''),
  );
}
