// Works out the color of each token, among the tokens of one mode and one brand.
import { type Color, clamp, withAlpha } from '../../color/color.js';
import { inGamut } from '../../color/gamut.js';
import { parseCssColor, toExactCss } from '../../color/parse/css-color.js';
import { parseHex } from '../../color/parse/hex.js';
import type { Reading } from '../../color/parse/loose.js';
import { parseTokenColor } from '../../color/parse/token-color.js';
import { isRecord } from '../../config/field.js';
import { LIMITS } from '../../config/limits.js';
import { describeCycle, quote } from '../../problems/wording.js';
import { calculate } from './arithmetic.js';
import { modify } from './modifiers.js';
import { idOf, member, type Token, textAt, Unreadable } from './token.js';
import type { TokenFiles } from './token-files.js';
import type { TokenLookup } from './token-lookup.js';

const LONGEST_CHAIN = 100;
/**
 * The most steps for one color. Without it, values that each refer to another twice would double the work each time.
 */
const MOST_STEPS = 2000;
/** An ordinary color takes fewer. The steps beyond count toward the budget of all the files. */
const USUAL_STEPS = 50;

export interface TokenColor {
  readonly token: Token;
  readonly color: Color;
  /** For a color outside sRGB: the `hex` that the file gives for sRGB screens. */
  readonly fallback?: Color;
  /** The token that it is an alias of, if it changes nothing of that color. */
  readonly alias?: TokenColor;
  /** How many aliases lie behind it. */
  readonly depth: number;
}

type Value = Omit<TokenColor, 'token'>;

const COLOR_TEXT = /^\s*(?:#[\da-f]{3,8}\s*$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?)\()/i;

/** A word such as `black` may also be a font's weight, so it only counts in a group of colors. */
function looksLikeColor(value: unknown, path: readonly string[]): boolean {
  if (typeof value !== 'string') return member(value, 'colorSpace') !== undefined;
  return (
    COLOR_TEXT.test(value) ||
    (path.some((key) => /colou?r/i.test(key)) && /^[a-z]+$/i.test(value) && !!parseCssColor(value))
  );
}

/** Whether a token is a color, as far as that shows without following an alias. */
export function isPlainlyColor({ type, value, path }: Token): boolean {
  return type === undefined ? looksLikeColor(value, path) : type === 'color';
}

/** The same, or an alias with no type. */
export function mayBeColor(token: Token): boolean {
  const { type, value } = token;
  const isAlias = typeof value === 'string' ? /^[{$]/.test(value) : member(value, '$ref') !== undefined;
  return isPlainlyColor(token) || (type === undefined && isAlias);
}

export class TokenColors {
  private readonly known = new Map<Token, TokenColor | Unreadable>();
  /** The tokens that are being read, each for the one before it. One that comes up again is in a cycle. */
  private readonly open: Token[] = [];
  private steps = 0;

  constructor(
    private readonly tokens: TokenLookup,
    private readonly files: TokenFiles,
  ) {}

  /** A token with no type takes that of its alias. Failing that, it is a color if it plainly looks like one. */
  isColor(start: Token): boolean {
    let token = start;
    try {
      for (let hops = 0; token.type === undefined && hops < LONGEST_CHAIN; hops++) {
        const ref = textAt(token.value, '$ref');
        const target = this.tokens.aliasIn(token.value, token) ?? (ref && this.tokens.pointedAt(ref, token));
        if (!target) return isPlainlyColor(token);
        token = target;
      }
    } catch (thrown) {
      // An alias that leads nowhere may have been a color, so it gets its warning.
      if (!(thrown instanceof Unreadable)) throw thrown;
    }
    return token.type === undefined || token.type === 'color';
  }

  read(token: Token): TokenColor | Unreadable {
    if (this.open.length === 0) this.steps = 0;
    let result = this.known.get(token);
    if (result) return result;
    this.open.push(token);
    try {
      result = { ...this.modified(token, this.valueOf(token.value, token)), token };
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      result = thrown;
    }
    this.open.pop();
    this.known.set(token, result);
    return result;
  }

  private follow(target: Token): TokenColor {
    const start = this.open.indexOf(target);
    if (start >= 0) {
      const cycle = describeCycle([...this.open.slice(start), target].map(({ path }) => idOf(path)));
      throw new Unreadable(`is an alias in a cycle: ${cycle}.`);
    }
    const tooLong = `is an alias through more than ${LONGEST_CHAIN} others.`;
    if (this.open.length > LONGEST_CHAIN) throw new Unreadable(tooLong);
    if (!this.isColor(target)) throw new Unreadable(`refers to ${quote(idOf(target.path))}, which is not a color.`);
    const result = this.read(target);
    if (result instanceof Unreadable) {
      throw result.message.startsWith('is an alias')
        ? result
        : new Unreadable(`refers to ${quote(idOf(target.path))}, which cannot be read.`);
    }
    if (result.depth >= LONGEST_CHAIN) throw new Unreadable(tooLong);
    return result;
  }

  /** A value with every reference in it replaced. A color inside a text becomes CSS. */
  private expand(value: unknown, owner: Token, depth = 0): unknown {
    if (++this.steps > MOST_STEPS || depth > LIMITS.depth) {
      throw new Unreadable('has references that lead back to themselves, or through too many others.');
    }
    if (this.steps > USUAL_STEPS) this.files.count('copies');
    const next = (inner: unknown, from = owner): unknown => this.expand(inner, from, depth + 1);
    const ofToken = (token: Token): unknown =>
      this.isColor(token) ? toExactCss(this.follow(token).color) : next(token.value, token);
    const alias = this.tokens.aliasIn(value, owner);
    if (alias) return ofToken(alias);
    const ref = textAt(value, '$ref');
    const part = ref === undefined ? undefined : this.tokens.pointedAt(ref, owner);
    if (part) return next(part.value, part);
    if (Array.isArray(value)) return value.map((item) => next(item));
    if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, next(item)]));
    if (typeof value !== 'string') return value;
    if (value.length > LIMITS.colorLength) throw new Unreadable('has a value that is too long for a color.');
    const text = this.tokens.replaceAliases(value, (token) => {
      const inner = ofToken(token);
      if (typeof inner !== 'object') return String(inner);
      throw new Unreadable(`refers to ${quote(idOf(token.path))}, which is no number and no color.`);
    });
    if (text.length > LIMITS.colorLength) throw new Unreadable('has a value that is too long for a color.');
    return text;
  }

  private valueOf(written: unknown, owner: Token): Value {
    const target = this.tokens.aliasIn(written, owner);
    if (target) {
      const alias = this.follow(target);
      return { color: alias.color, fallback: alias.fallback, alias, depth: alias.depth + 1 };
    }
    const value = this.expand(written, owner);
    const reading = isRecord(value) ? parseObject(value) : undefined;
    const color = typeof value === 'string' ? parseText(value) : reading?.color;
    if (!color) throw new Unreadable(`is ${quote(written)}, which ${reading?.problem ?? 'is not a color.'}`);
    // Palette Lab writes a Display P3 color with a separate sRGB color as its `hex`, even if it lies inside sRGB.
    const isTwin = owner.document.isGenerated && member(value, 'colorSpace') === 'display-p3';
    const hex = isTwin || !inGamut(color, 'srgb') ? parseHex(textAt(value, 'hex') ?? '') : undefined;
    return { color, fallback: hex && withAlpha(hex, color.alpha), depth: 0 };
  }

  private modified(token: Token, value: Value): Value {
    const written = member(token.extensions['studio.tokens'], 'modify');
    if (written === undefined || written === null) return value;
    const modifier = this.expand(written, token);
    const amount = member(modifier, 'value');
    const color = modify(value.color, {
      type: member(modifier, 'type'),
      space: member(modifier, 'space'),
      format: member(modifier, 'format'),
      amount: calculate(typeof amount === 'string' ? amount : quote(amount)),
      partner: () => this.valueOf(member(modifier, 'color'), token).color,
    });
    return { color, depth: 0 };
  }
}

/** Drafts of the format had `channels` for `components`, or only `hex` and `alpha`. Numbers may be in quotes. */
function parseObject(value: Record<string, unknown>): Reading | undefined {
  const asNumber = (item: unknown): unknown =>
    typeof item === 'string' && /^-?\d*\.?\d+$/.test(item) ? Number(item) : item;
  const [listed, alpha] = [value.components ?? value.channels, asNumber(value.alpha)];
  if (Array.isArray(listed)) return parseTokenColor({ ...value, components: listed.map(asNumber), alpha });
  const color = parseHex(textAt(value, 'hex') ?? '');
  if (!color || alpha === undefined) return color && { color };
  return typeof alpha === 'number' && alpha >= 0 && alpha <= 1 ? { color: withAlpha(color, alpha) } : undefined;
}

/** A CSS color, or Tokens Studio's `rgba(color, alpha)`. */
function parseText(text: string): Color | undefined {
  const color = parseCssColor(text);
  const match = color ? null : /^rgba?\((.+),([^,]+)\)$/is.exec(text.trim());
  const inner = match && parseCssColor(match[1] as string);
  return inner ? withAlpha(inner, clamp(calculate(match[2] as string))) : color;
}
