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
  // A harmony adds up to four characters to the longest name, as in `-100`.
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
  private readonly themes: Definition['themes'];
  private readonly report: Report;
  private roleThemes?: ReadonlyMap<string, string>;

  constructor({ entries, themes, broken }: Definition, report: Report) {
    for (const entry of entries) for (const name of familyNames(entry)) this.owners.set(name, entry);
    this.broken = broken;
    this.themes = themes;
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

  hasSwatch(target: string): boolean {
    const [name = '', key = ''] = this.split(target) ?? [];
    return findSwatch(this.families.get(name)?.swatches ?? [], key) !== undefined;
  }

  /** The first theme with a role of this name. It is only asked about a name that is no family's. */
  private themeOf(role: string): string | undefined {
    this.roleThemes ??= new Map(
      this.themes.toReversed().flatMap((theme) => theme.roles.map(({ name }) => [name, theme.name] as const)),
    );
    return this.roleThemes.get(role);
  }

  /** If `target` names a role, says why it cannot be used here. A valid use of a role never reaches the catalog. */
  private refuseRole(target: string, path: Path): void {
    const [role] = splitTarget(target, (name) => this.themeOf(name) !== undefined) ?? [];
    if (role === undefined) return;
    const fail = (message: string): never => abandon(this.report, path, `${quote(role)} is a role${message}`);
    const [part, key] = path.slice(path[0] === 'brands' ? 2 : 0);
    if (part === 'palette' || (part === 'ui' && key !== 'onBrand'))
      fail(', and the palette cannot refer to roles. Refer to a family or a swatch.');
    if (role !== target) fail(`, and a role has no steps. Write ${quote(`{${role}}`)}, or a step of a family.`);
    if (path.at(-1) === 'pick') fail(', and a role has no steps to pick from. Name a family, or list colors.');
    fail(` of the theme ${quote(this.themeOf(role))}, but not of every theme that needs it here. Add it to the first.`);
  }

  /** The family of this name, or else an error. `others` are further names to suggest for a mistyped one. */
  family(name: string, path: Path, others: () => Iterable<string> = () => []): Family {
    const family = this.families.get(name);
    if (family) return family;
    if (this.knows(name)) throw ABANDON;
    this.refuseRole(name, path);
    const [owner, key] = splitTarget(name, this.knows) ?? [];
    if (owner !== undefined && this.families.get(owner)?.swatches.some((swatch) => swatch.key === key)) {
      const swatch = path.at(-1) === 'pick' ? `[${quote(`{${name}}`)}]` : quote(`{${name}}`);
      abandon(this.report, path, `${quote(name)} is a swatch, not a family. Write ${quote(owner)}, or ${swatch}.`);
    }
    const advice = this.report.advise(() => suggest(name, [...this.owners.keys(), ...this.broken, ...others()]));
    return abandon(this.report, path, `There is no color named ${quote(name)}.${advice}`);
  }

  swatch(target: string, path: Path, others?: () => Iterable<string>): { family: string; swatch: Swatch } {
    const found = this.split(target);
    if (!found) this.refuseRole(target, path);
    const [name, key] = found ?? [target.replace(/\.[^.]+$/, ''), 'base'];
    const { swatches } = this.family(name, path, others);
    const swatch = findSwatch(swatches, key);
    if (swatch) return { family: name, swatch };
    const keys = swatches.map((candidate) => candidate.key);
    // `tint-9` and `450` are steps that were not made, not typos. So they get the list of keys, not "Did you mean".
    const advice = suggest(/\d$/.test(key) && !/^\D{3,}[^-]\d+$/.test(key) ? '' : key, keys);
    return abandon(this.report, path, `${quote(name)} has no swatch ${quote(key)}. ${advice}`);
  }
}
