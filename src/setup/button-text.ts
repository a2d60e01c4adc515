// The choice between the exact brand with dark text, and white text on a slightly darker fill.
import { type Color, WHITE } from '../color/color.js';
import { contrastRatio } from '../color/contrast.js';
import { parseColor } from '../color/parse/any-color.js';
import { makePalette } from '../core/make-palette.js';
import { whiteNearlyReads } from '../ui/fills.js';

export interface Button {
  readonly fill: Color;
  readonly text: Color;
}

interface ButtonChoice {
  /** The contrast of white on the brand. */
  readonly ratio: number;
  readonly exact: Button;
  readonly white: Button;
  readonly advisesWhite: boolean;
}

/** White text is advised from this contrast on the brand up. The fill then has to move by about ΔE2000 6 or less. */
const ADVISED_FROM = 3.5;

function buttonOf(ui: object): Button | undefined {
  const roles = makePalette({ ui }).palette?.themes[0]?.roles ?? [];
  const [fill, text] = ['brand-solid', 'on-brand'].map((role) => roles.find(({ name }) => name === role)?.color);
  return fill && text && { fill, text };
}

/** There is a choice only where white nearly reads on the brand: between 3:1 and 4.5:1. */
export function buttonChoice(brand: string): ButtonChoice | undefined {
  const color = parseColor(brand)?.color;
  const ratio = color ? contrastRatio(WHITE, color) : 0;
  if (!whiteNearlyReads(ratio)) return undefined;
  const [exact, white] = [buttonOf({ brand }), buttonOf({ brand, onBrand: '#fff' })];
  return exact && white && { ratio, exact, white, advisesWhite: ratio >= ADVISED_FROM };
}
