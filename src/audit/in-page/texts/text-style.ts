// A text's computed colors, size and effects. `pixels/` checks them against the screenshot.
import type { TextSighting } from '../../sightings.js';
import type { Target } from '../find-targets.js';
import { remembered } from '../remember.js';
import { alphaOf, lineage, parentOf, pseudoStylesOf, type StyledElement } from '../rendered-tree.js';
import { isLevel, matrixOf } from '../transforms.js';
import { opacityOfTarget } from './visibility.js';
import { showsPlaceholder } from './words.js';

/** A thinner outline only tints the edge of a letter. */
const THINNEST_OUTLINE = 0.75;

/** From this blur on, a shadow lies all around the letters. */
const GLOW_BLUR = 3;

export const isSvg = (element: Element): boolean => element.namespaceURI === 'http://www.w3.org/2000/svg';

export const pseudoOf = (target: Target): string | undefined =>
  showsPlaceholder(target) ? '::placeholder' : target.pseudo;

/** The element whose background shows through the letters, as in a heading with a gradient. */
export function gradientSource(element: StyledElement): StyledElement | undefined {
  if (alphaOf(getComputedStyle(element).webkitTextFillColor) === 1) return undefined;
  return [...lineage(element)].find((next) => getComputedStyle(next).backgroundClip.includes('text'));
}

/** Whether an effect at or around an element may give its letters other colors than their styles say. */
const hasEffects: (element: StyledElement | undefined) => boolean = remembered((element) => {
  if (!element) return false;
  const { filter, maskImage, mixBlendMode, color, display } = getComputedStyle(element);
  const hasFirstLine = display !== 'inline' && getComputedStyle(element, '::first-line').color !== color;
  return (
    filter !== 'none' ||
    maskImage !== 'none' ||
    mixBlendMode !== 'normal' ||
    hasFirstLine ||
    hasEffects(parentOf(element))
  );
});

/** If an opacity fades a fill along with the text: the fills inside it, from the top down, and that opacity. */
function fadedBoxOf(element: StyledElement): TextSighting['fadedBox'] {
  const styles = Array.from(lineage(element), (next) => getComputedStyle(next));
  const group = styles.slice(0, styles.findLastIndex(({ opacity }) => opacity !== '1') + 1);
  const fills = group.map(({ backgroundColor }) => backgroundColor).filter((fill) => alphaOf(fill) > 0);
  const isPainted = fills.length > 0 || group.some(({ backgroundImage }) => backgroundImage !== 'none');
  return isPainted ? { fills, opacity: group.reduce((all, { opacity }) => all * Number(opacity), 1) } : undefined;
}

/** The colors that a text's letters are filled and outlined with. A gradient is `url(…)` or the like. */
export function inksOf(element: StyledElement, style: CSSStyleDeclaration): { fill?: string; outline?: string } {
  const [fill, outline, width] = isSvg(element)
    ? [style.fill, style.stroke, style.strokeWidth]
    : [style.webkitTextFillColor, style.webkitTextStrokeColor, style.webkitTextStrokeWidth];
  const shows = (paint: string): boolean => paint !== 'none' && alphaOf(paint) > 0;
  const hasFill = shows(fill) || gradientSource(element) !== undefined;
  const hasOutline = shows(outline) && Number.parseFloat(width) > (hasFill ? THINNEST_OUTLINE : 0);
  return { fill: hasFill ? fill : undefined, outline: hasOutline ? outline : undefined };
}

/** A computed shadow is a color and then three lengths, of which the last is the blur. */
function glowsOf({ textShadow }: CSSStyleDeclaration): string[] {
  const shadows = [...textShadow.matchAll(/(\w+\([^)]*\)) \S+ \S+ ([\d.]+)px/g)];
  return shadows.flatMap(([, color = '', blur]) => (Number(blur) >= GLOW_BLUR ? color : []));
}

type TextStyle = Omit<TextSighting, 'id' | 'lines' | 'isVeiled' | 'isInDoubt' | 'isRevisit' | 'ifUnseen'>;

/** Gives `clear` for letters with no color, and `shadow` if they only show by their shadow. */
export function textStyleOf(target: Target): TextStyle | 'clear' | 'shadow' {
  const { element } = target;
  const pseudo = pseudoOf(target);
  const style = getComputedStyle(element, pseudo);
  const { fill, outline } = inksOf(element, style);
  const paintedBy = pseudo === '::placeholder' ? 'placeholder' : isSvg(element) ? 'fill' : 'color';
  const own = { placeholder: style.opacity, fill: fill ? style.fillOpacity : style.strokeOpacity, color: 1 }[paintedBy];
  const opacity = opacityOfTarget(target) * Number(own);
  const hasShadow = style.textShadow !== 'none';
  const paint = fill ?? outline;
  if (opacity === 0 || !paint) return opacity > 0 && hasShadow ? 'shadow' : 'clear';

  const matrix = (element as SVGGraphicsElement).getScreenCTM?.() ?? matrixOf(element);
  const size = Number.parseFloat(style.fontSize) * Math.hypot(matrix.c, matrix.d);
  const isGradient = paint.startsWith('url(') || gradientSource(element) !== undefined;
  const fadedBox = opacity < 1 ? fadedBoxOf(element) : undefined;
  const isUpright = isLevel(matrix) && style.writingMode === 'horizontal-tb';
  const sharesBox = element.matches('input[type="file" i], optgroup');
  const hasOverlay = !target.generated && pseudoStylesOf(element).some(({ position }) => position !== 'static');
  return {
    color: isGradient ? undefined : paint,
    outline: fill && outline,
    opacity,
    fadedBox,
    hasShadow,
    glows: hasShadow ? glowsOf(style) : [],
    isLarge: size >= 23.99 || (size >= 18.66 && Number(style.fontWeight) >= 700),
    isPlain: isUpright && !isGradient && !outline && !fadedBox && !sharesBox && !hasOverlay && !hasEffects(element),
    sharesBox,
    paintedBy,
    pseudo,
  };
}
