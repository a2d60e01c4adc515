import type { Definition, Entry, ThemeDefinition } from '../config/definition.js';
import type { Path } from '../problems/problem.js';
import type { Report } from '../problems/report.js';
import { quote } from '../problems/wording.js';
import { KINDS } from './families/kinds.js';
import type { Palette } from './model.js';
import { asciiSlug, slug, swatchSlug } from './naming.js';
import { classTakenByFamily, classTakenByRole } from './tailwind-utilities.js';

interface Named extends Pick<Palette, 'settings' | 'families'> {
  /** As defined, where an inherited role still has the path of the place that it is written in. */
  readonly themes: readonly ThemeDefinition[];
  /** The entry that makes each family. */
  readonly owners: ReadonlyMap<string, Entry>;
}

/** Where each role is first written. */
function rolePaths(themes: Named['themes']): Map<string, Path> {
  const paths = new Map<string, Path>();
  for (const { roles } of themes) for (const { name, path } of roles) if (!paths.has(name)) paths.set(name, path);
  return paths;
}

/** Where a family is written. That of a harmony has no entry of its own. */
function familyPath(name: string, owners: Named['owners']): Path {
  const entry = owners.get(name) as Entry;
  return entry.name === name ? entry.path : [...entry.path, 'harmony'];
}

/** Calls `clash` for each name that ends up the same as an earlier one. */
function findClashes(
  { families, themes, owners }: Named,
  toSlug: (name: string) => string,
  clash: (path: Path, message: string) => void,
): void {
  const taken = new Map<string, [written: string, path: Path]>();
  const claim = (name: string, written: string, path: Path): void => {
    const [first, firstPath = path] = taken.get(name) ?? [];
    if (first === undefined) taken.set(name, [written, path]);
    // One name twice is a harmony's clash, which has its own error. A name from `ui` is not the user's to change.
    else if (first !== written)
      clash(path[0] === 'ui' ? firstPath : path, `${quote(first)} and ${quote(written)} both become ${quote(name)}`);
  };
  // A swatch's name starts with its family's, so it can only clash with a name that has the same first word. Counting
  // first words lets most families be skipped.
  const roles = rolePaths(themes);
  const stems = new Map<string, number>();
  const stemOf = (name: string): string => toSlug(name).split('-', 1)[0] as string;
  for (const name of [...families.map((family) => family.name), ...roles.keys()]) {
    const stem = stemOf(name);
    stems.set(stem, (stems.get(stem) ?? 0) + 1);
  }

  for (const { name, kind, swatches } of families) {
    if (!KINDS[kind].namedSteps && stems.get(stemOf(name)) === 1) continue;
    const path = familyPath(name, owners);
    // Where two families clash, so do their swatches, and the one message says it all.
    const clashes = taken.has(toSlug(name));
    for (const { key } of clashes ? [swatches[0]] : swatches) {
      claim(swatchSlug(name, key, toSlug), key === 'base' ? name : `${name}.${key}`, path);
    }
  }
  for (const [role, path] of roles) claim(toSlug(role), role, path);
}

/** Warns of names that make a color of one of Tailwind's other classes. */
function checkUtilities({ families, themes, owners }: Named, report: Report): void {
  const warn = (path: Path, taken: string): void =>
    report.warn(path, `takes over Tailwind's class ${taken}, which then sets this color. Rename it.`, {
      aboutKey: true,
    });
  for (const family of families) {
    const taken = classTakenByFamily(family);
    if (taken) warn(familyPath(family.name, owners), taken);
  }
  for (const [role, path] of rolePaths(themes)) {
    const taken = classTakenByRole(role);
    if (taken) warn(path, taken);
  }
}

/** Reports names that an output could not tell apart. */
export function checkNames(colors: Named, report: Report): void {
  const { settings, families, themes, owners } = colors;
  const before = report.errorCount;
  // The SCSS map keeps names as written, so a config for `@v1ggs/palette-lab` builds whatever its names are.
  const needed = settings.cssFile || settings.tailwindFile || settings.tokensFile || themes.length > 0;
  findClashes(colors, slug, (path, message) => {
    if (needed) report.error(path, `${message}. Rename one of them.`);
    else report.warn(path, `${message} as CSS variables, so the properties mixin gives only the later one.`);
  });

  if (!settings.tailwindFile || report.errorCount > before) return;
  findClashes(colors, asciiSlug, (path, message) => report.error(path, `${message} in Tailwind. Rename one of them.`));
  const named = [...families.map(({ name }) => [name, familyPath(name, owners)] as const), ...rolePaths(themes)];
  for (const [name, path] of named) {
    if (asciiSlug(name) === slug(name)) continue;
    report.warn(path, `Tailwind makes classes from ASCII names only, so this one is bg-${asciiSlug(name)} there.`);
  }
  checkUtilities(colors, report);
}

/** Reports themes and brands that a file name or a selector could not tell apart. */
export function checkChoices({ settings, themes, brands }: Definition, report: Report): void {
  const named = brands.map(({ name }) => ({ name, path: ['brands', name] }));
  const sameSelector = settings.themeSelector === settings.brandSelector;
  for (const choices of sameSelector ? [[...themes, ...named]] : [themes, named]) {
    const files = new Map<string, string>();
    for (const { name, path } of choices) {
      // They become files, and many disks ignore letter case.
      const first = files.get(slug(name).toLowerCase());
      if (first === undefined) files.set(slug(name).toLowerCase(), name);
      else
        report.error(path, `${quote(first)} and ${quote(name)} end up the same. Rename one of them.`, {
          aboutKey: true,
        });
    }
  }
}
