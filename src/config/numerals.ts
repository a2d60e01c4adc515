// `600` and `'600'` are valid colors, #000258 and #660000. But whoever writes them most often means something else.

/** Says what to write in place of a numeral, if it was not meant as a color. */
export type NumeralAdvice = (numeral: number) => string;

export const AS_STEP: NumeralAdvice = (numeral) => `For a step, name its family, as in '{primary.${numeral}}'.`;

export const AS_STOP: NumeralAdvice = (numeral) =>
  numeral > 100
    ? AS_STEP(numeral)
    : `For a position, write { at: ${numeral} } between two colors, or { color, at: ${numeral} }.`;

export const AS_OPERAND: NumeralAdvice = () => 'This takes a color, not an amount.';

/**
 * The number that a color seems to stand for: a percentage, a level or a step. Real colors that are spelled alike are
 * left alone: 0x000000, blues such as 0x0000ff and 0x000080, and short hex such as '333' and '080'.
 */
export function numeralIn(value: unknown): number | undefined {
  if (typeof value === 'number') {
    const isBlue = value > 100 && value <= 0xff && value % 25 !== 0;
    return value >= 1 && value <= 1000 && !isBlue ? value : undefined;
  }
  if (typeof value !== 'string' || !/^(?:\d{3}|1000)$/.test(value)) return undefined;
  const number = Number(value);
  const isRound = number % 25 === 0 || (number >= 100 && number % 10 === 0);
  return number > 0 && isRound ? number : undefined;
}

/** The number in a text that spells no color at all, such as '50' or '75%'. */
export function amountIn(value: unknown): number | undefined {
  return typeof value === 'string' && /^(?:\d{1,2}|\d{1,3}%)$/.test(value) ? Number.parseInt(value, 10) : undefined;
}
