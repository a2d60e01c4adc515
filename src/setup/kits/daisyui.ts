import { toKeySource } from '../../load/source/to-source.js';
import type { Palette } from '../../palette/model.js';
import { listOf } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { AppStylesheet } from '../app/stylesheets.js';
import { findTailwind4Entry, hasOldTailwind, tailwindPrefixIn } from '../app/tailwind.js';
import type { ThemeColors } from '../kept-colors.js';
import { cssImport } from '../loading/additions.js';
import type { Loading } from '../loading/loading.js';
import type { Element } from '../source/markup.js';
import { methodCalls, stringOf } from '../source/script.js';
import { SCRIPT_OR_MARKUP, type SourceFile, STYLESHEET, TEMPLATE } from '../source/source-file.js';
import { stringsAmong, type Value } from '../source/values.js';
import { type BrandCheck, usedIn } from '../verdict/brand-check.js';
import { colorUses } from '../verdict/color-uses.js';
import { type AppTheme, hasPlugin, type PluginOptions, readPluginOptions, schemeOfBuiltIn } from './daisyui-plugin.js';
import type { FrameworkDarkMode, KitSetup } from './kit-setup.js';

/** The components that have a class for each color. */
const WITH_COLOR =
  'btn badge link checkbox radio toggle range progress step input select textarea tooltip status divider bubble';

/** The outermost stylesheet that brings in Tailwind, followed by all that it imports. */
function stylesheetsOf(app: App): readonly AppStylesheet[] {
  const entry = findTailwind4Entry(app);
  const outermost = entry?.loadedBy.find(({ by, from }) => by.startsWith('@') && STYLESHEET.test(from.file))?.from;
  const first = outermost ?? entry ?? app.sourcesWith(/daisyui/, STYLESHEET).find(hasPlugin);
  return first ? app.readStylesheet(first.file) : [];
}

/** The expressions that a script gives `data-theme`, in JSX or through `setAttribute`. */
function themeExpressions(source: SourceFile): Value[] {
  const inJsx = source.elements.flatMap((one) => ('expressions' in one && one.expressions.get('data-theme')) || []);
  const inCalls = methodCalls(source.nodes, 'setAttribute').flatMap(
    ({ arguments: [name, value] }) => (stringOf(name) === 'data-theme' && value) || [],
  );
  return [...inJsx, ...inCalls].map((node) => ({ node, source }));
}

/** The themes that the app's markup and scripts choose by name, and the one that is on `<html>` or `<body>`. */
function chosenThemes(app: App): { onPage?: string; all: string[] } {
  const sources = app.sourcesWith(/data-theme/, SCRIPT_OR_MARKUP, TEMPLATE);
  const elements = sources.flatMap((source) => source.elements);
  const nameOf = ({ attributes }: Element): string[] => attributes['data-theme']?.match(/^[\w-]+$/) ?? [];
  const [onPage] = elements.filter(({ name }) => /^(?:html|body)$/i.test(name)).flatMap(nameOf);
  const inScripts = stringsAmong(app.values.at(sources.flatMap(themeExpressions)));
  return { onPage, all: [...new Set([...elements.flatMap(nameOf), ...inScripts])] };
}

/** daisyUI 4 has other variables. */
function unmetNeed(app: App): string | undefined {
  const isOld = (app.versionOf('daisyui')?.major ?? 5) < 5 || hasOldTailwind(app);
  return isOld ? 'daisyUI 5 on Tailwind 4' : undefined;
}

/** The themes that the app shows until its user chooses one. A theme in the page's markup wins over the options. */
function firstThemes(app: App, { themes, hasAllThemes }: PluginOptions): { usual?: AppTheme; onDarkSystem?: AppTheme } {
  const name = chosenThemes(app).onPage;
  const [usual, onDarkSystem] = [themes.findLast((one) => one.isDefault), themes.findLast((one) => one.prefersDark)];
  const unlisted = name &&
    hasAllThemes && { name, scheme: schemeOfBuiltIn(name), isDefault: true, prefersDark: false, isOwn: false };
  return { usual: themes.find((one) => one.name === name) ?? (unlisted || usual), onDarkSystem };
}

/** The app's themes that get the brand: those that it starts in, and one of each scheme that it has. */
function brandedThemes(app: App, options: PluginOptions): AppTheme[] {
  const { usual, onDarkSystem } = firstThemes(app, options);
  const branded = [
    usual,
    onDarkSystem,
    ...options.themes.filter(({ name }) => name === 'light' || name === 'dark'),
  ].filter((theme) => theme !== undefined);
  for (const theme of options.themes) if (!branded.some(({ scheme }) => scheme === theme.scheme)) branded.push(theme);
  return branded;
}

const namesOf = (themes: readonly AppTheme[]): string[] => [...new Set(themes.map(({ name }) => name))];
const isRenamed = ({ name }: AppTheme): boolean => name !== 'light' && name !== 'dark';

function darkMode(app: App): FrameworkDarkMode {
  const options = readPluginOptions(stylesheetsOf(app));
  const { usual, onDarkSystem } = firstThemes(app, options);
  const branded = brandedThemes(app, options);
  const dark = namesOf(branded.filter(({ scheme }) => scheme === 'dark'));
  return {
    selector: dark.map((name) => `[data-theme="${name}"]`).join(', '),
    followsSystem: onDarkSystem?.scheme === 'dark',
    isDarkByDefault: usual?.scheme === 'dark',
    otherNames: Object.fromEntries(branded.filter(isRenamed).map(({ name, scheme }) => [name, scheme])),
  };
}

/** Notes on the app's themes that get no brand, or no high contrast. */
function notesOn(app: App, options: PluginOptions): string[] {
  const branded = brandedThemes(app, options);
  const renamed = namesOf(branded.filter(isRenamed));
  const others = namesOf(options.themes).filter((name) => !namesOf(branded).includes(name));
  const notes = [
    renamed.length > 0 &&
      `Where the app chooses ${listOf(renamed, 'or')} by name, it gets the brand but no high contrast. For that, choose light or dark.`,
    (options.hasAllThemes || others.length > 0) &&
      `daisyUI's other themes${others.length > 0 ? ` (${listOf(others, 'and')})` : ''} keep their own colors. To give one the brand, add it under themes in the config, with $extends.`,
  ];
  return notes.filter((note) => note !== false);
}

/** All but the primary color of the app's own theme for each scheme. */
function ownColors(app: App, options: PluginOptions): ThemeColors {
  const branded = brandedThemes(app, options);
  const colorsOf = (scheme: AppTheme['scheme']): ThemeColors['light'] => {
    const first = branded.find((theme) => theme.scheme === scheme);
    const { colors = {} } = options.themes.findLast(({ name, isOwn }) => isOwn && name === first?.name) ?? {};
    return Object.fromEntries(Object.entries(colors).filter(([role]) => !role.startsWith('primary')));
  };
  return { light: colorsOf('light'), dark: colorsOf('dark') };
}

function loading(app: App): Loading {
  const sheets = stylesheetsOf(app);
  const options = readPluginOptions(sheets);
  const [entry] = sheets;
  return {
    setting: 'tailwindFile',
    settings: { tailwindPrefix: tailwindPrefixIn(sheets), kitPrefix: options.prefix, kitRoot: options.root },
    place: entry ? { file: entry.file, after: 'the end' } : { advice: 'after @plugin "daisyui"' },
    note: notesOn(app, options).join('\n') || undefined,
    ownColors: ownColors(app, options),
    line: cssImport,
  };
}

function checkBrand(app: App, { themes }: Palette): BrandCheck {
  if (!stylesheetsOf(app).some(hasPlugin)) {
    const step = 'Load it with @plugin "daisyui"; above the line for the theme.';
    return { blockers: [{ reason: 'init found no @plugin "daisyui" in the stylesheets', step, isDoubt: true }] };
  }
  const { all } = chosenThemes(app);
  if (all.length > 0 && !themes.some(({ name }) => all.includes(name))) {
    const [name = ''] = all;
    const reason = `the app chooses ${listOf(all, 'or', 3)} with data-theme, and such a theme keeps its own colors`;
    const step = `Add ${toKeySource(name)}: { $extends: '${schemeOfBuiltIn(name)}' } under themes in the config.`;
    return { blockers: [{ reason, step }] };
  }
  const components = WITH_COLOR.split(' ').map((name) => `${name}-primary`);
  const uses = colorUses(app, { classes: ['primary'], components, variables: ['--color-primary'] });
  if (uses.length > 0) return { evidence: `it is daisyUI's primary color, ${usedIn(uses)}` };
  const step = 'Give a component a class such as btn-primary.';
  return { blockers: [{ reason: "nothing in the app uses daisyUI's primary color", step }] };
}

export const daisyuiSetup: KitSetup = {
  isUsedBy: (app) => app.dependencies.includes('daisyui') || stylesheetsOf(app).some(hasPlugin),
  unmetNeed,
  loading,
  darkMode,
  brandVariables: () => ['--color-primary'],
  checkBrand,
  firstTry: '<button class="btn btn-primary">Save</button>',
};
