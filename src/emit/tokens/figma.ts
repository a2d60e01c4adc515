// Files in the shape of Figma's own export of variables: one for each mode of a collection. Its import takes sRGB only,
// and needs every variable in every mode, each with its own type. This follows real exports and what is reported of the
// import. It has not been tried in Figma itself.

import type { Paint } from '../../color/color.js';
import { alphaValue, round, toHex } from '../../color/format.js';
import type { Colors, Palette, Role } from '../../palette/model.js';
import { slug } from '../../palette/naming.js';
import type { OutputFile } from '../file.js';
import { MARK } from '../mark.js';
import { nest, rolePath, stemOf, type TokenAtPath, toJson } from './token-tree.js';

/** The key for what only Palette Lab reads back. */
const OWN = 'palette-lab';

function variable({ color, alias }: Paint & Pick<Role, 'alias'>): object {
  const components = [color.r, color.g, color.b].map((value) => round(value, 6));
  const target = alias && { targetVariableName: `color/${slug(alias.family)}/${slug(alias.key)}` };
  return {
    $type: 'color',
    $value: { colorSpace: 'srgb', components, alpha: alphaValue(color), hex: toHex(color).slice(0, 7).toUpperCase() },
    $extensions: target && { 'com.figma.aliasData': target },
  };
}

/** What a mode has for a variable that only other modes have. */
const UNSET = { ...variable({ color: { r: 0, g: 0, b: 0, alpha: 0 } }), $extensions: { [OWN]: { unset: true } } };

interface Mode {
  readonly brand?: string;
  readonly theme?: string;
  readonly variables: readonly TokenAtPath[];
}

function collection(modes: readonly Mode[], path: string): OutputFile[] {
  const all = new Map(
    modes.flatMap(({ variables }) => variables.map(([at]): [string, TokenAtPath] => [at.join('/'), [at, UNSET]])),
  );
  return modes.map(({ brand, theme, variables }, order) => {
    const name = [brand, theme].filter(Boolean).join(' ') || 'Value';
    const infix = [brand && `brand.${slug(brand)}`, theme && slug(theme)].filter(Boolean).join('.');
    const $extensions = { 'com.figma.modeName': name, [OWN]: brand ? { brand, theme, order } : { order } };
    const text = toJson({ $description: MARK, ...nest([...all.values(), ...variables]), $extensions });
    return { path: infix ? `${stemOf(path)}.${infix}.tokens.json` : path, text };
  });
}

/** Two collections: the swatches with a mode for each brand, and the roles with one for each theme of each brand. */
export function toFigma(palette: Palette, path: string): OutputFile[] {
  const bySlug = new Map(palette.families.map((family) => [slug(family.name), family]));
  const brands: (Colors & { name?: string })[] = [palette, ...palette.brands];
  const swatches = brands.map(({ name: brand, families }) => ({
    brand,
    variables: families.flatMap(({ name, swatches: own }) =>
      own.map((swatch): TokenAtPath => [['color', slug(name), slug(swatch.key)], variable(swatch)]),
    ),
  }));
  const roles = brands.flatMap(({ name: brand, themes }) =>
    themes.map(({ name: theme, roles: own }) => ({
      brand,
      theme,
      variables: own.map((role): TokenAtPath => [rolePath(role.name, bySlug), variable(role)]),
    })),
  );
  return [...collection(swatches, path), ...collection(roles, path)];
}
