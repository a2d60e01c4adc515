import { color, SyntaxFlag } from '@csstools/css-color-parser';
import { type ComponentValue, isFunctionNode, parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';

export interface CssColorData {
  /** `rgb`, `hex`, or the name of a color space. */
  readonly notation: string;
  /** Not clamped. `none` is NaN. */
  readonly channels: readonly number[];
  readonly alpha: number;
  /** Whether it is a `color-mix()`. */
  readonly mixed: boolean;
  /** For a relative color, the color after `from`. */
  readonly origin?: CssColorData;
}

function parse(css: string): ComponentValue | undefined {
  return parseComponentValue(tokenize({ css }));
}

/** The function with its channels in range, if it is one that a browser clamps as it reads it. */
function clamped(node: ComponentValue): ComponentValue | undefined {
  const data = color(node);
  if (!data || typeof data.alpha !== 'number') return undefined;
  const { colorNotation, channels, syntaxFlags: flags, alpha } = data;
  if (flags.has(SyntaxFlag.RelativeColorSyntax) || flags.has(SyntaxFlag.ColorMix)) return undefined;
  const write = (value: number, most = Number.POSITIVE_INFINITY): string =>
    Number.isNaN(value) ? 'none' : String(Math.min(most, Math.max(0, value)));
  const [x, y, z] = channels;
  const call = (...values: string[]) => parse(`${colorNotation}(${values.join(' ')} / ${write(alpha)})`);
  if (colorNotation === 'rgb') return call(...channels.map((value) => write(value * 255, 255)));
  if (colorNotation === 'hwb') return call(write(x), write(y), write(z));
  return flags.has(SyntaxFlag.LegacyHSL) ? call(write(x), write(y, 100), write(z, 100)) : undefined;
}

/**
 * Inside another function, `rgb(300 0 0)` is red to a browser, while the parser would go on with the 300.
 * https://www.w3.org/TR/css-color-4/#rgb-functions
 */
function clampArguments(node: ComponentValue): void {
  if (!isFunctionNode(node)) return;
  node.value = node.value.map((child) => {
    clampArguments(child);
    const isSrgb = isFunctionNode(child) && /^(?:rgba?|hsla?|hwb)$/i.test(child.getName());
    return (isSrgb && clamped(child)) || child;
  });
}

function dataOf(node: ComponentValue): CssColorData | undefined {
  const data = color(node);
  if (!data || typeof data.alpha !== 'number') return undefined;
  const plain = { notation: data.colorNotation, channels: data.channels, alpha: data.alpha, mixed: false };
  if (!isFunctionNode(node)) return plain;
  if (node.getName().toLowerCase() === 'color-mix') return { ...plain, mixed: true };
  const [first, second] = node.value.filter(({ type }) => type !== 'whitespace' && type !== 'comment');
  return second && String(first).toLowerCase() === 'from' ? { ...plain, origin: dataOf(second) } : plain;
}

/**
 * Parses any CSS color. The parser is large, so the command only loads this module at the first call: see `PARSERS` in
 * `scripts/build.mjs`. For that to work, it must import nothing of the project's and export no other value.
 */
export function parseColorSyntax(text: string): CssColorData | undefined {
  try {
    const node = parse(text);
    if (!node) return undefined;
    clampArguments(node);
    return dataOf(node);
  } catch {
    // The parser throws on input that is nested too deeply, which is no color either.
    return undefined;
  }
}
