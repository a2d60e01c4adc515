import { type Color, clamp } from '../../color/color.js';
import { deltaE } from '../../color/difference.js';
import { toCoords } from '../../color/spaces.js';
import { decodeImage } from './decode.js';
import { type Patch, patchesOf } from './histogram.js';
import { ImageError } from './pixels.js';

const MOST_OTHERS = 4;

/** In OKLCH. Below this a color is a gray. */
const GRAY = 0.012;

const chromaOf = ({ color }: Patch): number => toCoords(color, 'oklch')[1];
const lightnessOf = ({ color }: Patch): number => toCoords(color, 'oklch')[0];

/** The ink of a wordmark is often a near-black with a trace of color, which counts as a gray too. */
function isGray(patch: Patch): boolean {
  return chromaOf(patch) < (lightnessOf(patch) < 0.33 ? 0.045 : GRAY);
}

/** How likely a color is the brand's: by how much it covers, and less if it is grayish, very dark or very light. */
function scoreOf(patch: Patch): number {
  const [chroma, lightness] = [chromaOf(patch), lightnessOf(patch)];
  if (isGray(patch)) return patch.weight * (lightness > 0.95 ? 0.3 : 1);
  const isExtreme = lightness < 0.3 || (lightness > 0.95 && chroma < 0.05);
  return patch.weight * Math.min(1, chroma / 0.09) ** 3 * (isExtreme ? 0.2 : 1);
}

/** Whether a color lies on the way between two others, as on an anti-aliased edge. */
function isBlend({ color }: Patch, a: Color, b: Color): boolean {
  const keys = ['r', 'g', 'b'] as const;
  const along = keys.reduce((sum, key) => sum + (color[key] - a[key]) * (b[key] - a[key]), 0);
  const share = clamp(along / keys.reduce((sum, key) => sum + (b[key] - a[key]) ** 2, 1e-9));
  return Math.hypot(...keys.map((key) => a[key] + (b[key] - a[key]) * share - color[key])) < 0.06;
}

/** The colors that were drawn: no speck, and no faint blend of two that cover far more. */
function drawn(patches: readonly Patch[], background: Patch | undefined): Patch[] {
  const kept: Patch[] = [];
  const ink = patches.reduce((sum, patch) => sum + (patch === background ? 0 : patch.weight), 0);
  for (const patch of patches.slice(0, 40)) {
    const heavy = [background, ...kept.filter(({ weight }) => weight > 12 * patch.weight)].filter(
      (one) => one !== undefined,
    );
    const blended = heavy.some((a, index) => heavy.slice(0, index).some((b) => isBlend(patch, a.color, b.color)));
    if (patch !== background && patch.weight > ink / (chromaOf(patch) > 0.07 ? 2000 : 200) && !blended)
      kept.push(patch);
  }
  return kept;
}

/** Of two grays, the mark's is the one that stands before the wordmark's, or above it. */
function leadingGray([best, ...others]: readonly Patch[]): Patch | undefined {
  const leads = (patch: Patch, other: Patch): boolean => patch.place < other.place - 0.15 && lightnessOf(patch) < 0.95;
  return best && (others.find((patch) => leads(patch, best) && patch.weight > best.weight / 30) ?? best);
}

/** The main color of a logo, and its other colors. Throws an `ImageError`. */
export function logoColors(bytes: Buffer): { brand: Color; others: Color[] } {
  const patches = patchesOf(decodeImage(bytes));
  const background = patches.find(({ edge }) => edge > 0.7);
  const marks = drawn(patches, background).sort((a, b) => scoreOf(b) - scoreOf(a));
  const colored = marks.filter((patch) => !isGray(patch));
  // A gray or white mark on a field of color, as in an app's icon, leaves that color to the field.
  const isField =
    background &&
    (marks.every((mark) => lightnessOf(mark) > 0.97 && chromaOf(mark) < GRAY) ||
      (chromaOf(background) > 0.06 && marks.every((mark) => chromaOf(mark) < 0.045)));
  const brand = isField ? background : (colored[0] ?? leadingGray(marks));
  if (!brand || (brand === background && lightnessOf(brand) > 0.99)) throw new ImageError('shows no color.');

  const chosen = [brand];
  for (const patch of colored) {
    const isOwn = chosen.every(({ color }) => deltaE(color, patch.color) > 10);
    if (isOwn && chromaOf(patch) > 0.045 && patch.weight > brand.weight / 60) chosen.push(patch);
  }
  return { brand: brand.color, others: chosen.slice(1, 1 + MOST_OTHERS).map(({ color }) => color) };
}
