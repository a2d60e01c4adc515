// Geometry that is set from CSS. resvg reads only SVG's attributes, and silently drops a value that they cannot have.
import parseValue, { type Node as ValueNode } from 'postcss-value-parser';

/** Properties that move a shape, in the order in which CSS applies them before `transform`. */
const MOVES = ['translate', 'rotate', 'scale'];
const LENGTH_PROPERTY = /^(?:[cr]?[xy]|r|width|height|stroke-width)$/;
/** The units of a length that resvg knows. */
const UNITS = /^(?:|%|px|e[mx]|in|[cm]m|p[tc])$/;
/** What each unit of a transform is in pixels or degrees. */
const FACTORS = new Map(Object.entries({ '': 1, px: 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));

const isArgument = ({ type }: ValueNode): boolean => type !== 'div' && type !== 'space';

/** One transform function as the attribute spells it, or `undefined` if it needs a layout or a third dimension. */
function plainFunction(node: ValueNode): string | undefined {
  const [, name, axis] = /^(matrix|translate|rotate|scale|skew)([xyz]?)$/.exec(node.value.toLowerCase()) ?? [];
  if (node.type !== 'function' || !name) return undefined;
  const numbers = node.nodes.filter(isArgument).map(({ value }) => {
    const { number = '', unit = '?' } = parseValue.unit(value) || {};
    return Number(number) * (name === 'scale' && unit === '%' ? 0.01 : (FACTORS.get(unit) ?? Number.NaN));
  });
  if (numbers.some(Number.isNaN)) return undefined;
  if (name === 'skew') return numbers.length === 1 ? `skew${axis === 'y' ? 'Y' : 'X'}(${numbers})` : undefined;
  if (!axis || (name === 'rotate' && axis === 'z')) return `${name}(${numbers})`;
  if (name === 'rotate' || axis === 'z') return undefined;
  const unchanged = name === 'scale' ? 1 : 0;
  return `${name}(${axis === 'x' ? [numbers, unchanged] : [unchanged, numbers]})`;
}

/** The outline in `d: path("…")`, which is empty for `none`. Any other function gives `undefined`. */
function plainPath(value: string): string | undefined {
  const [node] = value.includes('(') ? parseValue(value).nodes : [];
  if (node?.type !== 'function') return value === 'none' ? '' : value;
  // A backslash continues a CSS string on the next line.
  return /^path$/i.test(node.value) ? node.nodes.at(-1)?.value.replaceAll('\\', '') : undefined;
}

function isPlainLength(value: string): boolean {
  const { unit = '' } = parseValue.unit(value.split(/[\s,]/, 1)[0] as string) || {};
  return UNITS.test(unit) && !value.includes('(');
}

/** Rewrites an element's geometry as attributes. Gives the names of the properties that it had to leave out. */
export function rewriteGeometry(values: Map<string, string>, attributes: Record<string, string>): string[] {
  const isSet = (name: string): boolean => !/^(?:none|)$/i.test(values.get(name) ?? '');
  const lost = [...values].flatMap(([name, value]) =>
    LENGTH_PROPERTY.test(name) && !isPlainLength(value) ? name : [],
  );
  lost.push(...['offset', 'offset-path'].filter((name) => values.get(name)?.includes('(')));

  const path = plainPath(values.get('d') ?? '');
  if (path === undefined) lost.push('d');
  if (values.has('d')) values.set('d', path ?? '');

  const functions = [...MOVES, 'transform'].filter(isSet).flatMap((name) => {
    const written = name === 'transform' ? values.get(name) : `${name}(${values.get(name)})`;
    // The attribute has a syntax of its own, which resvg reads.
    if (name === 'transform' && written === attributes.transform && !/\d(?:px|deg)/.test(`${written}`)) return written;
    const plain = parseValue(written as string)
      .nodes.filter(isArgument)
      .map(plainFunction);
    if (!plain.includes(undefined)) return plain;
    lost.push(name);
    return [];
  });
  if (functions.length > 0 && /^(?:fill|stroke|content|border)-box$/.test(values.get('transform-box') ?? ''))
    lost.push('transform-box');
  values.delete('transform');
  if (functions.length > 0) values.set('transform', functions.join(' '));
  return lost;
}
