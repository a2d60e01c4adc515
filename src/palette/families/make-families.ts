import { BY_AMOUNT, BY_COLOR, BY_SWITCH } from '../../color/adjust.js';
import type { Gamut } from '../../color/choices.js';
import type { Color } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import { inGamut, settle, toGamut } from '../../color/gamut.js';
import { range } from '../../color/mix.js';
import { colorIn, differing } from '../../color/paint.js';
import { lightness } from '../../color/spaces.js';
import { type BaseEntry, type ColorSource, type Entry, familyNames } from '../../config/definition.js';
import type { Report } from '../../problems/report.js';
import type { Catalog } from '../catalog.js';
import type { Family } from '../model.js';
import { abandon, resolveSource, targetsOf } from '../resolve-color.js';
import type { FamilyContext, Swatches } from '../swatch.js';
import { MOST_LIGHTNESS_DRIFT, twinOf } from '../twin.js';
import { makerOf } from './kinds.js';

/** The colors that an entry's own options hold. */
function sourcesOf(entry: Entry): readonly ColorSource[] {
  const inRecipe = makerOf(entry.recipe).sources(entry.recipe);
  if (!entry.base) return inRecipe;
  const { base, mix, adjust } = entry;
  const sources = [base];
  if (typeof mix?.partner === 'object') sources.push(mix.partner);
  for (const adjustment of adjust) if ('other' in adjustment) sources.push(adjustment.other);
  return sources.concat(inRecipe);
}

/**
 * A bare name in `mix` means that entry's base before its own mix, so that two entries may mix with each other. A
 * gradient, given swatches and the families of a harmony have no written base, and give their finished one.
 */
function writtenBase(name: string, catalog: Catalog): ColorSource | undefined {
  const owner = catalog.owners.get(name);
  return owner?.name === name ? owner.base : undefined;
}

/** The entries that must be finished before this one. */
export function entryNeeds(entry: Entry, catalog: Catalog): Entry[] {
  const targets = sourcesOf(entry).flatMap((source) => targetsOf(source));
  const partner = entry.base && entry.mix?.partner;
  if (typeof partner === 'string') {
    const base = writtenBase(partner, catalog);
    targets.push(...(base ? targetsOf(base) : [partner]));
  }
  return targets.flatMap((target) => catalog.ownerOf(target) ?? []);
}

/** Whether a color outside sRGB made a mix in HSL much lighter or darker than it would be with the mapped colors. */
function overshoots(mixed: Color, from: Color, to: Color, share: number): boolean {
  if (inGamut(from, 'srgb') && inGamut(to, 'srgb')) return false;
  const expected = range(toGamut(from, 'srgb'), toGamut(to, 'srgb'), 'hsl')(share);
  return Math.abs(lightness(toGamut(mixed, 'srgb')) - lightness(expected)) > MOST_LIGHTNESS_DRIFT;
}

/** The base after `mix` and `adjust`. */
function finishedBase(entry: BaseEntry, { gamut, resolve, warn }: FamilyContext, catalog: Catalog): Color {
  let color = resolve(entry.base);
  if (entry.mix) {
    const { partner, share } = entry.mix;
    const source = typeof partner === 'string' ? writtenBase(partner, catalog) : partner;
    const other = source
      ? resolve(source)
      : colorIn(catalog.family(partner as string, [...entry.path, 'mix']).swatches[0], gamut);
    // Both go in unmapped and the result is mapped, which gives the colors of `@v1ggs/palette-lab`.
    const mixed = range(color, other, entry.space)(share);
    if (entry.space === 'hsl' && overshoots(mixed, color, other, share)) {
      const result = toHex(settle(mixed, 'srgb'));
      warn(['mix'], `gives ${result}, since a color outside sRGB overshoots in hsl, as in CSS. Use space: 'oklch'.`);
    }
    color = mixed;
  }
  if (entry.adjust.length > 0) color = toGamut(color, gamut);
  for (const step of entry.adjust) {
    if ('amount' in step) color = BY_AMOUNT[step.name](color, step.amount, entry.wheel);
    else if ('other' in step) color = BY_COLOR[step.name](color, toGamut(resolve(step.other), gamut));
    else color = BY_SWITCH[step.name](color, entry.wheel);
  }
  return color;
}

/** The swatches of each of the entry's families, in one gamut. */
function makeSwatches(entry: Entry, context: FamilyContext, catalog: Catalog, inSrgb?: Swatches[]): Swatches[] {
  const own = inSrgb ? { ...context, inSrgb: inSrgb[0] } : context;
  if (!entry.base) return [makerOf(entry.recipe).make(entry.recipe, own)];
  const { grow, sourcesTurn } = makerOf(entry.recipe);
  const base = twinOf(finishedBase(entry, own, catalog), own.inSrgb?.[0].color);
  const harmony = entry.harmony.map((degrees, index) => {
    const rotate = (color: Color, gamut = context.gamut): Color =>
      BY_AMOUNT.rotate(toGamut(color, gamut), degrees, entry.wheel);
    const resolveTurned: FamilyContext['resolve'] = (source, gamut) => rotate(context.resolve(source, gamut), gamut);
    const resolve = sourcesTurn ? resolveTurned : context.resolve;
    const narrow = inSrgb?.[index + 1];
    const turned = twinOf(rotate(base), narrow?.[0].color);
    return grow(turned, entry.recipe, { ...context, resolve, warn: () => {}, inSrgb: narrow });
  });
  return [grow(base, entry.recipe, own), ...harmony];
}

/** The warning for a written color that the widest gamut in use does not hold. */
export function warnIfMapped(source: ColorSource, color: Color, gamut: Gamut, report: Report): void {
  if (inGamut(color, gamut)) return;
  const message =
    gamut === 'p3'
      ? 'lies outside Display P3, so it is gamut mapped.'
      : `lies outside sRGB, so it is gamut mapped to ${toHex(settle(color, gamut))}.`;
  report.warn(source.path, message);
}

/** Makes the families of an entry. The entries that it needs must be in the catalog. */
export function makeFamilies(entry: Entry, widest: Gamut, catalog: Catalog, report: Report): Family[] {
  const { path } = entry;
  const resolveIn = (gamut: Gamut, source: ColorSource): Color =>
    resolveSource(source, gamut, (target, at) => catalog.swatch(target, at).swatch, report);
  const contextFor = (gamut: Gamut): FamilyContext => ({
    gamut,
    space: entry.space,
    resolve: (source, within = gamut) => resolveIn(within, source),
    warn: (at, message) => gamut === 'srgb' && report.warn([...path, ...at], message),
    fail: (at, message) => abandon(report, [...path, ...at], message),
  });

  const inSrgb = makeSwatches(entry, contextFor('srgb'), catalog);
  const inP3 = widest === 'p3' ? makeSwatches(entry, contextFor('p3'), catalog, inSrgb) : undefined;
  if (!makerOf(entry.recipe).asGiven) {
    for (const source of sourcesOf(entry)) warnIfMapped(source, resolveIn(widest, source), widest, report);
  }

  return familyNames(entry).map((name, family) => {
    const narrow = inSrgb[family] as Swatches;
    const wide = inP3?.[family];
    const swatches = wide
      ? (narrow.map((swatch, index) => ({ ...swatch, p3: differing(wide[index]?.color, swatch.color) })) as Swatches)
      : narrow;
    return { name, kind: entry.recipe.kind, swatches };
  });
}
