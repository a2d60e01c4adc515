// A measured pair in a recolored site, taken apart into the colors that the config can override.
import { BLACK, type Color, flatten, WHITE } from '../../color/color.js';
import { deltaE } from '../../color/difference.js';

/** One color as the page paints it now. */
export interface SitePaint {
  readonly color: Color;
  /** The custom property by which the config can override it, if there is one. */
  readonly hook?: string;
  /** Whether it is the background of the whole page. */
  readonly isPage?: boolean;
}

/** Background colors from the top down. Only the last is opaque. */
export type Stack = readonly SitePaint[];

export interface SitePair {
  readonly isText: boolean;
  /** The text or the line. It is missing if the styles have nothing that explains the pixels. */
  readonly ink?: SitePaint;
  /** What lies behind it. The first is where it was measured, and a gradient adds its other stops. A photo has none. */
  readonly stacks: readonly Stack[];
  /** Whether a line was measured against something else than its first stack. */
  readonly isMeasuredElsewhere?: boolean;
}

/** One of the backgrounds behind an element. A gradient has several colors, and a picture has none. */
export interface Layer {
  readonly paints: readonly SitePaint[];
  /** Whether it may well lie elsewhere, as that of a pseudo-element does. */
  readonly isOptional: boolean;
}

/** In ΔE2000. A texture or an edge's blending moves a color this far. */
const NEAR = 8;

/** In ΔE2000. The middle of a gradient may be this far from each of its stops. */
const NEAR_STOP = 25;

const MOST_STACKS = 64;

export const flattenAll = (colors: readonly Color[]): Color =>
  colors.reduceRight((under, color) => flatten(color, under));

export const colorOfStack = (stack: Stack): Color => flattenAll(stack.map(({ color }) => color));

interface Candidate {
  readonly stack: Stack;
  readonly hasGradient?: boolean;
  readonly hasPicture?: boolean;
}

function candidatesOf(layers: readonly Layer[], isDark: boolean): Candidate[] {
  const isOpaque = ({ stack }: Candidate): boolean => stack.at(-1)?.color.alpha === 1;
  const canvas = { color: isDark ? BLACK : WHITE, isPage: true };
  let all: Candidate[] = [{ stack: [] }];
  for (const { paints, isOptional } of [...layers, { paints: [canvas], isOptional: false }]) {
    const under = (above: Candidate): Candidate[] => {
      if (paints.length === 0) return [{ ...above, hasPicture: true }];
      const hasGradient = above.hasGradient || paints.length > 1;
      return paints.map((paint) => ({ ...above, hasGradient, stack: [...above.stack, paint] }));
    };
    all = all
      .flatMap((above) => (isOpaque(above) ? [above] : [...(isOptional ? [above] : []), ...under(above)]))
      .slice(0, MOST_STACKS);
  }
  return all;
}

/** The stacks of some layers that explain the color `on`, the nearest first. */
export function stacksShowing(on: Color, layers: readonly Layer[], isDark: boolean): Stack[] {
  const near = candidatesOf(layers, isDark)
    .map((candidate) => ({ ...candidate, apart: deltaE(colorOfStack(candidate.stack), on) }))
    .filter(({ apart, hasGradient, hasPicture }) => apart < (hasGradient && !hasPicture ? NEAR_STOP : NEAR))
    .sort((a, b) => a.apart - b.apart);
  return near
    .filter(({ hasGradient }, index) => index === 0 || (hasGradient && near[0]?.hasGradient))
    .map(({ stack }) => stack);
}

/**
 * The color at a control's edge that shows as `color`, and what it lies on. A focus ring may have been measured against
 * the border that it replaces or lies beside. A rule then holds it to what lies around the control.
 */
export function linePair(
  color: Color,
  on: Color,
  edges: readonly SitePaint[],
  layers: readonly Layer[],
  isDark: boolean,
): SitePair {
  const around = candidatesOf(
    layers.filter(({ isOptional }) => !isOptional),
    isDark,
  ).filter(({ hasPicture }) => !hasPicture);
  const [measured] = stacksShowing(on, layers, isDark);
  const stacks = [...(measured ? [measured] : []), ...around.slice(0, 1).map(({ stack }) => stack)];
  const pairs = stacks.flatMap((stack) =>
    edges.map((ink) => ({ ink, stack, apart: deltaE(flatten(ink.color, colorOfStack(stack)), color) })),
  );
  const [best] = pairs
    .filter(({ ink, apart }) => ink.color.alpha > 0 && apart < NEAR)
    .sort((a, b) => a.apart - b.apart);
  return {
    isText: false,
    ink: best?.ink,
    stacks: best ? [best.stack] : stacks,
    isMeasuredElsewhere: best?.stack !== measured,
  };
}
