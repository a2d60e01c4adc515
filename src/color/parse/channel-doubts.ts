// Finds signs that the numbers of a color were meant on another scale, such as 0 to 1 in place of 0 to 100. Each text
// continues a sentence that starts with the quoted color.
import { clamp } from '../color.js';

/** The channels of a color model, such as RGB. */
export interface Channels {
  /** One letter a channel. These are also the keys of the object form. */
  readonly keys: string;
  /** The number that stands for 100%, such as 255. */
  readonly full: number;
}

/** A number as it was written. `unit` is empty for a plain one. */
export interface Quantity {
  readonly value: number;
  readonly unit: string;
}

/** Libraries disagree on whether `{ h: 0, s: 1, l: 0.5 }` counts to 1 or to 100, so it is an error that names both. */
export function ambiguity(model: Channels, quantities: Quantity[]): string | undefined {
  const amounts = quantities.slice(model.keys.startsWith('h') ? 1 : 0);
  const small = amounts.every(({ value, unit }) => unit === '' && value >= 0 && value <= 1);
  if (model.full === 1 || !small || amounts.every(({ value }) => value === 0)) return undefined;
  const spell = (factor: number): string => {
    const shares = amounts.map(({ value }) => `${Number((value * factor).toFixed(3))}%`);
    const hue = amounts.length < quantities.length ? [quantities[0]?.value] : [];
    return `'${model.keys}(${[...hue, ...shares].join(' ')})'`;
  };
  return (
    `could mean two colors: ${spell(100)} if its numbers run to 1, or ${spell(100 / model.full)} if they run to ` +
    `${model.full}. Write the one you mean.`
  );
}

/** Arithmetic may leave a channel out of range by this share, which changes no color. */
const SLACK = 0.002;

function outOfRange(name: string, { value, unit }: Quantity, full: number): string | undefined {
  const most = unit === '%' ? 100 : full;
  if (value >= -SLACK * most && value <= (1 + SLACK) * most) return undefined;
  const read = clamp(value, 0, most);
  return `has ${name} ${value}${unit}, which is read as ${read}${unit}. It runs from 0 to ${most}${unit}.`;
}

/** Finds a channel that seems to count to 1 beside others that do not, as `l` in `{ h: 251, s: 100, l: 0.38 }`. */
function mixedScales({ keys, full }: Channels, quantities: Quantity[]): string | undefined {
  // If large channels have decimals, a program computed them, and a channel below 1 is then no mistake.
  const computed = keys === 'rgb' && quantities.some(({ value }) => value > 1 && !Number.isInteger(value));
  if (full === 1 || computed) return undefined;
  for (const [index, { value, unit }] of quantities.entries()) {
    const key = keys[index] as string;
    // A 1 is an ordinary amount, except as the lightness or value, where it leaves next to black.
    const isFraction = value > SLACK && (value < 1 || (value === 1 && (key === 'l' || key === 'v')));
    if (unit !== '' || !isFraction) continue;
    const [most, whole, suffix] = key === 'h' ? [360, 360, 'deg'] : [full, 100, '%'];
    const spell = (share: number): string => `'${Number((share * whole).toFixed(3))}${suffix}'`;
    return (
      `has ${key} ${value}, which is read as ${value} out of ${most}. ` +
      `Write ${spell(value)} if it runs to 1, or ${spell(value / most)} if that is right.`
    );
  }
  return undefined;
}

/** Why the color may not be the one that was meant, if there is a sign of that. */
export function doubtAbout(model: Channels, quantities: Quantity[], alpha: Quantity): string | undefined {
  const ranges = quantities.map((quantity, index) => {
    const key = model.keys[index] as string;
    return key === 'h' ? undefined : outOfRange(key, quantity, model.full);
  });
  return ranges.find(Boolean) ?? outOfRange('the alpha', alpha, 1) ?? mixedScales(model, quantities);
}
