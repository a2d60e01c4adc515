// Where a stylesheet takes a custom property for the channels of a color, as in `rgba(var(--black-rgb), .5)`.
import valueParser, { type FunctionNode } from 'postcss-value-parser';
import { isTooDeep } from '../../css/parse/find-colors.js';
import type { Stylesheet } from '../../css/parse/parse-stylesheet.js';
import { Lines } from '../../files/lines.js';
import { shortPath } from '../../files/paths.js';

const TAKES_CHANNELS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))$/i;

/** The custom properties that a call takes as channels. A relative color, with `from`, takes a whole color. */
export function channelsIn({ value, nodes }: FunctionNode): string[] {
  const names: string[] = [];
  if (!TAKES_CHANNELS.test(value) || nodes[0]?.value.toLowerCase() === 'from') return names;
  valueParser.walk(nodes, (node) => {
    if (node.type === 'function' && node.value === 'var' && node.nodes[0]) names.push(node.nodes[0].value);
  });
  return names;
}

/** The places, as `src/a.css:3`, that take one of these custom properties as channels. */
export function channelUsers(sheets: readonly Stylesheet[], names: readonly string[]): string[] {
  const places = new Set<string>();
  for (const { file, text, blocks } of names.length > 0 ? sheets : []) {
    const lines = new Lines(text);
    for (const { root } of blocks) {
      root.walkDecls(({ value, source }) => {
        const parsed = valueParser(value);
        if (isTooDeep(parsed.nodes)) return;
        parsed.walk((node) => {
          if (node.type === 'function' && channelsIn(node).some((name) => names.includes(name)))
            places.add(`${shortPath(file)}:${lines.placeOf(source?.start?.offset ?? 0).line}`);
        });
      });
    }
  }
  return [...places];
}
