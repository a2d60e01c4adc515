import { asSeen } from '../color/parse/invisible.js';
import { type Definition, type Entry, familyNames } from '../config/definition.js';
import { LIMITS } from '../config/limits.js';
import type { Path } from '../problems/problem.js';
import type { Report } from '../problems/report.js';
import { quote, suggest } from '../problems/wording.js';
import type { Family, Swatch } from './model.js';
import { ABANDON, abandon } from './resolve-color.js';

/** Splits `brand.600` into a family and a key. A name may have dots of its own, so the longest name wins. */
export function splitTarget(target: string, isFamily: (name: string) => boolean): [string, string] | undefined {
  if (isFamily(target)) return [target, 'base'];
  // No name is longer, also with the number of a harmony.
  const longest = LIMITS.nameLength + 4;
  for (let dot = target.lastIndexOf('.', longest); dot > 0; dot = target.lastIndexOf('.', dot - 1)) {
    if (isFamily(target.slice(0, dot))) return [target.slice(0, dot), target.slice(dot + 1)];
  }
  return undefined;
}

/** The swatch with this key. Failing that, invisible characters and leading zeros do not count: `050` is step 50. */
export function findSwatch(swatches: readonly Swatch[], key: string): Swatch | undefined {
  const plain = (text: string): string => asSeen(text).replace(/^0+(?=[1-9]\d*$)/, '');
  return swatches.find((swatch) => swatch.key === key) ?? swatches.find((swatch) => plain(swatch.key) === plain(key));
}

/** The families by name, filled in as they are made. It answers references, and reports those that name nothing. */
export class Catalog {
  readonly families = new Map<string, Family>();
  /** The entry that makes each family. */
  readonly owners = new Map<string, Entry>();
  private readonly broken: ReadonlySet<string>;
  private readonly report: Report;

  constructor({ entries, broken }: Definition, report: Report) {
    for (const entry of entries) for (const name of familyNames(entry)) this.owners.set(name, entry);
    this.broken = broken;
    this.report = report;
  }

  /** A broken entry may have had a harmony, so `NAME-2` counts as broken with it. */
  private knows = (name: string): boolean =>
    this.owners.has(name) ||
    this.broken.has(name) ||
    (this.broken.size > 0 && this.broken.has(name.replace(/-\d+$/, '')));

  /** A reference is taken as written, or else as it looks without invisible characters. */
  private split(target: string): [string, string] | undefined {
    return splitTarget(target, this.knows) ?? splitTarget(asSeen(target), this.knows);
  }

  ownerOf(target: string): Entry | undefined {
    const [name] = this.split(target) ?? [];
    return name === undefined ? undefined : this.owners.get(name);
  }

  /** `others` are further names that would be right in this place. */
  family(name: string, path: Path, others: () => Iterable<string> = () => []): Family {
    const family = this.families.get(name);
    if (family) return family;
    if (this.knows(name)) throw ABANDON;
    const advice = this.report.advise(() => suggest(name, [...this.owners.keys(), ...this.broken, ...others()]));
    return abandon(this.report, path, `There is no color named ${quote(name)}.${advice}`);
  }

  swatch(target: string, path: Path, others?: () => Iterable<string>): { family: string; swatch: Swatch } {
    const [name, key] = this.split(target) ?? [target.replace(/\.[^.]+$/, ''), 'base'];
    const { swatches } = this.family(name, path, others);
    const swatch = findSwatch(swatches, key);
    if (swatch) return { family: name, swatch };
    const keys = swatches.map((candidate) => candidate.key);
    // A number is never a slip of the finger: `tint-9` and `450` are steps that were not made.
    const advice = suggest(/\d$/.test(key) && !/^\D{3,}[^-]\d+$/.test(key) ? '' : key, keys);
    return abandon(this.report, path, `${quote(name)} has no swatch ${quote(key)}. ${advice}`);
  }
}
