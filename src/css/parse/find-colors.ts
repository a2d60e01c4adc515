import valueParser, { type FunctionNode, type Node } from 'postcss-value-parser';
import type { Color } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { MAX_DEPTH } from './source-text.js';

/** A color inside a value. */
export interface Found {
  readonly offset: number;
  readonly text: string;
  readonly color: Color;
  /** The functions that it is an argument of, outermost first. Plain parentheses have the name `''`. */
  readonly calls: readonly string[];
  /** The keys that lead to it in a Sass map, outermost first. In `with ($a: …)`, the key is `$a`. */
  readonly keys: readonly string[];
  /** Whether it is inside Sass's `#{…}`. */
  readonly interpolated: boolean;
}

/** Matches a variable or a map key whose name says that it holds names, and not colors. */
export const TAKES_NAMES = /(?:font|family|families|animation|name|area|\bclass(?:es)?|\bkeys)s?$/i;

export const COLOR_FUNCTIONS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)$/i;

const LONGEST_COLOR = 1000;

/** The functions whose arguments are names, keys or URLs, and not colors. */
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
  /** Whether the value is Sass's or Less's own, where `red, blue` is a list of names. */
  readonly lists: boolean;
}

const isDivider = (node: Node | undefined, value: string): boolean => node?.type === 'div' && node.value === value;

/** Beside one of these, as in `1px solid red`, a word is part of a CSS value. */
const CSS_PART = /^(?:[-+.]?\d|[$@]|(?:solid|dashed|dotted|double|inset|underline|transparent|url|var|calc)$)/i;

/** The parts of a list or a map that are names: `red, blue`, `(red #f00, blue #00f)` or `(name: red)`. */
function namesIn(nodes: readonly Node[]): Set<Node> {
  let item: { key?: string; parts: Node[] } = { parts: [] };
  const items = [item];
  for (const node of nodes) {
    if (isDivider(node, ',')) {
      item = { parts: [] };
      items.push(item);
    } else if (isDivider(node, ':')) {
      Object.assign(item, { key: item.parts.at(-1)?.value ?? '', parts: [] });
    } else if (node.type !== 'space' && !node.value.startsWith('!')) {
      item.parts.push(node);
    }
  }
  const isSpelledOut = ({ value, type }: Node): boolean =>
    type === 'function' ? COLOR_FUNCTIONS.test(value) : value.startsWith('#');
  const ofColors = items.some(({ parts }) => parts.length === 1 && parts.every(isSpelledOut));
  const names = items.filter(({ key, parts }) => {
    if (key !== undefined && TAKES_NAMES.test(key)) return true;
    if (parts.length > 1) return !parts.some(({ value }) => CSS_PART.test(value));
    return key === undefined && items.length > 1 && !ofColors;
  });
  return new Set(
    names.flatMap(({ key = '', parts }) => parts.filter(({ type }) => type === 'word' || TAKES_NAMES.test(key))),
  );
}

export function isTooDeep(nodes: readonly Node[], depth = 0): boolean {
  return depth > MAX_DEPTH || nodes.some((node) => node.type === 'function' && isTooDeep(node.nodes, depth + 1));
}

/**
 * The colors that a value spells out, or `undefined` if it nests too deeply. Strings, comments, `url()`, `transparent`,
 * a map's keys and a list of names such as `(red, blue)` hold none.
 */
export function findColors(value: string, { words, accessor, lists }: ValueOptions): Found[] | undefined {
  const found: Found[] = [];
  let [scanned, braces] = [0, 0];

  /** For offsets in rising order. */
  const isInterpolated = (offset: number): boolean => {
    for (; scanned < offset; scanned++) {
      if (value.startsWith('#{', scanned)) braces++;
      else if (value[scanned] === '}' && braces > 0) braces--;
    }
    return braces > 0;
  };

  const walk = (
    nodes: readonly Node[],
    calls: readonly string[],
    outer: readonly string[],
    wordsHere: boolean,
  ): void => {
    let keys = outer;
    const names = lists && wordsHere && !calls.at(-1) ? namesIn(nodes) : undefined;
    const add = (color: Color | undefined, text: string, offset: number): boolean => {
      // `transparent` says "no color", and no swatch stands in for it.
      if (color && color.alpha > 0)
        found.push({ offset, text, color, calls, keys, interpolated: isInterpolated(offset) });
      return color !== undefined;
    };
    nodes.forEach((node, index) => {
      if (isDivider(node, ',')) keys = outer;
      if (isDivider(nodes[index + 1], ':')) {
        // In a function's parentheses, this is the name of an argument.
        if (calls.at(-1) === '' || calls.at(-1) === 'with') keys = [...outer, node.value];
        return;
      }
      const takesWords = wordsHere && !names?.has(node);
      if (node.type === 'word') {
        // The parser leaves Sass's braces and `!default`, and the `;` between Less's arguments, on a word.
        const [, before = '', word = ''] = /^(#\{)?(#?[a-z\d]+)(?:[};]|!\w+)?$/i.exec(node.value) ?? [];
        if (takesWords || word.startsWith('#')) add(parseCssColor(word), word, node.sourceIndex + before.length);
      } else if (node.type === 'function') {
        const name = node.value.replace(/^#\{/, '');
        const offset = node.sourceIndex + node.value.length - name.length;
        const text = value.slice(offset, node.sourceEndIndex);
        const mayBeColor = COLOR_FUNCTIONS.test(name) && !node.unclosed && text.length <= LONGEST_COLOR;
        if (mayBeColor && add(parseCssColor(text) ?? sassRgba({ ...node, value: name }), text, offset)) return;
        const isAccessor = name.replace(/^[\w-]+\./, '') === accessor && node.nodes[0]?.value !== 'from';
        if (!isAccessor && !OPAQUE_FUNCTIONS.test(name)) walk(node.nodes, [...calls, name], keys, takesWords);
      }
    });
  };

  const { nodes } = valueParser(value);
  if (isTooDeep(nodes)) return undefined;
  walk(nodes, [], [], words);
  return found;
}
