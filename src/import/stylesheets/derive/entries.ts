import { lightnessOf, luminance } from '../../../color/contrast.js';
import { deltaE } from '../../../color/difference.js';
import { dependencyOrder } from '../../../config/dependency-order.js';
import { schemeOfName } from '../../../palette/themes/scheme-names.js';
import type { Arrangement } from './arrange.js';
import { type Held, sameHeld } from './cascade/look.js';
import type { FoundTheme } from './cascade/page-themes.js';
import type { Variable } from './root-variables.js';

/** A key of the config with its value, and the comment beside it. */
export interface Entry {
  readonly key: string;
  readonly value: string | number | boolean | readonly Entry[];
  readonly comment?: string;
}

/** Closer than this ΔE2000, two colors look the same unless they touch. */
const NEAR = 2;
/** Beyond this many colors, none gets tints and shades, or a comment. */
const MOST_DETAILED = 200;

/** `bg`, `body-bg` or `bgColor-default`, but not `button-bg`. */
const PAGE_BACKGROUND =
  /^(?:(?:app|body|color|page)-)?(?:background|bg|canvas|page|surface)(?:-?color)?(?:-(?:default|0|1))?$/i;

const first = ({ values }: Variable): Held => values[0] as Held;

/** Writes an arrangement as the config's entries, with a reference for each alias that can have one. */
export class Entries {
  private readonly references = new Map<Variable, string>();
  private readonly familyOf = new Map<Variable, string>();

  constructor(
    private readonly arrangement: Arrangement,
    private readonly byWritten: ReadonlyMap<string, Variable>,
  ) {
    for (const [family, members] of arrangement.families) {
      for (const [key, variable] of members) {
        this.references.set(variable, key === 'DEFAULT' ? `{${family}}` : `{${family}.${key}}`);
        this.familyOf.set(variable, family);
      }
    }
    for (const role of arrangement.roles) this.references.set(role, `{${role.name}}`);
  }

  /** The variable that this one is another name for, if that has the same color in the config. */
  private targetOf(variable: Variable, theme: number): Variable | undefined {
    const held = variable.values[theme];
    const target = this.byWritten.get(held?.alias ?? '');
    return target && target !== variable && sameHeld(target.values[theme], held) ? target : undefined;
  }

  palette(): Entry[] {
    const { families } = this.arrangement;
    const needs = (family: string): string[] =>
      [...(families.get(family)?.values() ?? [])].flatMap((member) => {
        const target = this.targetOf(member, 0);
        return (target && this.familyOf.get(target)) ?? [];
      });
    // A family can refer neither to itself nor to one that refers back.
    const position = new Map(
      dependencyOrder([...families.keys()], needs, () => {}).map((name, index) => [name, index]),
    );
    const textOf = (variable: Variable): string => {
      const target = this.targetOf(variable, 0);
      const [own = 0, other = own] = [variable, target].map(
        (one) => one && position.get(this.familyOf.get(one) ?? '.'),
      );
      return (target && other < own && this.references.get(target)) || first(variable).text;
    };
    const stepped = new Set(
      Array.from(this.references.keys(), ({ name }) => /^(.*)-(?:tint|shade)-\d/.exec(name)?.[1]),
    );
    const earlier: Variable[] = [];
    return Array.from(families, ([key, members]): Entry => {
      const single = members.size === 1 ? members.get('DEFAULT') : undefined;
      if (!single) {
        const rank = (step: string): number => (step === 'DEFAULT' ? -1 : /^\d+$/.test(step) ? Number(step) : 1e9);
        const steps = Array.from(members, ([step, member]) => ({ key: step, value: textOf(member) }));
        steps.sort((a, b) => rank(a.key) - rank(b.key));
        // Bare, a key such as `max` would be read as an option.
        const isBare = steps.every((step) => /^(?:DEFAULT|a?\d+)$/i.test(step.key));
        return { key, value: isBare ? steps : [{ key: 'swatches', value: steps }] };
      }
      const held = first(single);
      const { color } = held;
      const base = textOf(single);
      const isDetailed = families.size <= MOST_DETAILED;
      const isNear = (other: Variable): boolean =>
        first(other).color.alpha === color.alpha &&
        deltaE(first(other).color, color) < NEAR &&
        !sameHeld(first(other), held);
      const near = isDetailed && base === held.text ? earlier.find(isNear) : undefined;
      if (base === held.text) earlier.push(single);
      const isExtreme = luminance(color) < 0.004 || luminance(color) > 0.93 || color.alpha === 0;
      const plain = [
        { key: 'base', value: base },
        { key: 'gradations', value: 0 },
      ];
      const value = isDetailed && !isExtreme && !stepped.has(key) ? base : plain;
      return { key, value, comment: near && `close to ${near.name}` };
    });
  }

  /** What each role is in one theme. A rule needs its background first, so that may not refer back to a text. */
  private rolesIn(theme: number): Map<Variable, string> {
    const { roles, backgrounds } = this.arrangement;
    const fills = new Set(backgrounds.values());
    const needs = (role: Variable): Variable[] => {
      const target = this.targetOf(role, theme);
      return target && !this.familyOf.has(target) ? [target] : [];
    };
    const texts = new Map<Variable, string>();
    const ruled = new Set(backgrounds.keys());
    for (const role of dependencyOrder([...roles], needs, () => {})) {
      const held = role.values[theme];
      if (!held) continue;
      const target = this.targetOf(role, theme);
      const refers =
        target && (this.familyOf.has(target) || texts.has(target)) && !(fills.has(role) && ruled.has(target));
      if (refers && ruled.has(target)) ruled.add(role);
      texts.set(role, (refers && this.references.get(target)) || held.text);
    }
    return texts;
  }

  /**
   * A theme sets `color-scheme`, by its name unless `$scheme` says otherwise. Where the stylesheets set none, a dark one
   * must not get onto a page that stays light.
   */
  private schemeEntry({ name, scheme, state: [, system] }: FoundTheme, index: number): Entry[] {
    const variables = [...this.references.keys()];
    const page = variables.find((variable) => PAGE_BACKGROUND.test(variable.name))?.values[index];
    // With no such variable, a chosen theme shows that it is dark by turning a near white into a near black.
    const turnsDark = ({ values }: Variable): boolean => {
      const [usual, own] = [values[0], values[index]].map((held) => (held ? lightnessOf(held.color) : 50));
      return Number(usual) > 90 && Number(own) < 25;
    };
    const isLight = page
      ? lightnessOf(page.color) >= 50
      : index > 0 && (system === 'dark' || !variables.some(turnsDark));
    const wanted = scheme ?? (isLight && schemeOfName(name) ? 'light' : undefined);
    return wanted && wanted !== schemeOfName(name) ? [{ key: '$scheme', value: wanted }] : [];
  }

  /** The roles that are not what they would be if they were left out. */
  private roleEntries(
    texts: ReadonlyMap<Variable, string>,
    inherited: (role: Variable) => string | undefined,
  ): Entry[] {
    const { roles, backgrounds } = this.arrangement;
    return roles.flatMap((role) => {
      const color = texts.get(role);
      if (color === undefined || color === inherited(role)) return [];
      const background = backgrounds.get(role);
      const on = background && this.references.get(background);
      const withRule = on && [
        { key: 'color', value: color },
        { key: 'on', value: on },
      ];
      return { key: role.name, value: withRule || color };
    });
  }

  /** The config's `themes` and `brands`. */
  themes(found: readonly FoundTheme[]): { themes: Entry[]; brands: Entry[] } {
    const themes: Entry[] = [];
    const brands = new Map<string, Entry[]>();
    const texts = found.map((_, index) => this.rolesIn(index));
    for (const [index, theme] of this.arrangement.roles.length > 0 ? found.entries() : []) {
      const { name, brand, followsSystem = false } = theme;
      const own = texts[index] as Map<Variable, string>;
      if (!brand) {
        const media = { key: '$media', value: followsSystem && '(prefers-color-scheme: dark)' };
        const roles = this.roleEntries(own, (role) => (index > 0 ? texts[0]?.get(role) : undefined));
        themes.push({
          key: name,
          value: [...(followsSystem === (name === 'dark') ? [] : [media]), ...this.schemeEntry(theme, index), ...roles],
        });
        continue;
      }
      // A brand's theme has the roles that the theme itself states, and the rest from the brand's first theme.
      const plain = found.findIndex((other) => other.name === name);
      const lead = found.findIndex((other) => other.brand === brand);
      const roles = this.roleEntries(own, (role) => {
        const stated = texts[plain]?.get(role);
        return plain === 0 || stated !== texts[0]?.get(role) ? stated : texts[lead]?.get(role);
      });
      if (theme.scheme && theme.scheme !== found[plain]?.scheme) roles.unshift({ key: '$scheme', value: theme.scheme });
      brands.set(brand, [...(brands.get(brand) ?? []), ...(roles.length > 0 ? [{ key: name, value: roles }] : [])]);
    }
    return {
      themes,
      brands: Array.from(brands, ([key, value]) => ({
        key,
        value: value.length > 0 ? [{ key: 'themes', value }] : [],
      })),
    };
  }
}
