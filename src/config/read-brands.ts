import { quote, suggest } from '../problems/wording.js';
import type { BrandDefinition } from './definition.js';
import { Field } from './field.js';
import type { Layer } from './layers.js';
import { LIMITS } from './limits.js';
import { askedKind, longForm } from './read-entry.js';

const BRAND_KEYS = ['palette', 'themes', 'ui'];

/** `known` are the brands of the sources, which the config's own may add to. */
export function readBrands(field: Field | undefined, known: readonly BrandDefinition[] = []): BrandDefinition[] {
  const what = "brands by name, such as { zen: { palette: { brand: '#0d9488' } } }";
  const brands = new Map(known.map((brand) => [brand.name, brand]));
  for (const [name, brand] of field?.named(what, LIMITS.brands, 'brands') ?? []) {
    if (!brand.options(BRAND_KEYS)) continue;
    brands.set(name, { name, replaces: brands.get(name)?.replaces || BRAND_KEYS.some((key) => brand.has(key)) });
  }
  return [...brands.values()];
}

export function brandLayer(brand: Field): Layer {
  return { kind: 'brand', palette: brand.optional('palette'), themes: brand.optional('themes') };
}

/**
 * A brand's entry, completed with the options of the entry that it replaces. If it asks for another kind of family, it
 * keeps only the base, since the other options would not apply. Given swatches are always replaced as a whole.
 */
function mergeEntry(given: Field, replaced: Field): Field {
  const [own, before] = [longForm(given), longForm(replaced)];
  const [kind, kindBefore] = [askedKind(own), askedKind(before)];
  if (kind && (kind.key !== kindBefore?.key || kind.key === 'swatches')) {
    return own.has('base') || !kind.hasBase || kindBefore?.hasBase === false ? own : merged(own, before, ['base']);
  }
  if (own !== given && kindBefore?.hasBase === false) {
    given.error(`is one color, but the entry is ${kindBefore.noun}, with no base to replace. Give all its colors.`);
    return before;
  }
  return merged(own, before, before.keys());
}

function merged(own: Field, before: Field, kept: readonly string[]): Field {
  const members = [...kept.map((key) => [key, before.at(key)]), ...own.keys().map((key) => [key, own.at(key)])];
  return new Field(Object.fromEntries(members), own.path, own.report);
}

/** Puts a brand's entry in the place of the one that it names. */
export function replaceEntry(entries: Map<string, Field>, name: string, field: Field): void {
  const replaced = entries.get(name);
  if (replaced) entries.set(name, mergeEntry(field, replaced));
  else {
    const advice = field.report.advise(() => suggest(name, [...entries.keys()]));
    field.aboutKey().error(`The palette has no entry named ${quote(name)}.${advice}`);
  }
}
