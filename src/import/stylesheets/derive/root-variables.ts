import { basename } from 'node:path';
import { namedColor } from '../../../color/keywords.js';
import { parseCssColor } from '../../../color/parse/css-color.js';
import type { Property } from '../../../css/cascade/cascade.js';
import { matches, parseSelector } from '../../../css/cascade/selector.js';
import { slug } from '../../../palette/naming.js';
import type { Omissions } from './omissions.js';
import { type Held, sameHeld } from './themes/look.js';
import type { FoundTheme } from './themes/page-themes.js';

/** A variable that the config keeps. */
export interface Variable {
  /** In the config. */
  readonly name: string;
  /** In the stylesheets, with its `--`, `$` or `@`. */
  readonly written: string;
  /** By theme. */
  readonly values: readonly (Held | undefined)[];
  /** The Sass map that it is an entry of. */
  readonly group?: string;
}

/** A value that is meant as a color, even if it cannot be worked out. */
const COLORFUL = /^(?:currentcolor$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)\()/i;
/** A rule that ends in something like `.v-theme--dark` or `[data-gray-color='sand']`. */
const THEME_LABEL = /(?:theme|scheme|-mode|contrast|-color=)\S*$/i;
/** A variable's name that promises a color. */
export const COLOR_NAME = /(?:colou?r|bg|background|foreground|primary|secondary|accent|brand)$/i;

/** Whether the outputs would write this name as it is. The length leaves room for a suffix such as `-sass`. */
export function isUsableName(name: string): boolean {
  return name !== '' && name.length <= 180 && slug(name) === name;
}

/**
 * The config's `cssPrefix`: the first words that the `colors` share, if what remains of each still names a color.
 * Unless it ends in `color`, most of `all` the custom properties must have it too.
 */
export function sharedPrefix(colors: readonly string[], all: readonly string[]): string {
  const words = (colors[0] ?? '').slice(2).split('-');
  for (let count = Math.min(words.length - 1, 4); count > 0; count--) {
    const prefix = words.slice(0, count).join('-');
    const start = `--${prefix}-`;
    const last = words[count - 1] as string;
    if (!/^\w[\w-]*$/.test(prefix) || namedColor(last)) continue;
    if (!colors.every((name) => name.startsWith(start) && /^[a-z]/i.test(name.slice(start.length)))) continue;
    if (/^(?:colou?rs?|clr)$/.test(last)) return prefix;
    // `--card` and `--text` are the start of a name, and no namespace.
    const stems = new Set(colors.map((name) => name.slice(start.length).split('-')[0]));
    const isWord = /^(?:text|bg|background|border|surface|primary|secondary|accent|on)$/.test(last);
    const share = all.filter((name) => name.startsWith(start)).length / all.length;
    if (stems.size > 1 && !isWord && share > 0.5) return prefix;
  }
  return '';
}

/** Lists the declarations of colors that no theme shows. */
function listLosers(properties: readonly Property[], themes: readonly FoundTheme[], omissions: Omissions): void {
  const [{ colors }] = themes as [FoundTheme];

  for (const property of properties) {
    const { name, text = '', place, entry, file = entry } = property;
    if (themes.some(({ winners }) => winners.get(name)?.text === property.text) || name === 'color-scheme') continue;
    const color = parseCssColor(text);
    const target = /^var\(\s*(--[^\s,)]+)/.exec(text)?.[1] ?? '';
    if (!color && !COLORFUL.test(text) && !colors.has(target) && !colors.has(name) && !COLOR_NAME.test(name)) continue;
    if (color && themes.some((theme) => sameHeld(theme.colors.get(name), { color, text }))) continue;
    const isOnRoot = place.selectors?.some((selector) =>
      themes.some(({ marks }) => matches(parseSelector(selector) ?? [], marks)),
    );
    if (isOnRoot && place.systems.length > 0) {
      const winner = themes[0]?.winners.get(name);
      const where = (winner?.file ?? winner?.entry) === file ? place.label : basename(file);
      omissions.add('overridden', `${color ? `${name}: ${text}` : name} in ${where}`);
      continue;
    }
    omissions.add(isOnRoot ? 'conditional' : 'component', name);
    if (isOnRoot || colors.has(name) || THEME_LABEL.test(place.label)) omissions.add('theme', place.label);
  }
}

/** Whether `@theme` only hands Tailwind a variable from outside it, as in `--color-card: var(--card)`. */
function isUtilityName(name: string, { winners, colors }: FoundTheme): boolean {
  const target = colors.get(name)?.alias ?? '';
  const isTailwind = (one: string): boolean => Boolean(winners.get(one)?.place.isTailwind);
  return isTailwind(name) && !isTailwind(target) && sameHeld(colors.get(name), colors.get(target));
}

/** A brand can replace a theme's roles, but add none. */
function isBrandOnly(name: string, theme: FoundTheme, themes: readonly FoundTheme[]): boolean {
  return theme.colors.has(name) && !themes.find((other) => other.name === theme.name)?.colors.has(name);
}

/**
 * The custom properties that hold a color on the root or the body, under their written names. Left out are the channels
 * of another variable, as `--primary-rgb` beside `--primary`, and one that is a color in the first theme but not in
 * all. Channels with no such variable, as `--black-rgb`, give the color `black`. The outputs must not set their own
 * name to a whole color, since a library that was not read may use it in `rgba()`.
 */
export function rootVariables(
  properties: readonly Property[],
  themes: readonly FoundTheme[],
  omissions: Omissions,
): Variable[] {
  const variables: Variable[] = [];
  const declared = new Set(themes.flatMap(({ winners }) => [...winners.keys()]));
  const taken = new Set(declared);
  for (const written of declared) {
    if (!written.startsWith('--')) continue;
    const values = themes.map(({ colors }) => colors.get(written));
    const held = values.find((value) => value !== undefined);
    const wholeColor = written.replace(/-(?:rgb|hsl|oklch)a?(?=-|$)/, '');
    const isChannels = wholeColor !== written && values.some((value) => value?.isBare);
    const name = (isChannels ? wholeColor : written).slice(2);
    if (!held) {
      const isLost = themes.some(({ winners, texts }) => {
        const [own, text] = [winners.get(written), texts.get(written)];
        if (text !== undefined) return COLORFUL.test(text) && !/\)\s+\d/.test(text);
        return own && (COLOR_NAME.test(written) || /^var\(/.test(own.text ?? '') || COLORFUL.test(own.text ?? ''));
      });
      if (isLost) omissions.add('unknown', written);
    } else if (isChannels && taken.has(wholeColor)) {
      omissions.add('channels', written);
    } else if (themes.every((theme) => isUtilityName(written, theme))) {
      omissions.add('alias', written);
    } else if (
      (values[0] && values.includes(undefined)) ||
      themes.some((theme) => isBrandOnly(written, theme, themes))
    ) {
      omissions.add('partial', written);
    } else if (isUsableName(name)) {
      variables.push({ name, written, values });
      taken.add(`--${name}`);
      if (isChannels) omissions.add('channels', written);
    } else {
      omissions.add('name', written);
    }
  }
  listLosers(properties, themes, omissions);
  return variables;
}
