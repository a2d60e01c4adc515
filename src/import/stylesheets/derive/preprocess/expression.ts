import { parseCssColor } from '../../../../color/parse/css-color.js';
import { endOfBracket } from '../../source-text.js';
import { boolean, NULL, number, string, UNKNOWN, type Value } from './values.js';

export interface Argument {
  readonly name?: string;
  readonly value: Expression;
  /** Whether `...` follows it. */
  readonly spread: boolean;
}

export type Expression =
  | { readonly type: 'value'; readonly value: Value }
  | { readonly type: 'variable'; readonly name: string }
  /** Text with interpolation. In a `calc()`, bare variables count too. */
  | { readonly type: 'template'; readonly text: string; readonly quoted: boolean; readonly isCalc?: boolean }
  | { readonly type: 'call'; readonly name: string; readonly args: readonly Argument[] }
  | { readonly type: 'operation'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly type: 'list'; readonly items: readonly Expression[]; readonly separator: ' ' | ', ' }
  | { readonly type: 'map'; readonly pairs: readonly (readonly [Expression, Expression])[] };

const DEEPEST = 40;
const SPACE = /(?:\s+|\/\*[\s\S]*?\*\/|\/\/[^\n]*)*/y;
const NUMBER = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(?:%|[a-z]+)?/iy;
const VARIABLE = /(?:[\w-]+\.)?\$[\w\u0080-\uffff-]+|@@?[\w\u0080-\uffff-]+/y;
const WORD = /(?:[\w\u0080-\uffff-]|\\.|#(?!\{)|\.(?=[a-z])|!(?!=))+/iy;
const KEYWORD = /\$[\w-]+\s*:/y;
/** A sign with a space before it and none after it starts the next item of a list. */
const OPERATOR = /[=!<>]=|[<>*/%]|(?:and|or)(?=[\s(])|(?<!\s)[+-]|[+-](?=\s)/y;
const PRECEDENCE = [['or'], ['and'], ['==', '!='], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/', '%']];
const CONSTANTS = new Map([
  ['null', NULL],
  ['true', boolean(true)],
  ['false', boolean(false)],
]);

const constant = (value: Value): Expression => ({ type: 'value', value });

/** Reads the expressions that Sass and Less share. It throws on any other. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private take(token: string): boolean {
    this.match(SPACE);
    const found = this.text.startsWith(token, this.at);
    if (found) this.at += token.length;
    return found;
  }

  private atEnd(): boolean {
    this.match(SPACE);
    return this.at >= this.text.length || /^(?:[,:)\]]|\.\.\.)/.test(this.text.slice(this.at, this.at + 3));
  }

  private skipInterpolation(): boolean {
    const found = this.text[this.at + 1] === '{' && '#@'.includes(this.text[this.at] as string);
    if (found) this.at = endOfBracket(this.text, this.at + 1);
    return found;
  }

  /** Items between commas, up to `close`. With none, up to the end of the text. */
  items(close = ''): Expression {
    const items: Expression[] = [];
    const pairs: [Expression, Expression][] = [];
    let hasComma = false;
    while (!this.atEnd()) {
      const item = this.spaced();
      if (this.take(':')) pairs.push([item, this.spaced()]);
      else items.push(item);
      if (!this.take(',')) break;
      hasComma = true;
    }
    if (close ? !this.take(close) : this.at < this.text.length) throw new SyntaxError('A list does not end.');
    if (pairs.length > 0) return { type: 'map', pairs };
    return items[0] && !hasComma ? items[0] : { type: 'list', items, separator: ', ' };
  }

  private spaced(): Expression {
    const items = [this.operation(0)];
    while (!this.atEnd()) items.push(this.operation(0));
    return items.length > 1 ? { type: 'list', items, separator: ' ' } : (items[0] as Expression);
  }

  private operation(least: number): Expression {
    let left = this.operand();
    for (let length = 0; length < DEEPEST; length++) {
      this.match(SPACE);
      const start = this.at;
      const operator = this.match(OPERATOR) ?? '';
      const level = PRECEDENCE.findIndex((operators) => operators.includes(operator));
      if (level < least) {
        this.at = start;
        return left;
      }
      left = { type: 'operation', operator, left, right: this.operation(level + 1) };
    }
    throw new SyntaxError('An operation is too long.');
  }

  private operand(): Expression {
    if (++this.depth > DEEPEST) throw new SyntaxError('An expression is too deep.');
    const operand = this.primary();
    this.depth--;
    return operand;
  }

  private primary(): Expression {
    if (this.take('(')) return this.items(')');
    if (this.take('[')) return this.items(']');
    const quote = this.match(/~?["']/y);
    if (quote) return this.quoted(quote);
    const digits = this.match(NUMBER);
    if (digits) return constant(number(Number.parseFloat(digits), /[a-z%]*$/i.exec(digits)?.[0]));
    const name = this.match(VARIABLE);
    if (name) return { type: 'variable', name };
    if (this.match(/-(?=[$(@])/y))
      return { type: 'operation', operator: '*', left: constant(number(-1)), right: this.operand() };
    if (this.match(/not(?=[\s(])/y))
      return { type: 'call', name: 'not', args: [{ value: this.operand(), spread: false }] };
    return this.word();
  }

  private quoted(quote: string): Expression {
    const start = this.at;
    while (this.at < this.text.length && this.text[this.at] !== quote.at(-1)) {
      if (!this.skipInterpolation()) this.at += this.text[this.at] === '\\' ? 2 : 1;
    }
    return { type: 'template', text: this.text.slice(start, this.at++), quoted: quote.length === 1 };
  }

  private word(): Expression {
    const start = this.at;
    while (this.skipInterpolation() || this.match(WORD));
    const text = this.text.slice(start, this.at);
    if (text === '') throw new SyntaxError('A value is missing.');
    if (this.text[this.at] !== '(') {
      if (text.includes('{')) return { type: 'template', text, quoted: false };
      const color = /^#?\w+$/.test(text) ? parseCssColor(text) : undefined;
      return constant(color ? { kind: 'color', color, text } : (CONSTANTS.get(text) ?? string(text)));
    }
    if (/^(?:url|calc|clamp)$/i.test(text)) {
      this.at = endOfBracket(this.text, this.at);
      return { type: 'template', text: this.text.slice(start, this.at), quoted: false, isCalc: text !== 'url' };
    }
    this.at++;
    const args: Argument[] = [];
    while (!this.atEnd()) {
      const name = this.match(KEYWORD)?.replace(/\s*:$/, '');
      args.push({ name, value: this.spaced(), spread: this.take('...') });
      if (!this.take(',')) break;
    }
    if (!this.take(')')) throw new SyntaxError('A call does not end.');
    return { type: 'call', name: text, args };
  }
}

export function parseExpression(text: string): Expression {
  try {
    return new Parser(text).items();
  } catch (error) {
    if (error instanceof SyntaxError) return constant(UNKNOWN);
    throw error;
  }
}
