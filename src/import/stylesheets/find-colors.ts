import valueParser, { type FunctionNode, type Node } from 'postcss-value-parser';
import type { Color } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';

/** A color inside a value. */
export interface Found {
  readonly offset: number;
  readonly text: string;
  readonly color: Color;
}

const COLOR_FUNCTIONS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)$/i;

/** Their arguments are names, keys or addresses. */
const OPAQUE_FUNCTIONS =
  /^(?:url|src|local|format|attr|counters?|selector|element|map[.-](?:get|has-key|remove)|theme|(?:[\w-]+\.)(?:role|gradient))$/i;

/** Sass's `rgba(#000, .5)`, which is the CSS color with that alpha. */
function sassRgba({ value, nodes }: FunctionNode): Color | undefined {
  const [first, , second, ...rest] = nodes;
  if (!/^rgba?$/i.test(value) || first?.type !== 'word' || second?.type !== 'word' || rest.length > 0) return undefined;
  return parseCssColor(`rgb(from ${first.value} r g b / ${second.value})`);
}

export interface ValueOptions {
  /** Whether a word such as `red` is a color here. In `animation` or `font-family` it is a name. */
  readonly words: boolean;
  /** The palette's accessor, whose first argument is a name. */
  readonly accessor: string;
}

function walk(nodes: readonly Node[], source: string, options: ValueOptions, found: Found[]): void {
  nodes.forEach((node, index) => {
    const add = (color: Color | undefined, text: string, offset = node.sourceIndex): boolean => {
      // `transparent` says "no color", and no swatch stands in for it.
      if (color && color.alpha > 0) found.push({ offset, text, color });
      return color !== undefined;
    };
    if (node.type === 'word') {
      const next = nodes[index + 1];
      const isKey = next?.type === 'div' && next.value === ':';
      // The parser leaves Sass's braces and `!default` on a word.
      const [, before = '', word = ''] = /^(#\{)?(#?[a-z\d]+)(?:\}|!\w+)?$/i.exec(node.value) ?? [];
      if (!isKey && (options.words || word.startsWith('#')))
        add(parseCssColor(word), word, node.sourceIndex + before.length);
    } else if (node.type === 'function') {
      const name = node.value.replace(/^#\{/, '');
      const offset = node.sourceIndex + node.value.length - name.length;
      const text = source.slice(offset, node.sourceEndIndex);
      if (COLOR_FUNCTIONS.test(name) && add(parseCssColor(text) ?? sassRgba({ ...node, value: name }), text, offset))
        return;
      const isAccessor = name.replace(/^[\w-]+\./, '') === options.accessor && node.nodes[0]?.value !== 'from';
      if (!isAccessor && !OPAQUE_FUNCTIONS.test(name)) walk(node.nodes, source, options, found);
    }
  });
}

/** The colors that a CSS or SCSS value spells out. Strings, comments and `url()` hold none. */
export function findColors(value: string, options: ValueOptions): Found[] {
  const found: Found[] = [];
  walk(valueParser(value).nodes, value, options, found);
  return found;
}
