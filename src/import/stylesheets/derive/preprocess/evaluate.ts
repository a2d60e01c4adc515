import { endOfBracket } from '../../source-text.js';
import type { Arguments } from './color-functions.js';
import { type Argument, type Expression, parseExpression } from './expression.js';
import { operate } from './functions.js';
import { isTruthy, itemsOf, LONGEST_TEXT, list, map, string, toText, UNKNOWN, type Value } from './values.js';

/** Where an expression finds its variables and functions. */
export interface Surroundings {
  variable(name: string): Value;
  call(name: string, args: Arguments): Value;
}

/** Works out expressions. It parses each text once, and counts its steps. */
export class Evaluator {
  steps = 0;
  private readonly parsed = new Map<string, Expression>();

  parse(text: string): Expression {
    const expression = this.parsed.get(text) ?? parseExpression(text);
    this.parsed.set(text, expression);
    return expression;
  }

  read(text: string, where: Surroundings): Value {
    return this.evaluate(this.parse(text), where);
  }

  /** Fills in each `#{…}` and `@{…}`, and with `bare` each variable. Gives `undefined` if one is unknown. */
  interpolate(text: string, where: Surroundings, bare = false): string | undefined {
    const pattern = bare ? /[#@]\{|(?:(?<![\w-])[\w-]+\.)?[$@][\w-]+/g : /[#@]\{/g;
    let result = '';
    let at = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      if (text.length > LONGEST_TEXT) return undefined;
      let source = match[0];
      if (source.endsWith('{')) {
        pattern.lastIndex = endOfBracket(text, match.index + 1);
        source = (source === '@{' ? '@' : '') + text.slice(match.index + 2, pattern.lastIndex - 1);
      }
      const part = toText(this.read(source, where));
      if (part === undefined) return undefined;
      result += text.slice(at, match.index) + part;
      at = pattern.lastIndex;
    }
    return result + text.slice(at);
  }

  arguments(args: readonly Argument[], where: Surroundings): Arguments {
    const positional: Value[] = [];
    const named = new Map<string, Value>();
    for (const { name, value: expression, spread } of args) {
      const value = this.evaluate(expression, where);
      if (name) named.set(name, value);
      else if (!spread) positional.push(value);
      else if (value.kind === 'map') for (const [key, [, item]] of value.entries) named.set(`$${key}`, item);
      else for (const item of itemsOf(value)) positional.push(item);
    }
    return { positional, named };
  }

  evaluate(expression: Expression, where: Surroundings): Value {
    this.steps++;
    const evaluate = (inner: Expression): Value => this.evaluate(inner, where);
    switch (expression.type) {
      case 'value':
        return expression.value;
      case 'variable':
        return where.variable(expression.name);
      case 'template':
        return string(this.interpolate(expression.text, where, expression.isCalc), expression.quoted);
      case 'list':
        return list(expression.items.map(evaluate), expression.separator);
      case 'map':
        return map(expression.pairs.map(([key, value]) => [evaluate(key), evaluate(value)]));
      case 'operation': {
        const { operator } = expression;
        const left = evaluate(expression.left);
        if (left.kind === 'unknown') return left;
        if (operator !== 'and' && operator !== 'or') return operate(operator, left, evaluate(expression.right));
        return isTruthy(left) === (operator === 'or') ? left : evaluate(expression.right);
      }
      case 'call': {
        const { name, args } = expression;
        if (name !== 'if') {
          const result = where.call(name, this.arguments(args, where));
          // A list or a map that grows in a loop is copied at each turn.
          if (result.kind === 'list') this.steps += result.items.length >> 3;
          if (result.kind === 'map') this.steps += result.entries.size >> 1;
          return result;
        }
        const condition = args[0] ? evaluate(args[0].value) : UNKNOWN;
        const branch = condition.kind === 'unknown' ? undefined : args[isTruthy(condition) ? 1 : 2];
        return branch ? evaluate(branch.value) : UNKNOWN;
      }
    }
  }
}
