import type { AtRule, Rule } from 'postcss';
import type { Settings } from '../../config/input.js';
import { shortPath } from '../../files/paths.js';
import { dottedName } from '../../load/source/syntax-nodes.js';
import { printable } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { AppStylesheet } from '../app/stylesheets.js';
import { afterModules, atTopOf, cssImport, entryStylesheets, useAndInclude } from '../loading/additions.js';
import type { Loading } from '../loading/loading.js';
import { stringOf } from '../source/script.js';
import { atRulesOf, SCRIPT, type SourceFile } from '../source/source-file.js';
import { wordAfter, wordsOf } from '../source/style-values.js';
import type { Blocker, BrandCheck } from '../verdict/brand-check.js';
import type { KitSetup } from './kit-setup.js';

const PACKAGE = '@angular/material';

/** The first version whose components all read `--mat-sys-*`, and whose buttons have today's variables. */
const OLDEST_MAJOR = 20;

const PREBUILT = /\bprebuilt-themes\/(?:azure-blue|rose-red|cyan-orange|magenta-violet)\b/;
const PREBUILT_DARK = /\bprebuilt-themes\/(?:cyan-orange|magenta-violet)\b/;
const PREBUILT_MATERIAL_2 = /\bprebuilt-themes\/(?:indigo-pink|deeppurple-amber|pink-bluegrey|purple-green)\b/;

// The names of Angular Material's mixins and functions, after the namespace that the app gives them.
const THEME = /\.theme$/;
const MATERIAL_2 = /(?:^|\.)(?:(?:m2-)?define-(?:light|dark)-theme|m2-theme)$/;
/** These write the colors of the app's palette into the variables of each component, where no role reaches them. */
const FIXED_COLORS = /\.all-component-(?:themes|colors)$/;
const COLOR_VARIANTS = /\.color-variants-backwards-compatibility$/;
const SYSTEM_OVERRIDES = /\.theme-overrides$/;

const loads = (app: App, address: RegExp): boolean => app.loads.some((load) => address.test(load.address));
const ownSheets = (sheets: readonly AppStylesheet[]): AppStylesheet[] => sheets.filter(({ isOwn }) => isOwn);

function includesOf(sheets: readonly AppStylesheet[], mixin: RegExp): AtRule[] {
  const rules = ownSheets(sheets).flatMap((sheet) => atRulesOf(sheet, 'include'));
  return rules.filter((rule) => mixin.test(wordsOf(rule)[0] ?? ''));
}

const includes = (app: App, mixin: RegExp): boolean => includesOf(app.stylesheets, mixin).length > 0;
const styleNodesOf = (app: App): SourceFile['styleNodes'] =>
  ownSheets(app.stylesheets).flatMap((sheet) => sheet.styleNodes);

function unmetNeed(app: App): string | undefined {
  if ((app.versionOf(PACKAGE)?.major ?? OLDEST_MAJOR) < OLDEST_MAJOR)
    return `Angular Material ${OLDEST_MAJOR} or later`;
  if (
    loads(app, PREBUILT_MATERIAL_2) ||
    styleNodesOf(app)
      .flatMap(wordsOf)
      .some((word) => MATERIAL_2.test(word))
  ) {
    return "a Material 3 theme from mat.theme(), in place of the app's Material 2 theme";
  }
  return includes(app, FIXED_COLORS) ? 'a theme from mat.theme(), in place of mat.all-component-themes()' : undefined;
}

/** Whether the app's only theme is a dark one. Such a theme sets no `color-scheme`, and the page may have no background. */
function isAlwaysDark(app: App): boolean {
  const themes = includesOf(app.stylesheets, THEME);
  if (loads(app, PREBUILT)) return themes.length === 0 && loads(app, PREBUILT_DARK);
  return themes.length > 0 && themes.every((rule) => wordAfter('theme-type', rule) === 'dark');
}

function setsColorScheme({ nodes }: SourceFile): boolean {
  return nodes.some((node) => stringOf(node) === 'color-scheme' || dottedName(node).endsWith('.colorScheme'));
}

function noteFor(app: App): string | undefined {
  const saysLight = styleNodesOf(app).some(
    (one) => one.type === 'decl' && one.prop === 'color-scheme' && one.value === 'light',
  );
  const notes = [
    !includes(app, THEME) &&
      !loads(app, PREBUILT) &&
      'The kit gives only colors. Type and shapes come from mat.theme(), which init did not find.',
    isAlwaysDark(app) &&
      saysLight &&
      "The app's theme is dark, but it says color-scheme: light, which the kit follows. Change that to dark.",
    app.sourcesWith(/color-?scheme/i, SCRIPT).some(setsColorScheme) &&
      'A script seems to set color-scheme. The theme follows that too, so audit the dark themes as well.',
    includes(app, SYSTEM_OVERRIDES) &&
      'Colors that mat.theme-overrides() gives the whole page give way to the theme. Move them to themes in the config.',
    includes(app, COLOR_VARIANTS) &&
      'A component with a color attribute keeps its old color, from mat.color-variants-backwards-compatibility().',
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}

/** The kit's rules win wherever they stand, so the `@include` can go right beside its `@use`. */
function loading(app: App, existing?: Settings): Loading {
  const entries = entryStylesheets(app);
  const hasTheme = ({ file }: AppStylesheet): boolean => includesOf(app.readStylesheet(file), THEME).length > 0;
  const sheet = entries.find(hasTheme) ?? entries.at(-1);
  const note = noteFor(app);
  if (!sheet) return { setting: 'cssFile', place: app.placeIfEmpty ?? { advice: 'at the top' }, line: cssImport, note };
  return sheet.file.endsWith('.scss') && !existing?.cssFile
    ? { setting: 'scssFile', place: afterModules(sheet), line: useAndInclude, note }
    : { setting: 'cssFile', ...atTopOf(app, sheet), note };
}

/** A `mat.theme()` with colors on an element that holds the whole app. Inside it, those colors win over the theme's. */
function themeOnWrapper(app: App): Blocker[] {
  const templates = app
    .filesLike(/^src\/app\/app(?:\.component)?\.html$/, app.home)
    .flatMap((file) => app.source(file) ?? []);
  const outermost = templates.flatMap(({ markup }) => markup.flatMap(({ element }) => element ?? []));
  const inPage = app.shells.flatMap(({ elements }) => elements).filter(({ name }) => name.includes('-'));
  const wrappers = [...inPage, ...(outermost.length === 1 ? outermost : [])];
  const selectors = wrappers.flatMap(({ name, attributes }) => [
    name,
    ...(attributes.class ?? '').split(/\s+/).map((one) => `.${one}`),
  ]);
  const isOnWrapper = (rule: AtRule): boolean =>
    rule.parent?.type === 'rule' &&
    wordsOf(rule).includes('color') &&
    (rule.parent as Rule).selectors.some((one) => selectors.includes(one));
  return ownSheets(app.stylesheets).flatMap((sheet) =>
    includesOf([sheet], THEME)
      .filter(isOnWrapper)
      .map(({ parent }) => ({
        reason: `${printable((parent as Rule).selector)} in ${shortPath(sheet.file)} has colors of its own from mat.theme(), and holds the whole app`,
        step: 'Move that mat.theme() to html.',
      })),
  );
}

function checkBrand(app: App): BrandCheck {
  const importsComponent = (source: SourceFile): boolean =>
    source.nodes.some((node) => stringOf(node)?.startsWith(`${PACKAGE}/`));
  const isUsed =
    app.sourcesWith(/@angular\/material/, SCRIPT).some(importsComponent) ||
    app.occurrencesOf(/var\(\s*--mat-sys-primary\b/g).length > 0;
  if (isUsed) return { evidence: "it is Angular Material's primary color", blockers: themeOnWrapper(app) };
  const step = 'Add one, such as a button from @angular/material/button.';
  return { blockers: [{ reason: 'the app has no component of Angular Material', step }] };
}

export const materialSetup: KitSetup = {
  isUsedBy: (app) => app.dependencies.includes(PACKAGE) || loads(app, /@angular\/material\b/),
  unmetNeed,
  loading,
  darkMode: (app) => ({ isDarkByDefault: isAlwaysDark(app) }),
  brandVariables: () => ['--mat-sys-primary'],
  checkBrand,
  firstTry: '<button matButton="filled">Save</button>',
};
