import { color, SyntaxFlag } from '@csstools/css-color-parser';
import { parseComponentValue } from '@csstools/css-parser-algorithms';
import { tokenize } from '@csstools/css-tokenizer';

export interface CssColorData {
  /** `rgb`, `hex`, or the name of a color space. */
  readonly notation: string;
  /** Not clamped. `none` is NaN. */
  readonly channels: readonly number[];
  readonly alpha: number;
  /** Whether it is the result of `color-mix()`. */
  readonly mixed: boolean;
}

/**
 * Parses any CSS color. The command loads this module at the first call, since it would be half of the code to start
 * up (see `scripts/build.mjs`). So it imports nothing of the project's, and exports no other value.
 */
export function parseColorSyntax(text: string): CssColorData | undefined {
  try {
    const node = parseComponentValue(tokenize({ css: text }));
    const data = node && color(node);
    if (!data || typeof data.alpha !== 'number') return undefined;
    const mixed = data.syntaxFlags.has(SyntaxFlag.ColorMix) && !data.syntaxFlags.has(SyntaxFlag.RelativeColorSyntax);
    return { notation: data.colorNotation, channels: data.channels, alpha: data.alpha, mixed };
  } catch {
    // The parser throws on input that is nested too deeply, which is no color either.
    return undefined;
  }
}
