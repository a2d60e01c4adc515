import { isRecord } from '../../config/field.js';
import { unicodeEscape } from '../../problems/wording.js';

/**
 * A value as source. With `asciiOnly`, other characters are escaped. `keyOf` writes the keys of an object, where they
 * have a style of their own.
 */
export function toSource(
  value: unknown,
  quote: string,
  asciiOnly = false,
  keyOf: (key: string) => string = toKeySource,
): string {
  const write = (item: unknown): string => toSource(item, quote, asciiOnly, keyOf);
  if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`;
  if (isRecord(value)) {
    const properties = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${write(item)}`);
    return `{ ${properties.join(', ')} }`;
  }
  if (typeof value !== 'string') return JSON.stringify(value);
  const text = value.replace(/[^ -~]|["'`\\$]/g, (char) => {
    if (char === quote || char === '\\' || (char === '$' && quote === '`')) return `\\${char}`;
    const plain = char >= ' ' && (char <= '~' || (!asciiOnly && /\p{L}/u.test(char)));
    return plain ? char : unicodeEscape(char);
  });
  return quote + text + quote;
}

/** A name as the key of an object literal. Only a computed `__proto__` is a property like any other. */
export function toKeySource(name: string, quote = "'", asciiOnly = false, keyQuote = ''): string {
  const quoted = toSource(name, keyQuote || (quote === '`' ? "'" : quote), asciiOnly);
  if (name === '__proto__') return `[${quoted}]`;
  return !keyQuote && /^[a-z_$][\w$]*$/i.test(name) ? name : quoted;
}
