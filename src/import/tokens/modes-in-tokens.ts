// Tokens that hold a value for each mode: under `$extensions.mode` for Terrazzo and Cobalt, under `sets` for Adobe's
// Spectrum, under `org.primer.overrides` for GitHub's Primer, which also writes an `alpha` beside a `$value`, and under
// `modes` or `themes` in any vendor's extension.
import { isDeepStrictEqual } from 'node:util';
import { parseCssColor } from '../../color/parse/css-color.js';
import { isRecord } from '../../config/field.js';
import { append } from '../../css/collections.js';
import { schemeOfName } from '../../palette/themes/scheme-names.js';
import { listOf, quote } from '../../problems/wording.js';
import { leadingMode, saysOnly, soundsDark } from './mode-names.js';
import type { Dimension, Option, RankedSet, Token, TokenLocation, TokenSet } from './token.js';
import { member, refuseManyModes, within } from './token.js';
import { mayBeColor } from './token-colors.js';
import type { TokenFiles } from './token-files.js';
import { type Modes, vendorModes, warnOfOtherShapes } from './vendor-modes.js';

const PRIMER = 'org.primer.overrides';

/** A token's values by mode. */
export function modesIn(node: unknown): Modes | undefined {
  const extensions = member(node, '$extensions');
  for (const key of ['mode', PRIMER]) {
    const values = member(extensions, key);
    if (isRecord(values)) return { keys: ['$extensions', key], values };
  }
  const values = member(node, 'sets');
  const isValue = (one: unknown): unknown => modesIn(one) ?? member(one, '$value') ?? member(one, 'value');
  if (!isRecord(values) || !Object.values(values).every((one) => isValue(one) !== undefined))
    return vendorModes(extensions);
  // A group of tokens may be named `sets` too. Spectrum gives each value a `uuid`.
  const isSpectrum = Object.values(values).some((one) => member(one, 'uuid') ?? member(one, 'sets'));
  return isSpectrum || (values.light && values.dark) ? { keys: ['sets'], values } : undefined;
}

/** A mode's value stands by itself, or in an object like a token. Of several modes, the light one's is taken. */
export function valueOfMode(written: unknown): unknown {
  const modes = modesIn(written)?.values;
  const own = member(written, '$value') ?? member(written, 'value');
  return own ?? (modes ? valueOfMode(modes.light ?? Object.values(modes)[0]) : written);
}

function withAlphaOf(token: Token, node: unknown): Token {
  const alpha = member(node, 'alpha') ?? 1;
  // Primer's own build leaves a color as it is for an alpha of 1.
  if (typeof alpha === 'object' || Number(alpha) === 1 || !mayBeColor(token)) return token;
  const value = isRecord(token.value) ? { ...token.value, alpha } : `rgba(${token.value}, ${alpha})`;
  return { ...token, value, node: undefined };
}

/** Applies the `alpha` of the tokens that have no modes. `splitModes` does it for the others. */
export function applyAlphas({ set, rank }: RankedSet): RankedSet {
  const tokens = set.tokens.map((token) => (modesIn(token.node) ? token : withAlphaOf(token, token.node)));
  return { rank, set: { ...set, tokens } };
}

/** What a token is in one mode. */
interface ModeValue {
  /** Empty for the choice between light and dark. Spectrum has others, such as that between desktop and mobile. */
  readonly choice: string;
  readonly mode: string;
  /** The modes of other choices that it is nested in. */
  readonly alongWith: readonly string[];
  readonly token: Token;
}

function valuesOf(token: Token, node: unknown, place: TokenLocation, alongWith: readonly string[] = []): ModeValue[] {
  const { keys = [], values = {}, isGuessed } = modesIn(node) ?? {};
  const names = Object.keys(values);
  refuseManyModes(names.length);
  // An export from Figma lists all the modes of a token's collection, with the one that its `$value` repeats. Each
  // collection is a choice of its own.
  const isCollection = isGuessed && names.some((mode) => isSameValue({ value: valueOfMode(values[mode]) }, token));
  if (isCollection && names.length === 1) return [];
  const isApart = keys[0] === 'sets' || (isCollection && !names.some(schemeOfName));
  const choice = isApart && !names.some(soundsDark) ? names.toSorted().join() : '';
  return names.flatMap((mode) => {
    // In Spectrum's built file, an alias repeats all the modes of its target.
    const written = member(modesIn(values[mode])?.values, mode) ?? values[mode];
    const at = within(place, ...keys, mode);
    const given = isRecord(written) && Object.keys(written).join() === 'alpha' ? token.value : valueOfMode(written);
    // Cobalt may end an alias in the name of the mode.
    const value = typeof given === 'string' ? given.replace(`#${mode}}`, '}') : given;
    const hasAlpha = given !== written && member(written, 'alpha') !== undefined;
    const inMode = withAlphaOf({ ...token, ...at, value, node: undefined }, hasAlpha ? written : node);
    const nested = valuesOf(token, written, at, [...alongWith, mode]);
    return [{ choice, mode, alongWith, token: inMode }, ...nested];
  });
}

function isSameValue(a: Pick<Token, 'value'>, b: Token): boolean {
  const read = ({ value }: Pick<Token, 'value'>): unknown =>
    (typeof value === 'string' && parseCssColor(value)) || value;
  return isDeepStrictEqual(read(a), read(b));
}

/** The default is the mode in which every token has its own `$value`. If no mode is like that, one is added. */
function toDimension(name: string, modes: Map<string, RankedSet[]>, changing: ReadonlySet<string>): Dimension {
  const place = within([...modes.values()][0]?.[0]?.set as TokenLocation);
  const options = Array.from(modes, ([mode, sets]): Option => {
    // In Primer, a token with no value for `dark-dimmed` has its value for `dark`.
    const scheme = sets[0]?.set.tokens[0]?.keys.includes(PRIMER) ? schemeOfName(mode) : undefined;
    const parent = scheme && scheme !== mode ? modes.get(scheme) : undefined;
    return { name: mode, sets: [...(parent ?? []), ...sets] };
  });
  // Spectrum's tokens have no value of their own, so any of their modes may lead.
  const unchanged = options.filter((option) => !changing.has(option.name));
  if (unchanged[0]) {
    const usual = leadingMode({ ...place, name, options: unchanged, usual: unchanged[0] });
    return { ...place, name, options, usual, hasDefault: true };
  }
  const isLight = options.some((one) => soundsDark(one.name)) && !options.some((one) => saysOnly(one.name, 'light'));
  const usual = { name: isLight ? 'light' : 'default', sets: [] };
  return { ...place, name, options: [usual, ...options], usual, hasDefault: true };
}

/** Takes the modes out of the tokens of some sets, and gives them as choices. */
export function splitModes(given: readonly RankedSet[]): { fixed: RankedSet[]; dimensions: Dimension[] } {
  const choices = new Map<string, Map<string, RankedSet[]>>();
  /** The modes in which some token differs from its own value. */
  const changing = new Set<string>();
  const fixed = given.map(({ set, rank }) => {
    const byMode = new Map<string, ModeValue[]>();
    const tokens = set.tokens.map((token) => {
      if (!modesIn(token.node)) return token;
      const plain = { ...withAlphaOf(token, token.node), node: undefined };
      const hasOwnValue = modesIn(token.node)?.keys[0] !== 'sets';
      for (const value of valuesOf(token, token.node, token)) {
        if (hasOwnValue && mayBeColor(value.token) && !isSameValue(value.token, plain)) changing.add(value.mode);
        append(byMode, JSON.stringify([value.choice, value.mode, value.alongWith]), value);
      }
      return plain;
    });
    for (const values of byMode.values()) {
      const { choice, mode, alongWith } = values[0] as ModeValue;
      const inMode = { ...set, tokens: values.map(({ token }) => token), extendingGroups: [] };
      const modes = choices.get(choice) ?? new Map<string, RankedSet[]>();
      append(modes, mode, { set: inMode, rank: [...rank, 1 + alongWith.length], alongWith });
      choices.set(choice, modes);
    }
    return { set: { ...set, tokens }, rank };
  });
  const dimensions = Array.from(choices).flatMap(([name, modes]) => {
    // Colors and sizes have their modes under the same key.
    const withColors = [...modes].filter(([, sets]) => sets.some(({ set }) => set.tokens.some(mayBeColor)));
    return withColors.length > 0 ? toDimension(name, new Map(withColors), changing) : [];
  });
  return { fixed, dimensions };
}

/** Where a resolver, a list of themes or the name of a file gives the modes, those inside a token are not read. */
export function warnOfUnreadModes(sets: readonly TokenSet[], files: TokenFiles): void {
  for (const document of new Set(sets.map((set) => set.document))) warnOfOtherShapes(document, modesIn, files);
  const tokens = sets.flatMap((set) => set.tokens);
  const rule = 'Where a resolver, $themes or the name of the file gives the modes, only $value counts.';
  const modal = tokens.filter((token) => modesIn(token.node) && mayBeColor(token));
  const modes = new Set(modal.flatMap(({ node }) => Object.keys(modesIn(node)?.values ?? {}).map((one) => quote(one))));
  if (modal[0]) files.warn(modal[0], `has modes of its own. ${rule} Left out: ${listOf([...modes], 'and', 20)}.`);
  const translucent = tokens.find((token) => withAlphaOf(token, token.node) !== token);
  if (translucent) files.warn(translucent, `has an alpha beside its value, which is left out. ${rule}`);
}
