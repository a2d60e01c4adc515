// Tells which of a stylesheet's colors are the old brand: by their names where those say so, and else by the color.
import type { Declaration, Rule } from 'postcss';
import type { Color } from '../color/color.js';
import type { OldBrand } from '../config/recolor.js';
import { remember } from '../css/collections.js';
import { brandShadeOf, isSameColor, shadeAmong } from '../ui/recolor/old-brand.js';
import { TAILWIND_SCALES } from '../ui/recolor/read-from.js';
import { type BrandShade, lookOf, type Use } from '../ui/recolor/site-color.js';
import { isAlwaysNamed, namesOf, rulesAround } from './selectors.js';

/** A color with one of these words in its name means something, and keeps its hue even if it is the old brand's. */
const MEANINGS =
  /^(?:errors?|danger|destructive|invalid|critical|warn(?:ing)?|success|valid|del|ins|hljs|token|chroma|codehilite)$/;

/** With one of these, a color is the brand only if it is exactly that. `.contact-info` is no status. */
const HINTS =
  /^(?:info|highlight|syntax|required|delete|facebook|twitter|linkedin|google|youtube|instagram|pinterest|dribbble|github|reddit|discord)$/;

function hasWord(name: string, words: RegExp): boolean {
  return name.split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/).some((word) => words.test(word.toLowerCase()));
}

function isNamed(declaration: Declaration, words: RegExp): boolean {
  return (
    hasWord(declaration.prop, words) ||
    isAlwaysNamed(declaration, (names) => names.some((name) => hasWord(name, words)))
  );
}

/** A color that is named as a step of a scale: `--color-violet-500`, or `.hover\:bg-violet-500`. */
interface ScaleStep {
  readonly scale: string;
  readonly step: number;
}

const UTILITY =
  /(?:^\.|:|^--)!?(?:[a-z]+-)??(?:color|bg|text|border(?:-[trblxyse])?|ring(?:-offset)?|outline|divide|from|via|to|fill|stroke|shadow|decoration|placeholder|accent|caret)-([a-z][a-z-]*)(?:-(\d{2,3}))?(?:\/.*)?$/i;

/** A color with no step, as in `.bg-primary`, counts as step 500 if its name is among `names`. */
function scaleStepOf(declaration: Declaration, names: readonly string[]): ScaleStep | undefined {
  const mayHaveName = ({ selector }: Rule): boolean =>
    /-\d\d/.test(selector) || names.some((name) => selector.includes(name));
  const inSelectors = rulesAround(declaration).flatMap((rule) => (mayHaveName(rule) ? namesOf(rule).flat() : []));
  for (const name of [declaration.prop, ...inSelectors]) {
    const [, scale, step] = UTILITY.exec(name) ?? [];
    if (scale && (step || names.includes(scale))) return { scale, step: Number(step ?? 500) };
  }
  return undefined;
}

/** A declaration with a color that is spelled out. */
export interface Sighting {
  readonly declaration: Declaration;
  readonly color: Color;
}

/**
 * The steps that a scale's buttons have, if the config names none: 500 and 600, but not one that is the other's hover.
 */
function buttonSteps(scale: string, classes: ReadonlySet<string>): number[] {
  const atRest = (step: number): boolean => classes.has(`.bg-${scale}-${step}`);
  const usual = [500, 600].filter(atRest);
  const neverHovered = usual.filter((step) => !classes.has(`.hover:bg-${scale}-${step}`));
  return [neverHovered, usual, [700, 400].filter(atRest).slice(0, 1)].find((steps) => steps.length > 0) ?? [500];
}

export class BrandFinder {
  /** The items of `from` that the stylesheet has. */
  readonly found = new Set<OldBrand>();
  /** The colors of the old brand's buttons. */
  private readonly buttons: Color[] = [];
  /** The scales that `from` names. `scales` also has those that hold one of its colors. */
  private readonly names: readonly string[];
  private readonly scales = new Set<string>();
  private readonly byColor = new Map<Color, BrandShade | undefined>();

  /** `classes` gives all the classes that the stylesheet has. */
  constructor(from: readonly OldBrand[], sightings: readonly Sighting[], classes: () => ReadonlySet<string>) {
    this.names = from.flatMap(({ scale }) => scale?.name ?? []);
    const named =
      from.length > 0
        ? sightings.flatMap((one) => {
            const step = scaleStepOf(one.declaration, this.names);
            return step ? { ...step, color: one.color } : [];
          })
        : [];
    const colors = [...new Set(sightings.map(({ color }) => color))];
    for (const old of from) {
      const { scale } = old;
      const own = named.filter(
        (one) => one.scale === scale?.name && !lookOf(one.color).isGray === !lookOf(old.color ?? one.color).isGray,
      );
      const steps = scale && own.length > 0 ? (scale.step ? [scale.step] : buttonSteps(scale.name, classes())) : [];
      const inSheet = steps.flatMap((step) => own.find((one) => one.step === step)?.color ?? []);
      const buttons =
        inSheet.length > 0 ? inSheet : old.color ? [old.color] : own.slice(0, 1).map(({ color }) => color);
      const isButton = (color: Color): boolean => buttons.some((button) => isSameColor(color, button));
      this.buttons.push(...buttons);
      if (scale) this.scales.add(scale.name);
      else for (const one of named) if (isButton(one.color) && !lookOf(one.color).isGray) this.scales.add(one.scale);
      if (own.length > 0 || colors.some(isButton)) this.found.add(old);
    }
  }

  shadeOf(color: Color, declaration: Declaration, use: Use): BrandShade | undefined {
    if (this.buttons.length === 0) return undefined;
    const step = this.scales.size > 0 ? scaleStepOf(declaration, this.names) : undefined;
    // A shadow's class has a gray of its own beside the scale's color.
    if (step && this.scales.has(step.scale) && lookOf(color).chroma > 0.004) return shadeAmong(color, this.buttons);
    const shade = remember(this.byColor, color, () => brandShadeOf(color, this.buttons));
    if (!shade || isNamed(declaration, MEANINGS)) return undefined;
    // Where the brand is black, so is all the text.
    if (lookOf(color).chroma < 0.04 && shade.offset === 0) return use === 'background' ? shade : undefined;
    const isOtherScale = step !== undefined && TAILWIND_SCALES.has(step.scale);
    return shade.offset !== 0 && (isOtherScale || isNamed(declaration, HINTS)) ? undefined : shade;
  }
}
