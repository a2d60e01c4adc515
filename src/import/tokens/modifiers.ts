// Tokens Studio's color modifiers. https://docs.tokens.studio/manage-tokens/token-types/color/modified
// They give the colors of @tokens-studio/sd-transforms, its package for Style Dictionary, to within 1/255. Its plugin
// for Figma keeps only three digits of each result, so a color there can differ from both.
import { type Color, type Coords, clamp, withAlpha } from '../../color/color.js';
import { settle, toGamut } from '../../color/gamut.js';
import { range } from '../../color/mix.js';
import { fromCoords, toCoords } from '../../color/spaces.js';
import { quote } from '../../problems/wording.js';
import { Unreadable } from './token.js';

const SPACES = ['srgb', 'p3', 'hsl', 'lch'] as const;
type ModifierSpace = (typeof SPACES)[number];

export interface Modifier {
  readonly type: unknown;
  readonly space: unknown;
  readonly format: unknown;
  readonly amount: number;
  /** What `mix` mixes in. */
  partner(): Color;
}

const spaceOf = (space: ModifierSpace) => (space === 'p3' ? 'display-p3' : space);

/** Moves a color a share of the way to black (`end` is 0) or to white (1). */
function shift(color: Color, space: ModifierSpace, end: 0 | 1, amount: number): Color {
  const [x, y, z] = toCoords(color, spaceOf(space));
  const move = (value: number, max: number): number => {
    const moved = value + amount * (end * max - value);
    return end === 1 ? Math.min(max, moved) : Math.max(0, moved);
  };
  let coords: Coords = [move(x, 1), move(y, 1), move(z, 1)];
  if (space === 'hsl') coords = [x, y, move(z, 100)];
  if (space === 'lch') coords = [move(x, 100), Math.max(0, y * (1 - amount)), z];
  return fromCoords(spaceOf(space), coords, color.alpha);
}

/** Unlike in CSS, the channels are not weighted by alpha. Those of Display P3 are mixed as they are encoded. */
function mix(from: Color, to: Color, space: ModifierSpace, share: number): Color {
  const between = (a: number, b: number): number => a + (b - a) * share;
  const alpha = between(from.alpha, to.alpha);
  if (space === 'hsl' || space === 'lch')
    return withAlpha(range(withAlpha(from, 1), withAlpha(to, 1), space)(share), alpha);
  const end = toCoords(to, spaceOf(space));
  // Tokens Studio keeps five digits, which decides a channel that lies halfway between two values.
  const coords = toCoords(from, spaceOf(space)).map((value, index) =>
    Number(between(value, end[index] as number).toPrecision(5)),
  );
  return fromCoords(spaceOf(space), coords as Coords, alpha);
}

function change(color: Color, space: ModifierSpace, { type, amount, partner }: Modifier): Color {
  if (type === 'alpha') return withAlpha(color, clamp(amount));
  if (type === 'mix') return mix(color, partner(), space, clamp(amount));
  if (type === 'lighten' || type === 'darken') return shift(color, space, type === 'lighten' ? 1 : 0, amount);
  throw new Unreadable(`has the modifier ${quote(type)}, which is not lighten, darken, mix or alpha.`);
}

export function modify(color: Color, modifier: Modifier): Color {
  const space = SPACES.find((name) => name === (modifier.space ?? (modifier.type === 'alpha' && 'srgb')));
  if (!space) throw new Unreadable(`has a modifier in ${quote(modifier.space)}, which is not srgb, p3, hsl or lch.`);
  const changed = change(color, space, modifier);
  if (!Number.isFinite(changed.r + changed.g + changed.b)) throw new Unreadable('has a modifier that gives no color.');
  const format = modifier.format ?? space;
  if (format === 'hex') return settle(changed, 'srgb');
  return format === 'lch' ? changed : toGamut(changed, format === 'p3' ? 'p3' : 'srgb');
}
