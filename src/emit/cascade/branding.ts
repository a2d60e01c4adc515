// Brand and theme are chosen apart, at any depth, and the nearest of each wins. Selectors cannot tell which is nearest,
// but inheritance can, also through shadow roots. So a role that depends on the brand is put together from variables:
//
// - A theme sets one switch for each theme: its own to `initial`, and the others to nothing. So `var(switch, value)`
//   gives `value` in that theme, and nothing in any other.
// - A brand sets the role's value in each theme, where that is not the default.
// - Each element that chooses either works the role out again, from the switches and the values that it has.
import type { Gamut } from '../../color/choices.js';
import type { Colors, Theme } from '../../palette/model.js';
import type { CssRule } from '../css-rules.js';
import type { Selectors } from './selectors.js';
import { ROOTS } from './theme-rules.js';
import { declarationsOf, type Values, type Variables } from './variables.js';

/** What a brand can change, in one gamut. */
interface BrandValues {
  readonly swatches: Values;
  /** In the order of the themes. */
  readonly themes: readonly Values[];
}

function differences(own: Values, usual: Values): string[] {
  return [...new Set([...usual.keys(), ...own.keys()])].filter((key) => own.get(key) !== usual.get(key));
}

/** The values of the config as written and of each brand, and the rules that choose between them. */
export class Branding {
  /** The properties of a theme that are not the same in every brand. */
  readonly branded = new Set<string>();
  /** The same for the swatches. */
  readonly brandedSwatches = new Set<string>();
  /** The properties that have another value in Display P3, in any theme of any brand. */
  readonly wide = new Set<string>();
  /** By gamut: the config as written, and then each brand. */
  private readonly allValues = new Map<Gamut, readonly [BrandValues, ...BrandValues[]]>();
  /**
   * A variable that no rule ever sets. `var(unset,)` is then an empty value, which turns a switch off, and `var(unset)`
   * is an invalid one, which leaves a role without a color in a theme that lacks it. Less drops that comma when it
   * compiles a file, so a Less stylesheet has to import ours with `(inline)`.
   */
  private readonly unset: string;

  constructor(private readonly variables: Variables) {
    const { palette } = variables;
    this.unset = variables.privateName('unset');
    const usual = new Set(palette.families);
    // A family that no brand changes is one object in all of them.
    const changed = new Set(
      palette.brands.flatMap(({ families }) => families.flatMap((one) => (usual.has(one) ? [] : one.name))),
    );
    for (const { families } of palette.brands) {
      const names = new Set(families.map(({ name }) => name));
      for (const { name } of usual) if (!names.has(name)) changed.add(name);
    }
    for (const gamut of new Set<Gamut>(['srgb', palette.settings.gamut])) {
      const valuesOf = (colors: Colors): BrandValues => ({
        swatches: variables.swatchValues(
          colors.families.filter(({ name }) => changed.has(name)),
          gamut,
        ),
        themes: colors.themes.map((theme) => variables.themeValues(colors, theme, gamut)),
      });
      const [base, ...brands] = [valuesOf(palette), ...palette.brands.map(valuesOf)];
      this.allValues.set(gamut, [base, ...brands]);
      for (const brand of brands) this.compare(brand, base, this.brandedSwatches, this.branded);
    }
    this.allValues.get('p3')?.forEach((brand, index) => {
      this.compare(brand, this.allValues.get('srgb')?.[index] as BrandValues, this.wide, this.wide);
    });
  }

  private compare(a: BrandValues, b: BrandValues, swatches: Set<string>, themed: Set<string>): void {
    for (const key of differences(a.swatches, b.swatches)) swatches.add(key);
    a.themes.forEach((values, index) => {
      for (const key of differences(values, b.themes[index] as Values)) themed.add(key);
    });
  }

  /**
   * Whether a property is written in the rules for this gamut. One that has a Display P3 value in any theme or brand is
   * written for all of them, since the rule for the root would otherwise override their sRGB values.
   */
  private applies(key: string, gamut: Gamut): boolean {
    return gamut === 'srgb' || this.wide.has(key);
  }

  /** What a theme sets by itself: the values that no brand changes, and its switches. */
  themeValues(theme: Theme, gamut: Gamut): Values {
    const { themes } = this.variables.palette;
    const all = this.allValues.get(gamut)?.[0].themes[themes.indexOf(theme)] as Values;
    const values = new Map([...all].filter(([key]) => !this.branded.has(key) && this.applies(key, gamut)));
    if (gamut === 'p3' || this.branded.size === 0) return values;
    // A switch that is off could simply be empty, but not every tool reads such a declaration.
    for (const [index, other] of themes.entries())
      values.set(this.switchOf(index), other === theme ? undefined : `var(${this.unset},)`);
    return values;
  }

  private switchOf(theme: number): string {
    return this.variables.privateName(`theme-${theme + 1}`);
  }

  /**
   * The variable in which a brand gives its value of a property in one theme. One dash of the name stays, so that
   * `color-scheme` and `--color-scheme` get different ones.
   */
  private slotOf(key: string, theme: number): string {
    return `--_${theme + 1}${key.replace(/^-/, '')}`;
  }

  /** What a brand sets: its own swatches, and its own values for the roles of each theme. */
  private brandValues(brand: BrandValues, base: BrandValues, gamut: Gamut): Values {
    const differing = (own: Values, usual: Values): string[] =>
      differences(own, usual).filter((key) => this.applies(key, gamut));
    const values: Values = new Map(
      differing(brand.swatches, base.swatches).map((key) => [key, brand.swatches.get(key)]),
    );
    brand.themes.forEach((own, index) => {
      for (const key of differing(own, base.themes[index] as Values)) values.set(this.slotOf(key, index), own.get(key));
    });
    return values;
  }

  rules(brands: Selectors, themes: Selectors, gamut: Gamut): CssRule[] {
    const [base, ...allValues] = this.allValues.get(gamut) as readonly [BrandValues, ...BrandValues[]];
    const own = allValues.map((brand) => this.brandValues(brand, base, gamut));
    const keys = [...this.branded].filter((key) => this.applies(key, gamut));
    const set = new Set(own.flatMap((values) => [...values.keys()]));
    // An element that chooses a brand first resets these, or it would inherit them from a brand around it.
    const slots = [...set].filter((key) => !this.brandedSwatches.has(key));
    const reset = [...[...this.brandedSwatches].filter((key) => this.applies(key, gamut)), ...slots];

    const composed = keys.map((key): [string, string] => {
      const parts = base.themes.map((values, index) => {
        const usual = values.get(key);
        const slot = this.slotOf(key, index);
        const value = set.has(slot) ? `var(${[slot, usual].filter(Boolean).join(', ')})` : usual;
        return `var(${this.switchOf(index)}, ${value ?? `var(${this.unset})`})`;
      });
      // A space between them would be part of the value that a script reads.
      return [key, parts.join('')];
    });
    return [
      { selectors: brands.choosing(), declarations: declarationsOf(reset.map((key) => [key, base.swatches.get(key)])) },
      ...this.variables.palette.brands.map(({ name }, index) => ({
        selectors: brands.choosing([name]),
        declarations: declarationsOf(own[index] as Values),
      })),
      { selectors: [...ROOTS, ...themes.plain(), ...brands.plain()], declarations: declarationsOf(composed) },
    ];
  }
}
