// Why a color must stay as it is written: its replacement might not work there, or might paint something else. In doubt
// it stays. `scan --fix` prints the reason on the color's line.
import type { Container, Declaration, Node } from 'postcss';
import { isGray } from '../../../color/color.js';
import { isLessVariable } from '../../../css/parse/parse-less.js';
import { type Occurrence, TAKES_COLOR } from '../../../css/parse/parse-stylesheet.js';
import { alphaFor, isVerbatim } from '../match.js';
import type { Nearest } from '../nearest.js';
import type { TextUses } from './text-uses.js';

/** Functions that the browser works out, so that they take a variable. */
const CSS_FUNCTION = /^(?:(?:repeating-)?(?:linear|radial|conic)-gradient|drop-shadow|color-mix|light-dark|var)$/i;

/** Functions that are known to want a color, and not a name. */
const COLOR_FUNCTION =
  /^(?:color\.[\w-]+|rgba?|hsla?|(?:ok)?l(?:ab|ch)|mix|lighten|darken|(?:de)?saturate|adjust-hue|transparentize|opacify|fade-(?:in|out)|(?:adjust|scale|change)-color|invert|complement|grayscale|)$/i;

/** At-rules whose declarations style an element. Those of `@property` or `@page` cannot read its variables. */
const STYLES_ELEMENTS =
  /^(?:media|supports|container|layer|scope|starting-style|mixin|include|if|else|each|for|while|at-root|utility|variant)$/i;

/** Colors in these notations make a gradient blend in Oklab, and stay in their own space in Sass. */
const MODERN = /^(?:(?:ok)?l(?:ab|ch)|color|color-mix)\(|^\w+\(\s*from\b/i;

/** Sass's own `rgba(#000, .5)`. */
const SASS_RGBA = /^rgba?\(\s*(?!from\b|none\b|calc\b)[#a-z]/i;

const isWord = ({ text }: Occurrence): boolean => /^[a-z]+$/i.test(text);

const isSassVariable = ({ prop }: Declaration): boolean => /^(?:[\w-]+\.)?\$/.test(prop);

function ancestorsOf({ parent }: Node): Node[] {
  return parent ? [parent as Node, ...ancestorsOf(parent as Node)] : [];
}

/**
 * What keeps out both the SCSS call and the CSS variable. `modern` says that the replacement is in a `MODERN` notation.
 */
function commonObstacle(occurrence: Occurrence, source: string, modern: boolean): string | undefined {
  const { node, calls, text, offset } = occurrence;
  if (!source.startsWith(text, offset)) return 'it has a comment inside';
  const selectors = ancestorsOf(node).map((parent) => (parent as { selector?: string }).selector ?? '');
  if (selectors.some((selector) => /^(?::export|--)/.test(selector))) return 'a script may read it as text';
  if (calls.some((name) => /^(?:DXImageTransform|expression$)/i.test(name))) return 'this filter takes only a literal';
  if (MODERN.test(text) !== modern && calls.some((name) => /gradient$/i.test(name))) {
    return 'the gradient would blend in another color space';
  }
  return undefined;
}

/** What keeps the SCSS call out. `mayChange` says that the user allows a color to move to a swatch nearby. */
export function callObstacle(
  occurrence: Occurrence,
  source: string,
  uses: TextUses,
  mayChange: boolean,
): string | undefined {
  const { node, calls, text, color } = occurrence;
  if (node.type === 'atrule' && node.name === 'each') return 'a loop may use it as a name';
  if (isVerbatim(occurrence) && SASS_RGBA.test(text)) return 'Sass does not work it out here';
  if (isWord(occurrence)) {
    const known = calls.every((name) => CSS_FUNCTION.test(name) || COLOR_FUNCTION.test(name));
    if (node.type !== 'decl' || !known || uses.asName(occurrence)) return 'the word may be a name';
  }
  if (uses.asHex(occurrence)) return 'its hex digits are used as text';
  const mayBeComputed = node.type !== 'decl' || isSassVariable(node) || !calls.every((name) => CSS_FUNCTION.test(name));
  // A swatch is rounded to 8 bits a channel. Sass would compute other results from a color that lies between two steps.
  const isWhole = [color.r, color.g, color.b].every((value) => Math.abs(value * 255 - Math.round(value * 255)) < 1e-6);
  // Sass keeps the hue of a gray that is written as `hsl()`, also through `adjust-hue()`. As `rgb()` it has none.
  const hidesHue = isGray(color) && /^h\w+\(/i.test(text);
  if (mayBeComputed && (MODERN.test(text) || hidesHue)) return 'Sass would compute other colors from the swatch';
  if (mayBeComputed && !isWhole && !mayChange)
    return 'the swatch is rounded, so what Sass computes from it may shift a little. --within 0.1 accepts that';
  return commonObstacle(occurrence, source, false);
}

/** For each rule, its declarations that `mayBeDropped`. They are found once, since a rule can have thousands. */
const fragile = new WeakMap<Container, Set<Node>>();

/**
 * A browser drops a declaration that it cannot read, and an earlier one applies. With `var()` in it, it keeps the
 * declaration, and the property ends up unset. https://www.w3.org/TR/css-variables-1/#invalid-variables
 */
function mayBeDropped(node: Declaration): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (!fragile.has(parent)) {
    const [properties, found] = [new Set<string>(), new Set<Node>()];
    for (const sibling of parent.nodes) {
      if (sibling.type !== 'decl' || sibling.prop.startsWith('--')) continue;
      const property = sibling.prop.toLowerCase();
      const isHack = /(?:^|[\s,(])-(?:webkit|moz|ms|o)-|\\[09]|!ie/i.test(sibling.value);
      const hasFallback = properties.has(property) && !/^#?\w+$/.test(sibling.value);
      if (isHack || hasFallback) found.add(sibling);
      properties.add(property);
    }
    fragile.set(parent, found);
  }
  return fragile.get(parent)?.has(node) ?? false;
}

/**
 * Whether `var()` surely works as an argument of this function. It does in `oklch(from …)`, but `rgba()` may be Sass's.
 */
const takesVariable = (name: string): boolean =>
  CSS_FUNCTION.test(name) || (COLOR_FUNCTION.test(name) && MODERN.test(`${name}(`));

/** Whether the color is part of a sum or a comparison, as in `#333 + #111`. */
function isOperand({ offset, text }: Occurrence, source: string): boolean {
  const before = source.slice(Math.max(0, offset - 40), offset).trimEnd();
  const after = source.slice(offset + text.length, offset + text.length + 40).trimStart();
  return /(?:[-+*]|[^*]\/|[=!]=)$/.test(before) || /^(?:[+*]|\/(?![/*])|-\s|[=!]=)/.test(after);
}

/** What keeps the CSS variable out. `modern` says that the palette writes its variables as `oklch()`. */
export function variableObstacle(
  occurrence: Occurrence,
  source: string,
  { swatch }: Nearest,
  modern: boolean,
): string | undefined {
  const { node, block, calls, text, interpolated } = occurrence;
  const language = block.syntax === 'less' ? 'Less' : 'Sass';
  const addsAlpha = alphaFor(occurrence, swatch) !== undefined;
  const computed = `${language} may compute with it, and cannot with var()`;
  if (node.type !== 'decl' || isSassVariable(node) || ancestorsOf(node).some(isLessVariable)) return computed;
  if (block.syntax !== 'css') {
    if (interpolated || isOperand(occurrence, source) || !calls.every((name) => CSS_FUNCTION.test(name)))
      return computed;
    // The alpha would be written as `rgb(from var(--x) r g b / 0.5)`.
    if (addsAlpha) return `not every version of ${language} passes a relative color on`;
  }
  const parent = node.parent as Node & { name?: string };
  const onElement = parent.type === 'rule' || STYLES_ELEMENTS.test(parent.name ?? '');
  if (!onElement || !TAKES_COLOR.test(node.prop) || SASS_RGBA.test(text)) return 'var() does not work here';
  if (!calls.every(takesVariable)) return 'its function may not take var()';
  if (calls.includes('var')) return 'it is the fallback for a missing variable';
  if (mayBeDropped(node)) return 'with var(), a browser that cannot read this declaration would not fall back';
  return commonObstacle(occurrence, source, modern || addsAlpha);
}
