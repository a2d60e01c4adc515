import { unicodeEscape } from '../../problems/wording.js';

/** A value as source. With `asciiOnly`, other characters are escaped. */
export function toSource(value: unknown, quote: string, asciiOnly = false): string {
  if (Array.isArray(value)) return `[${value.map((item) => toSource(item, quote, asciiOnly)).join(', ')}]`;
  if (typeof value !== 'string') return JSON.stringify(value);
  const text = value.replace(/[^ -~]|["'`\\$]/g, (char) => {
    if (char === quote || char === '\\' || (char === '$' && quote === '`')) return `\\${char}`;
    const plain = char >= ' ' && (char <= '~' || (!asciiOnly && /\p{L}/u.test(char)));
    return plain ? char : unicodeEscape(char);
  });
  return quote + text + quote;
}

/** A name as the key of an object literal. Only a computed `__proto__` is a property like any other. */
export function toKeySource(name: string): string {
  if (name === '__proto__') return "['__proto__']";
  return /^[a-z_$][\w$]*$/i.test(name) ? name : toSource(name, "'");
}
