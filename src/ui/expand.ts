import { sameColor } from '../color/color.js';
import { parseColor } from '../color/parse/any-color.js';
import { Field, isRecord } from '../config/field.js';
import { type Expansion, ReadyColor } from '../config/layers.js';
import { isColorObject, readColor } from '../config/read-color.js';
import { longForm } from '../config/read-entry.js';
import { BASES, FAMILIES } from './bases.js';
import { generateThemes, type KitThemes } from './generate-themes.js';
import { withRaisedRule } from './raised-rule.js';
import { withRecoloring } from './recolor/override-roles.js';
import { readRecolor, settingsOf } from './recolor/read-recolor.js';
import { computed } from './spec.js';

const KEYS = [...FAMILIES, 'onBrand', 'kit', 'recolor'];

/** The keys of `ui`, with a brand's in the place of the config's. A bare color is short for `{ brand }`. */
function readKeys(fields: readonly (Field | undefined)[]): Map<string, Field> {
  const keys = new Map<string, Field>();
  for (const [index, field] of fields.entries()) {
    if (!field) continue;
    if (!isRecord(field.value) || isColorObject(field)) keys.set('brand', field);
    else if (field.options(KEYS)) for (const key of field.keys()) keys.set(key, field.at(key));
    for (const key of index > 0 ? ['kit', 'recolor'] : [])
      field.optional(key)?.aboutKey().error('is the same in every brand. Set it in ui.');
  }
  return keys;
}

/**
 * The swatch that a family's roles start from. Where the palette has an entry of that name, that is its base, unless
 * `ui` names another of its swatches.
 */
function baseOf(family: string, given: Field | undefined, entry: Field | undefined): string {
  const text = typeof given?.value === 'string' ? given.value.trim() : undefined;
  const target = entry && text?.match(/^\{([^{}]+)\}$/)?.[1];
  if (target?.startsWith(`${family}.`)) return target;
  const [own, other] = [text, entry && longForm(entry).at('base').value].map((value) =>
    typeof value === 'string' && entry ? parseColor(value)?.color : undefined,
  );
  if (own && other && !sameColor(own, other))
    given?.warn(`has no effect, since palette.${family} replaces it. Keep one.`);
  return `${family}.base`;
}

/** The families and themes that `ui` stands for, in the config as it is written or in one of its brands. */
export function expandUiWith(
  kits: Readonly<Record<string, KitThemes>>,
  root: Field,
  brand?: Field,
): Expansion | undefined {
  const ui = root.optional('ui');
  if (!ui) return undefined;
  const { report } = root;
  const keys = readKeys([ui, brand?.optional('ui')]);
  const bases = Object.fromEntries(
    FAMILIES.map((family) => [family, baseOf(family, keys.get(family), root.at('palette').optional(family))]),
  );
  const entries = FAMILIES.map((family) => {
    const given = keys.get(family);
    const usual =
      family === 'brand' ? ui.at('brand') : new ReadyColor(computed([bases.brand as string], BASES[family]));
    return [family, new Field({ base: given ?? usual, scale: true }, given?.path ?? ui.path, report)];
  });
  const kitName = keys.get('kit')?.choice(Object.keys(kits));
  const kit = kitName === undefined ? undefined : kits[kitName];
  const onBrand = keys.has('onBrand') ? readColor(keys.get('onBrand') as Field, new Set(FAMILIES)) : undefined;
  const recolor = readRecolor(keys.get('recolor'));
  const generated = generateThemes({ bases, onBrand, kit });
  const themes = recolor ? withRecoloring(generated, recolor) : generated;
  return {
    layer: {
      kind: 'generated',
      palette: new Field(Object.fromEntries(entries), ui.path, report),
      themes: new Field(themes, ui.path, report),
      inHighContrast: withRaisedRule,
    },
    kit: kitName,
    recolor: recolor && settingsOf(recolor),
    settings: kit && { themeSelector: kit.themeSelector },
    usualPrefix: kit?.usualPrefix,
    hasRootOption: kit?.hasRootOption,
  };
}
