// Chooses the brand color among the colors that an image shows:
//
// - The hue that covers the most wins. A gradient counts by its area.
// - Grays and near-blacks count only if there is nothing else.
// - The background does not count, unless the mark on it is white, gray or black, as in an app's icon.
// - A shade or a gloss is looked through, and counts for the color below it.
//
// The thresholds were tuned on one half of the logos in `bench/logos.mjs`, and it measures on the other half. Run it
// after changing one. Lightness, chroma and hue are those of OKLCH.
import { BLACK, type Color, clamp, flatten, hueDistance, WHITE, withAlpha } from '../../color/color.js';
import { deltaE } from '../../color/difference.js';
import { toCoords } from '../../color/spaces.js';
import { type Patch, patchesOf, rgbDistance, totalWeight } from './histogram.js';
import { ImageError, type Pixels } from './pixels.js';

/** How many colors besides the brand are given. They become the scales `logo-2`, `logo-3` and so on. */
const MOST_OTHERS = 4;

/** A hue with this share of the winner's score is a close rival, and the user is asked which of them is the brand. */
const RIVAL_SHARE = 0.5;

/** In degrees. Colors whose hues are nearer than this add to each other's score, as the parts of a gradient do. */
const HUE_RANGE = 40;

/** A background with more chroma than this can be the brand color itself. */
const COLORED_BACKGROUND = 0.06;

/** A patch, with its color in OKLCH. */
interface Ink extends Patch {
  readonly lightness: number;
  readonly chroma: number;
  readonly hue: number;
}

function toInk(patch: Patch): Ink {
  const [lightness, a, b] = toCoords(patch.color, 'oklab');
  return { ...patch, lightness, chroma: Math.hypot(a, b), hue: (Math.atan2(b, a) * 180) / Math.PI };
}

/** The ink of a wordmark is often a near-black with a trace of color, which counts as a gray too. */
const isGray = ({ chroma, lightness }: Ink): boolean => chroma < (lightness < 0.33 ? 0.045 : 0.012);

/** 1 for the same hue, and 0 from `HUE_RANGE` on. */
function nearness(a: Ink, b: Ink): number {
  return Math.max(0, 1 - (hueDistance(a.hue, b.hue) / HUE_RANGE) ** 2);
}

/** How likely a color is the brand's: by how much it covers, and less if it is grayish, very dark or very light. */
function scoreOf(ink: Ink): number {
  const { weight, chroma, lightness } = ink;
  if (isGray(ink)) return weight * (lightness > 0.95 ? 0.3 : 1);
  const isExtreme = lightness < 0.3 || (lightness > 0.95 && chroma < 0.05);
  // This also settles a tie between equal areas, which the noise of the file format would settle otherwise.
  const midTone = 1 - 1.5 * Math.abs(lightness - 0.55);
  return weight * Math.min(1, chroma / 0.09) ** 4 * (isExtreme ? 0.3 : 1) * midTone;
}

/** The opacity at which `top` over `below` gives `color`, or 0 if none does. */
function opacityIn(color: Color, top: Color, below: Color, tolerance: number): number {
  const along = (key: 'r' | 'g' | 'b'): number => (color[key] - below[key]) * (top[key] - below[key]);
  const opacity = clamp((along('r') + along('g') + along('b')) / (rgbDistance(top, below) ** 2 || 1));
  return rgbDistance(flatten(withAlpha(top, opacity), below), color) < tolerance ? opacity : 0;
}

/**
 * The plain color behind a patch, and as `strength` how much of it shows. A shade or a gloss is that color mixed with
 * black or white, and a hairline is that color mixed with the background. Those three are the `veils`.
 */
function unshaded(ink: Ink, all: readonly Ink[], { written = [], lossy, toSrgb }: Pixels, veils: readonly Color[]) {
  const tolerance = (lossy || toSrgb ? 6 : 2) / 255;
  const under = (color: Color) => ({
    color,
    strength: Math.max(...veils.map((veil) => opacityIn(ink.color, color, veil, tolerance))),
  });
  // An SVG names its colors. A translucent one comes out of the renderer a little off.
  const distance = (color: Color): number => rgbDistance(color, ink.color);
  const named = written.toSorted((a, b) => distance(a) - distance(b));
  if (named[0] && distance(named[0]) < 0.05) return { color: named[0], strength: 1 };
  const isFaint = veils.some((veil) => distance(veil) < 0.04);
  // Otherwise some of the plain color must show. In a JPEG, a slightly more vivid one is only an artifact.
  const shown = all.filter((other) => !isGray(other) && other.weight > ink.weight / 20);
  const plain = shown.sort((a, b) => b.chroma - a.chroma).map(({ color }) => under(color));
  return (
    named.map(under).find(({ strength }) => strength > 0.03 && !isFaint) ??
    plain.find(({ strength }) => strength > 0.35 && (!lossy || strength < 0.85)) ?? { color: ink.color, strength: 1 }
  );
}

function withoutShading(inks: readonly Ink[], pixels: Pixels, background?: Ink): Ink[] {
  const merged = new Map<Color, Ink>();
  for (const ink of inks) {
    const { color, strength } = unshaded(ink, inks, pixels, [WHITE, BLACK, background?.color ?? WHITE]);
    const earlier = merged.get(color) ?? { ...ink, weight: 0 };
    merged.set(color, toInk({ ...earlier, color, weight: earlier.weight + ink.weight * strength }));
  }
  return [...merged.values()].sort((a, b) => b.weight - a.weight);
}

/** Leaves out specks, and the faint blends at the edges between two colors that cover far more. */
function withoutNoise(inks: readonly Ink[], background?: Ink): Ink[] {
  const total = totalWeight(inks);
  return inks.filter(({ color, weight, chroma }) => {
    const heavy = [...(background ? [background] : []), ...inks.filter((other) => other.weight > 12 * weight)];
    const isEdge = heavy.some((a) => heavy.some((b) => a !== b && opacityIn(color, a.color, b.color, 0.06) > 0));
    return weight > total / (chroma > 0.07 ? 2000 : 200) && !isEdge;
  });
}

/** The color that best stands for each hue of the logo, with the score of that whole hue. The highest comes first. */
function rankHues(inks: readonly Ink[]): { ink: Ink; score: number }[] {
  const scored = inks.map((ink) => ({
    ink,
    score: inks.reduce((sum, other) => sum + scoreOf(other) * nearness(ink, other), 0),
  }));
  const [peak] = scored.sort((a, b) => b.score - a.score);
  if (!peak) return [];
  // In a gradient this is the middle. A flat color nearby goes before it, since its own score is large.
  const [best = peak] = scored
    .filter(({ ink }) => nearness(ink, peak.ink) > 0.4)
    .sort((a, b) => b.score + 2 * scoreOf(b.ink) - a.score - 2 * scoreOf(a.ink));
  return [{ ink: best.ink, score: peak.score }, ...rankHues(inks.filter((ink) => nearness(ink, best.ink) < 0.3))];
}

/**
 * Whether a color is only the background's, bleeding into the edges of a white or black mark, or in a JPEG into all of
 * it.
 */
function isTintedBy(background: Ink | undefined, ink: Ink): boolean {
  if (!background || background.chroma < 0.012 || isGray(ink)) return false;
  const isSpeck = background.chroma > COLORED_BACKGROUND && ink.weight < background.weight / 300;
  return isSpeck || (nearness(ink, background) > 0 && ink.chroma < background.chroma + 0.03);
}

/**
 * The brand of a logo that has only grays. A symbol usually stands left of the lettering or above it, and is preferred.
 */
function leadingGray(grays: readonly Ink[]): Ink | undefined {
  const [best, ...others] = grays.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  if (!best) return undefined;
  return (
    others.find((ink) => ink.place < best.place - 0.15 && ink.lightness < 0.95 && ink.weight > best.weight / 30) ?? best
  );
}

/** A logo's brand color and its other colors. The `rivals` are those of the others that could as well be the brand. */
export function logoColors(pixels: Pixels): { brand: Color; others: Color[]; rivals: Color[] } {
  const all = patchesOf(pixels).slice(0, 150).map(toInk);
  // The background is the color that covers most of the image's border.
  const background = all.find(({ border }) => border > 0.7);
  const inks = all.filter((ink) => ink !== background);
  const drawn = withoutNoise(withoutShading(inks, pixels, background), background);
  const marks = drawn.filter((ink) => !isTintedBy(background, ink));
  const colored = marks.filter((ink) => !isGray(ink));
  const hues = rankHues(colored);
  // A gray or white mark on a field of color, as in an app's icon, leaves the brand to the field.
  const isBackgroundTheBrand =
    background &&
    (marks.every((ink) => ink.lightness > 0.97 && isGray(ink)) ||
      (background.chroma > COLORED_BACKGROUND && marks.every(({ chroma }) => chroma < 0.045)));
  const brand = isBackgroundTheBrand ? background : (hues[0]?.ink ?? leadingGray(marks));
  if (!brand || (brand === background && brand.lightness > 0.99)) throw new ImageError('shows no color.');

  // The other colors are the close rivals, then the lesser hues, and then any large tone of a hue.
  const close = hues.filter(({ score }) => score >= RIVAL_SHARE * (hues[0]?.score ?? 0)).map(({ ink }) => ink);
  if (background && background.chroma > 0.12) close.push(background);
  const minor = hues.filter(({ score }) => score > (hues[0]?.score ?? 0) / 60).map(({ ink }) => ink);
  const tones = colored.filter(({ weight }) => weight > totalWeight(colored) / 8);
  const others: Ink[] = [];
  for (const ink of [...close, ...minor, ...tones]) {
    const isNew = [brand, ...others].every(({ color }) => deltaE(color, ink.color) > 10);
    if (isNew && ink.chroma > 0.045 && others.length < MOST_OTHERS) others.push(ink);
  }
  const rivals = others.filter((ink) => close.includes(ink));
  return { brand: brand.color, others: others.map(({ color }) => color), rivals: rivals.map(({ color }) => color) };
}
