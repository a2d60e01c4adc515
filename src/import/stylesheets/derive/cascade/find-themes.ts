import type { Color } from '../../../../color/color.js';
import { parseCssColor } from '../../../../color/parse/css-color.js';
import { LIMITS } from '../../../../config/limits.js';
import { spell } from '../spell.js';
import { cascade, inScheme, type Property, substitute } from './cascade.js';
import { type Chooser, findChoosers } from './choosers.js';
import type { Scheme } from './place.js';

/** What a variable holds in one theme. */
export interface Held {
  readonly color: Color;
  readonly text: string;
  /** The variable that it is another name for, as that is written. */
  readonly alias?: string;
  /** Whether it was bare channels. */
  readonly isBare?: boolean;
}

/** The root's custom properties in one state of the page. */
export interface Look {
  readonly marks: ReadonlySet<string>;
  readonly winners: ReadonlyMap<string, Property>;
  readonly texts: ReadonlyMap<string, string | undefined>;
  readonly colors: ReadonlyMap<string, Held>;
  /** The one scheme that `color-scheme` names. */
  readonly scheme?: Scheme;
}

export interface FoundTheme extends Look {
  readonly name: string;
  /** Whether a dark system turns it on. */
  readonly followsSystem?: boolean;
}

const HSL_CHANNELS = /^-?[\d.]+(?:deg)?[\s,]+[\d.]+%[\s,]+[\d.]+%(?:\s*[/,]\s*[\d.]+%?)?$/;
const CHANNELS = /^[\d.]+(?:%|deg)?(?:[\s,]+-?[\d.]+(?:%|deg)?){2}(?:\s*[/,]\s*[\d.]+%?)?$/;

/** The function that bare channels belong in: by a use of them, by their name, or by their shape. */
function notationOf(name: string, text: string, uses: ReadonlyMap<string, string>): string | undefined {
  if (!CHANNELS.test(text)) return undefined;
  const shown = uses.get(name) ?? /-(rgb|hsl|oklch)a?(?:-|$)/.exec(name)?.[1];
  if (shown) return shown;
  if (HSL_CHANNELS.test(text)) return 'hsl';
  return /colou?r/.test(name) && /^\d+[\s,]+\d+[\s,]+\d+$/.test(text) ? 'rgb' : undefined;
}

function colorsOf(
  { winners, texts }: Pick<Look, 'winners' | 'texts'>,
  scheme: Scheme,
  uses: ReadonlyMap<string, string>,
): Map<string, Held> {
  const colors = new Map<string, Held>();
  for (const [name, property] of winners) {
    const value = inScheme(texts.get(name) ?? '', scheme)?.replace(/\s+/g, ' ');
    if (!value || name === 'color-scheme') continue;
    const written = inScheme(property.text ?? '', scheme) ?? '';
    const alias = /^(?:(?:hsl|rgb|oklch)a?\(\s*)?var\(\s*(--[^\s,)]+)/.exec(written)?.[1] ?? property.from;
    const notation = notationOf(name, value, uses) ?? (alias && notationOf(alias, value, uses));
    const text = notation ? `${notation}(${value})` : value;
    const color = parseCssColor(text);
    if (!color) continue;
    const isNoisy = /\(.*\(|^rgb.*\d\.\d{4}/.test(text);
    colors.set(name, { color, text: isNoisy ? spell(color) : text, alias, isBare: Boolean(notation) });
  }
  return colors;
}

function looksAlike(a: Look, b: Look): boolean {
  const same = ([name, { text, color }]: [string, Held]): boolean => {
    const other = b.colors.get(name);
    return other !== undefined && (other.text === text || spell(other.color) === spell(color));
  };
  return a.colors.size === b.colors.size && [...a.colors].every(same);
}

/**
 * The themes that the custom properties make, with the default first, and the selectors that choose them. `uses` gives
 * the color function that a variable is used in.
 */
export function findThemes(
  properties: readonly Property[],
  uses: ReadonlyMap<string, string>,
): { themes: FoundTheme[]; templates: string[] } {
  const declaresScheme = properties.some(({ name, place }) => name === 'color-scheme' && place.selectors?.length);
  const look = (system: Scheme, choosers: readonly Chooser[] = [], forced?: Scheme): Look => {
    const marks = new Set(choosers.flatMap(({ mark }) => [mark, mark.replace(/=.*/, ']')]));
    const winners = cascade(properties, { marks, system });
    const texts = substitute(winners);
    const named = (['light', 'dark'] as const).filter((word) => texts.get('color-scheme')?.includes(word));
    const scheme = named.length === 1 ? named[0] : undefined;
    // With no `color-scheme` in the stylesheets, the page has it in a `<meta>`.
    const open = choosers[0]?.theme === 'dark' && !declaresScheme ? 'dark' : system;
    const used = forced ?? scheme ?? (named.length === 2 || !declaresScheme ? open : 'light');
    return { marks, winners, texts, scheme: forced ?? scheme, colors: colorsOf({ winners, texts }, used, uses) };
  };

  const plain = look('light');
  const choosers = [...findChoosers(properties)].slice(0, LIMITS.themes - 3);
  const chosen = choosers.map(([name, ways]): FoundTheme => ({ name, ...look('light', ways) }));
  const others = chosen.filter((theme) => !looksAlike(theme, plain));
  const has = (name: string): boolean => others.some((theme) => theme.name.toLowerCase() === name);

  const night = look('dark');
  if (!looksAlike(night, plain)) {
    const twin = others.findIndex((theme) => looksAlike(theme, night));
    if (twin >= 0) others[twin] = { ...(others[twin] as FoundTheme), followsSystem: true };
    else others.push({ ...night, name: has('dark') ? 'system-dark' : 'dark', followsSystem: true });
  }
  // The half of each `light-dark()` that no state shows is a theme too.
  const unseen = plain.scheme === 'dark' ? 'light' : 'dark';
  if (!has(unseen) && properties.some(({ text }) => text?.includes('light-dark('))) {
    const forced = look('light', [], unseen);
    if (![plain, ...others].some((theme) => looksAlike(theme, forced))) others.push({ ...forced, name: unseen });
  }

  const twins = chosen.map(({ name }) => name).filter((name) => !has(name.toLowerCase()));
  const opposite = has('dark') ? 'light' : has('light') ? 'dark' : undefined;
  const wanted = [
    twins.find((name) => name === opposite),
    opposite && twins.find((name) => /light|default/.test(name)),
  ];
  const name = [...wanted, plain.scheme, opposite, 'default'].find((word) => word && !has(word)) ?? 'initial';
  // Another name for the default look still has to undo a theme around it, or the system's.
  const repeats = others.length > 0 ? chosen.filter((theme) => theme.name !== name && twins.includes(theme.name)) : [];
  // The outputs cannot tell apart names that differ only in letter case.
  const themes = [{ ...plain, name }, ...others, ...repeats].filter(
    (theme, index, all) => all.findIndex((other) => other.name.toLowerCase() === theme.name.toLowerCase()) === index,
  );
  const ways = choosers.flatMap(([theme, list]) => (has(theme.toLowerCase()) || theme === name ? list : []));
  return { themes, templates: [...new Set(ways.map(({ template }) => template))] };
}
