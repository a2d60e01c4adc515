import type { Path } from '../problems/problem.js';
import type { ProblemFlags, Report } from '../problems/report.js';
import { closest, listOf, quote, suggest } from '../problems/wording.js';
import { formatCount, LIMITS } from './limits.js';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The numbers that a key takes. */
export interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly whole?: boolean;
  /** What `'100%'` reads as, where percentages make sense. */
  readonly percent?: number;
}

export const PERCENTAGE: NumberRange = { min: 0, max: 100, percent: 100 };
export const FRACTION: NumberRange = { min: 0, max: 1, percent: 1 };
export const DEGREES: NumberRange = { min: -3600, max: 3600 };

function toNumber(value: unknown, percent: number | undefined): number {
  if (typeof value === 'number') return value;
  const match = typeof value === 'string' && /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(\s?%)?$/.exec(value.trim());
  if (!match) return Number.NaN;
  return match[2] ? Number(match[1]) / (100 / (percent ?? Number.NaN)) : Number(match[1]);
}

/**
 * One value of the config, with its place. Each reader gives the value in the type asked for, or reports what is
 * wrong and gives `undefined`.
 */
export class Field {
  constructor(
    readonly value: unknown,
    readonly path: Path,
    readonly report: Report,
    private readonly flags?: ProblemFlags,
  ) {}

  /** A value that is itself a field keeps its own place, so an object can be put together from several. */
  at(key: string | number): Field {
    const value = this.has(key) ? (this.value as Record<string, unknown>)[key] : undefined;
    return value instanceof Field ? value : new Field(value, [...this.path, key], this.report);
  }

  /** `null` and `undefined` count as left out. */
  has(key: string | number): boolean {
    const parent = this.value as Record<string, unknown> | null | undefined;
    const value = typeof parent === 'object' ? parent?.[key] : undefined;
    return value !== undefined && value !== null && Object.hasOwn(parent as object, key);
  }

  /** The keys of an object that are not left out. */
  keys(): string[] {
    return isRecord(this.value) ? Object.keys(this.value).filter((key) => this.has(key)) : [];
  }

  /** The field at `key`, unless it is left out. */
  optional(key: string): Field | undefined {
    return this.has(key) ? this.at(key) : undefined;
  }

  /** The same field, for a problem with its key. The excerpt of the source then underlines the key, not the value. */
  aboutKey(): Field {
    return new Field(this.value, this.path, this.report, { aboutKey: true });
  }

  error(message: string): undefined {
    return this.report.error(this.path, message, this.flags);
  }

  warn(message: string): undefined {
    return this.report.warn(this.path, message, this.flags);
  }

  /** Reports that the value is not `what`, which is a phrase such as "true or false". */
  expected(what: string): undefined {
    return this.error(`${this.value === undefined ? 'is missing. It takes' : `${quote(this.value)} is not`} ${what}.`);
  }

  number({ min, max, whole, percent }: NumberRange): number | undefined {
    const number = toNumber(this.value, percent);
    if (number >= min && number <= max && (!whole || Number.isInteger(number))) return number;
    return this.expected(`a ${whole ? 'whole ' : ''}number from ${min} to ${max}`);
  }

  boolean(): boolean | undefined {
    return typeof this.value === 'boolean' ? this.value : this.expected('true or false');
  }

  /** One of `choices`, in any letter case. `otherwise` ends the error's sentence with what else the key takes. */
  choice<Choice extends string>(choices: readonly Choice[], otherwise = ''): Choice | undefined {
    const { value } = this;
    const typed = typeof value === 'string' && value.trim().toLowerCase();
    const chosen = choices.find((choice) => choice.toLowerCase() === typed);
    if (chosen) return chosen;
    const match = typeof value === 'string' ? closest(value, choices) : undefined;
    const question = match === undefined ? '' : ` Did you mean ${quote(match)}?`;
    return this.error(`${quote(value)} is not one of ${listOf(choices, 'or', choices.length)}${otherwise}.${question}`);
  }

  /** The items of a list. `what` describes the list that is wanted. */
  list(what: string, least = 1, most: number = LIMITS.steps): Field[] | undefined {
    if (!Array.isArray(this.value) || this.value.length < least) return this.expected(what);
    const { length } = this.value;
    if (length > most) return most < LIMITS.steps ? this.expected(what) : this.tooMany(length, most, 'items');
    return Array.from({ length }, (_, index) => this.at(index));
  }

  /** `n`, `[n]` or `[a, b]` as two numbers. An empty list gives `undefined` and is no error. */
  pair(range: NumberRange, what: string): [number, number] | undefined {
    const items = Array.isArray(this.value) ? this.list(`a number or ${what}`, 0, 2) : [this];
    const first = items?.[0]?.number(range);
    const second = items?.[1] ? items[1].number(range) : first;
    return first === undefined || second === undefined ? undefined : [first, second];
  }

  /** The members of an object whose keys are the user's own names. */
  named(what: string, most: number, noun: string): [name: string, field: Field][] | undefined {
    if (!isRecord(this.value)) return this.expected(what);
    const parent = Object.getPrototypeOf(this.value);
    if (parent && Object.keys(parent).length > 0) {
      this.report.warn(
        this.path,
        "inherits keys, which have no effect. To use __proto__ as a name, write ['__proto__'].",
      );
    }
    const names = Object.keys(this.value);
    if (names.length > most) return this.tooMany(names.length, most, noun);
    const members: [string, Field][] = [];
    for (const name of names) {
      const field = this.at(name);
      if (name.length > LIMITS.nameLength) field.tooMany(name.length, LIMITS.nameLength, 'characters in its name');
      else if (name.trim() === '') field.aboutKey().error('needs a name that is not blank.');
      else members.push([name, field]);
    }
    return members;
  }

  /** Checks that the value is an object, and warns of each key that is not in `known`. */
  options(known: readonly string[]): boolean {
    if (!isRecord(this.value)) {
      this.expected(`an object with the keys ${listOf(known, 'or')}`);
      return false;
    }
    for (const key of Object.keys(this.value)) {
      if (known.includes(key)) continue;
      this.at(key)
        .aboutKey()
        .warn(`is an unknown key and has no effect. ${suggest(key, known, known.length)}`);
    }
    return true;
  }

  tooMany(count: number, most: number, noun: string): undefined {
    return this.error(`has ${formatCount(count)} ${noun}. The limit is ${formatCount(most)}.`);
  }
}
