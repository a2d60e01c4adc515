// Finds the themes and brands of some stylesheets. It works out the page's colors under each class and attribute that
// their selectors ask for, on a light and a dark system. Each different result is a theme. A state that the config
// would not reproduce is listed as left out, by its selector.
import { DEFAULT_SETTINGS } from '../../../../config/read-settings.js';
import type { Property } from '../../../../css/cascade/cascade.js';
import { type Chooser, chooserOf, findMarkSets } from '../../../../css/cascade/choosers.js';
import { TOP } from '../../../../css/cascade/rule-context.js';
import { matches, parseSelector } from '../../../../css/cascade/selector.js';
import { schemeOfName } from '../../../../palette/themes/scheme-names.js';
import { listOf } from '../../../../problems/wording.js';
import type { Entry } from '../entries.js';
import type { Omissions } from '../omissions.js';
import { completes, covers, type LookAt, looksOf } from './look.js';
import { chosenThemes, type FoundTheme, findPageThemes, withDistinctNames } from './page-themes.js';
import { findBrands } from './second-axis.js';
import { findPages } from './theme-files.js';

interface Reading {
  /** The default comes first. */
  readonly themes: FoundTheme[];
  /** Each of the themes again in each brand. */
  readonly inBrands: FoundTheme[];
  readonly templates: Record<'themeSelector' | 'brandSelector', string[]>;
  /** The states of the page in which the config gives other colors than the stylesheets. */
  readonly lost: string[];
}

/** The themes of stylesheets that are loaded together. Each state of the page is then checked against those themes. */
function readPage(properties: readonly Property[], lookAt: LookAt): Reading {
  const allSets = findMarkSets(properties);
  const brands = findBrands(allSets, lookAt);
  const sets = allSets.map((set) => set.filter((mark) => !brands.some(({ marks }) => marks.includes(mark))));
  // Some pages lack colors until a brand is chosen. Then the first brand that supplies them is taken as the default.
  const isNeeded = ({ marks }: Chooser): boolean =>
    sets.every((set) => completes(lookAt([...marks, ...set]), lookAt(set)));
  const usualBrand = brands.find(isNeeded)?.marks ?? [];
  const hasLightDark = properties.some(({ text }) => text?.includes('light-dark('));
  const { themes, templates } = findPageThemes(
    sets,
    (marks, ...rest) => lookAt([...usualBrand, ...marks], ...rest),
    hasLightDark,
  );

  // A page can have `.dark` and `[data-contrast="high"]` at once, even if no selector asks for both.
  const singles = sets.flatMap((marks) => (marks.length === 1 && chooserOf(marks)) || []);
  const pairs = singles
    .filter(({ name }) => name === 'dark')
    .flatMap((dark) =>
      singles
        .filter(({ name, template }) => template !== dark.template && !schemeOfName(name))
        .map(({ marks }) => [...marks, ...dark.marks]),
    );
  const inBrands: FoundTheme[] = [];
  const lost: string[] = [];
  for (const brand of [undefined, ...chosenThemes(brands, lookAt)]) {
    const brandMarks = brand?.state[0] ?? [];
    const look: LookAt = (marks, ...rest) => lookAt([...brandMarks, ...marks], ...rest);
    const own = brand ? themes.map((theme) => ({ ...theme, ...look(...theme.state), brand: brand.name })) : themes;
    if (brand) inBrands.push(...own);
    for (const marks of [[], ...sets, ...pairs]) {
      // The generated CSS shows the last theme that the marks choose, or else the system's.
      const chosen = own.findLast(({ name }) =>
        templates.some((template) => matches(parseSelector(template.replace('{name}', name)) ?? [], new Set(marks))),
      );
      const failing = TOP.systems.find((system) => {
        const shown = chosen ?? own.find(({ followsSystem }) => followsSystem && system === 'dark') ?? own[0];
        return !covers(shown as FoundTheme, look(marks, system));
      });
      const label = [...brandMarks, ...marks].join('') || ':root';
      if (failing) lost.push(failing === 'dark' ? `${label} on a dark system` : label);
    }
  }
  const brandSelector = brands.map(({ template }) => template);
  return { themes, inBrands, templates: { themeSelector: templates, brandSelector }, lost };
}

/**
 * The themes that the custom properties make, then those themes in each brand, and the settings that choose them.
 * `uses` gives the color function that a variable is used in.
 */
export function findThemes(
  properties: readonly Property[],
  uses: ReadonlyMap<string, string>,
  omissions: Omissions,
): { themes: FoundTheme[]; selectors: Entry[]; notes: string[] } {
  const pages = findPages(properties, (some) => looksOf(some, uses)([]));
  const readings = pages.map((page) => readPage(page.properties, looksOf(page.properties, uses)));
  const [{ themes: all, inBrands, templates, lost }, ...others] = readings as [Reading, ...Reading[]];
  const [usualFile, ...files] = pages.map(({ name }) => name) as [string | undefined, ...string[]];
  // With no selector to name it, the default theme is named after its file.
  if (all.length === 1 && all[0] && files.length > 0) {
    all[0] = { ...all[0], name: usualFile ?? (files.includes('dark') ? 'light' : 'default') };
  }
  // Each other file gives a theme, and one more for each of its modes that is new: `navy` and `navy-dark`.
  const fromFiles: string[] = [];
  for (const [index, file] of files.entries()) {
    for (const [position, theme] of others[index]?.themes.entries() ?? []) {
      let name = position === 0 ? file : `${file}-${theme.name}`;
      if (all.some((other) => covers(other, theme) && (position > 0 || other.name === name))) continue;
      if (all.some((other) => other.name === name)) name += '-file';
      all.push({ ...theme, name, followsSystem: false });
      fromFiles.push(name);
    }
  }
  // A theme file may also offer a class for itself, as in `:root, .dark`.
  const offered = findMarkSets(properties).flatMap((marks) => chooserOf(marks) ?? []);
  templates.themeSelector.push(...offered.filter(({ name }) => files.includes(name)).map(({ template }) => template));

  const themes = withDistinctNames(all);
  const tooMany = all.filter((theme) => !themes.includes(theme)).map(({ name }) => name);
  for (const label of [...lost, ...tooMany]) omissions.add('theme', label);
  const selectors = (['themeSelector', 'brandSelector'] as const)
    .map((key) => ({ key, value: [...new Set(templates[key])].join(', ') }))
    .filter(({ key, value }) => value !== '' && value !== DEFAULT_SETTINGS[key]);
  const brands = [...new Set(inBrands.flatMap(({ brand }) => brand ?? []))];
  const notes = [
    fromFiles.length > 0 &&
      `Themes that had a file of their own are now chosen by themeSelector, and inherit what they do not set: ${listOf(fromFiles, 'and')}.`,
    brands.length > 0 && `Themes that are chosen apart from light and dark are brands: ${listOf(brands, 'and')}.`,
    themes.length > 1 &&
      !themes[0]?.scheme &&
      'The generated CSS also sets color-scheme, so a theme with a dark page gets dark scrollbars and form controls.',
  ];
  return { themes: [...themes, ...inBrands], selectors, notes: notes.filter((note) => note !== false) };
}
