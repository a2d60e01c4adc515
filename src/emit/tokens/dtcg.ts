import type { Paint } from '../../color/color.js';
import { alphaValue, p3Coords, round, toHex } from '../../color/format.js';
import { changesOf } from '../../palette/brand-changes.js';
import type { Colors, Family, Palette, Role } from '../../palette/model.js';
import { slug } from '../../palette/naming.js';
import type { OutputFile } from '../file.js';
import { MARK } from '../mark.js';
import { toFigma } from './figma.js';
import { nest, rolePath, stemOf, type TokenAtPath, toJson } from './token-tree.js';
import { type Context, resolverOf } from './write-resolver.js';

/**
 * A color in the Color Module of DTCG 2025.10. Its `hex` has six digits, and is the sRGB fallback of a wider color.
 * `replaces` says that it is a brand's value, which a tool lays over the default one.
 */
function colorValue({ color, p3 }: Paint, replaces: boolean): object {
  return {
    colorSpace: p3 ? 'display-p3' : 'srgb',
    components: p3 ? p3Coords(p3) : [color.r, color.g, color.b].map((value) => round(value, 4)),
    // Terrazzo merges a value into the one that it replaces, whose alpha would stay.
    ...((color.alpha < 1 || replaces) && { alpha: alphaValue(color) }),
    hex: toHex(color).slice(0, 7),
  };
}

function tokenFile(tokens: readonly TokenAtPath[]): string {
  return toJson({ $description: MARK, color: { $type: 'color' }, ...nest(tokens, () => ({ $type: 'color' })) });
}

/** The tokens of a palette, each with its path. */
class Tokens {
  private readonly families: ReadonlyMap<string, Family>;
  /** For each brand and then each theme: the roles whose token is not that of the config as written. */
  private readonly changed: readonly (readonly Role[])[][];

  constructor(private readonly palette: Palette) {
    this.families = new Map(palette.families.map((family) => [slug(family.name), family]));
    const textOf = (role: Role): string => JSON.stringify(this.roleToken(role));
    const usual = palette.brands[0]
      ? palette.themes.map(({ roles }) => new Map(roles.map((role) => [role.name, textOf(role)])))
      : [];
    this.changed = palette.brands.map(({ themes }) =>
      themes.map(({ roles }, index) => roles.filter((role) => textOf(role) !== usual[index]?.get(role.name))),
    );
  }

  private token(paint: Paint, replaces: boolean): object {
    return {
      $value: this.palette.settings.tokensFormat === 'strings' ? toHex(paint.color) : colorValue(paint, replaces),
    };
  }

  private roleToken(role: Role, replaces = false): object {
    return role.alias
      ? { $value: `{color.${slug(role.alias.family)}.${slug(role.alias.key)}}` }
      : this.token(role, replaces);
  }

  /** Where a role that depends on the brand has its value in one theme. */
  private slotOf(theme: number, role: string): string[] {
    return ['theme', slug(this.palette.themes[theme]?.name ?? ''), slug(role)];
  }

  swatches({ families }: Colors, replaces = false): TokenAtPath[] {
    return families.flatMap(({ name, swatches }) =>
      swatches.map((swatch): TokenAtPath => [['color', slug(name), slug(swatch.key)], this.token(swatch, replaces)]),
    );
  }

  /**
   * A resolver chooses the theme and the brand independently, so no file can be for one pair of them. A role that
   * depends on both is therefore an alias of a token such as `theme.dark.link`, which the brand's file replaces.
   */
  ofTheme(index: number): TokenAtPath[] {
    const branded = new Set(this.changed.flatMap((themes) => themes[index]?.map(({ name }) => name)));
    return (this.palette.themes[index]?.roles ?? []).flatMap((role): TokenAtPath[] => {
      const [path, slot] = [rolePath(role.name, this.families), this.slotOf(index, role.name)];
      if (!branded.has(role.name)) return [[path, this.roleToken(role)]];
      return [
        [path, { $value: `{${slot.join('.')}}` }],
        [slot, this.roleToken(role)],
      ];
    });
  }

  ofBrand(index: number): TokenAtPath[] {
    const roles = (this.changed[index] ?? []).flatMap((changed, theme) =>
      changed.map((role): TokenAtPath => [this.slotOf(theme, role.name), this.roleToken(role, true)]),
    );
    return [...this.swatches(changesOf(this.palette.brands[index] as Colors, this.palette), true), ...roles];
  }
}

/**
 * Design tokens in the DTCG 2025.10 format: the swatches at `path` and, with themes or brands, a file for each of them
 * and a resolver beside it.
 */
export function toTokens(palette: Palette, path = palette.settings.tokensFile || 'palette.tokens.json'): OutputFile[] {
  if (palette.settings.tokensFormat === 'figma') return toFigma(palette, path);
  const tokens = new Tokens(palette);
  const main = { path, text: tokenFile(tokens.swatches(palette)) };
  const stem = stemOf(path);
  const context = (name: string, infix: string, own: readonly TokenAtPath[]): Context => ({
    name: slug(name),
    path: `${stem}${infix}.${slug(name)}.tokens.json`,
    text: tokenFile(own),
    isEmpty: own.length === 0,
  });
  const themes = palette.themes.map(({ name }, index) => context(name, '', tokens.ofTheme(index)));
  const brands = palette.brands.map(({ name }, index) => context(name, '.brand', tokens.ofBrand(index)));
  if (themes.length + brands.length === 0) return [main];
  const resolver = { path: `${stem}.resolver.json`, text: toJson(resolverOf(main, themes, brands)) };
  return [main, ...[...themes, ...brands].map((file) => ({ path: file.path, text: file.text })), resolver];
}
