import { quote } from '../../problems/wording.js';
import { Unreadable } from './token.js';

/** In characters. It also bounds how deep the brackets nest. */
const LONGEST = 500;

/** The value of text such as `(0.5 + 6 * 0.04)` or `50%`, as Tokens Studio allows for an amount. */
export function calculate(text: string): number {
  const fail = (): never => {
    throw new Unreadable(`has the amount ${quote(text)}, which is not a number.`);
  };
  if (text.length > LONGEST) fail();
  const parts = (text.match(/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\S/gi) ?? []).reverse();
  const take = (part: string): boolean => parts.at(-1) === part && parts.pop() !== undefined;

  const factor = (): number => {
    if (take('-')) return -factor();
    if (take('(')) {
      const inner = sum();
      return take(')') ? inner : fail();
    }
    const number = Number(parts.pop());
    return take('%') ? number / 100 : number;
  };
  const product = (): number => {
    let value = factor();
    for (;;) {
      if (take('*')) value *= factor();
      else if (take('/')) value /= factor();
      else return value;
    }
  };
  const sum = (): number => {
    let value = product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('-')) value -= product();
      else return value;
    }
  };
  const value = sum();
  return parts.length === 0 && Number.isFinite(value) ? value : fail();
}
