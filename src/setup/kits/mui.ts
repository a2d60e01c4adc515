import type { Settings } from '../../config/input.js';
import { isGenerated } from '../../emit/mark.js';
import { shortPath } from '../../files/paths.js';
import type { App } from '../app/app.js';
import { afterImports, outputFolderFor } from '../loading/additions.js';
import type { Addition, Loading } from '../loading/loading.js';
import { placeOfValue, someOf } from '../notes.js';
import { importedAs } from '../source/bindings.js';
import { hasElement, SCRIPT, type SourceFile } from '../source/source-file.js';
import { stringsAmong, type Value } from '../source/values.js';
import type { BrandCheck } from '../verdict/brand-check.js';
import type { FrameworkDarkMode, KitSetup } from './kit-setup.js';
import { buttonsInOtherColor } from './mui/button-colors.js';
import { oldPrimaryUses } from './mui/old-primary.js';
import { repaintedButton } from './mui/repainted-button.js';
import {
  argumentsOf,
  chooseCalls,
  findThemeCalls,
  primariesOf,
  type ThemeCall,
  themeScripts,
} from './mui/theme-calls.js';
import { additionsFor, importLine, type MuiExport, newProvider } from './mui/theme-edits.js';
import { unreachableOptions } from './mui/unreachable.js';

const PACKAGE = '@mui/material';
/** Its name up to the betas of version 5. */
const OLD_PACKAGE = '@material-ui/core';
/** `muiTheme` needs CSS variables, which came with MUI 6. `withBrand` does not. */
const OLDEST_MAJOR: Record<MuiExport, number> = { muiTheme: 6, withBrand: 5 };

const optionsOf = (app: App): Value[] => chooseCalls(app, findThemeCalls(app)).chosen.flatMap(argumentsOf);

/** The script that imports one of these names from a file that Palette Lab wrote. */
function importerOf(app: App, ...names: string[]): SourceFile | undefined {
  const isOurs = (address: string, from: SourceFile): boolean =>
    isGenerated(app.textOf(app.scriptFinder.find(address, from.file) ?? '') ?? '');
  return app.sourcesWith(new RegExp(names.join('|')), SCRIPT).find((source) =>
    source.nodes.some((node) => {
      const imported = node.type === 'Identifier' ? importedAs(node) : undefined;
      return imported !== undefined && names.includes(imported.name) && isOurs(imported.module, source);
    }),
  );
}

/** An app that gives MUI no options has no theme to keep. */
function exportFor(app: App): MuiExport {
  if (importerOf(app, 'muiTheme')) return 'muiTheme';
  const [first, ...others] = findThemeCalls(app);
  const hasOwnTheme =
    others.length > 0 || !!first?.node.arguments.length || themeScripts(app).some(({ error }) => error);
  const isNew = (app.versionOf(PACKAGE)?.major ?? OLDEST_MAJOR.muiTheme) >= OLDEST_MAJOR.muiTheme;
  return hasOwnTheme || !isNew ? 'withBrand' : 'muiTheme';
}

function optionOf(app: App, name: string): string | undefined {
  const options = optionsOf(app);
  // `extendTheme` has these at the top level.
  return stringsAmong([...app.values.at(options, 'cssVariables', name), ...app.values.at(options, name)])[0];
}

function notesOn(app: App, name: MuiExport, left: readonly ThemeCall[]): string | undefined {
  const hasBaseline = app.sourcesWith(/CssBaseline/, SCRIPT).some((source) => hasElement(source, 'CssBaseline'));
  const notes = [
    left.length > 0 &&
      `A theme with another primary color keeps it: ${someOf(left.map(placeOfValue))}. To change that, put withBrand() around its options too.`,
    name === 'muiTheme' &&
      !hasBaseline &&
      'Put <CssBaseline /> inside ThemeProvider. It brings the colors of the page, high contrast and brands.',
  ];
  return notes.filter(Boolean).join('\n') || undefined;
}

function byHand(app: App, source: SourceFile): Addition {
  const advice = 'and change createTheme(options) there to createTheme(withBrand(options))';
  return {
    place: { file: source.file, folder: outputFolderFor(app, source, true), advice },
    line: importLine('withBrand'),
  };
}

/** The app's choice of colors stays, so the brand has to become one of them. */
function amongChoices(app: App, picker: ThemeCall): Addition & { note: string } {
  const { source } = picker;
  const advice = 'or with its path changed to the file that lists your colors';
  const note = [
    `The primary color of the theme in ${placeOfValue(picker)} is chosen while the app runs, and init leaves that choice as it is.`,
    "Make themes.light['brand-solid'] the color that the app starts with. Or, for the brand to replace every choice, import withBrand",
    'in the same way and write createTheme(withBrand(options)).',
  ].join('\n');
  return {
    place: { file: source.file, folder: outputFolderFor(app, source, true), advice },
    line: importLine('themes', source),
    note,
  };
}

function loading(app: App, existing?: Settings): Loading {
  const name = exportFor(app);
  const output = {
    setting: 'jsFile',
    settings: { kitPrefix: optionOf(app, 'cssVarPrefix') },
  } as const;
  const { chosen, left, pickers } = chooseCalls(app, findThemeCalls(app));
  const importer = importerOf(app, 'muiTheme', ...(pickers.length > 0 ? ['themes'] : []));
  if (importer)
    return {
      ...output,
      place: { file: importer.file, after: afterImports(importer) },
      line: importLine(name),
      hasLine: true,
    };
  if (pickers[0]) return { ...output, ...amongChoices(app, pickers[0]) };
  const [first, ...further] = additionsFor(app, chosen, name);
  const broken = themeScripts(app).filter(({ error }) => error);
  for (const source of broken) app.warnIfBroken(source);
  const main = first ?? (broken[0] && byHand(app, broken[0]));
  if (!main) return { ...output, ...newProvider(app, name) };
  if (name === 'withBrand' && existing?.jsFile && existing.jsFile.endsWith('.json')) {
    const advice = 'once config.jsFile names a .js or .ts file, since JSON cannot hold a function';
    return { ...output, ...main, place: { file: main.place.file, advice } };
  }
  return { ...output, ...main, further, note: notesOn(app, name, left) };
}

/** The class or attribute of dark mode, for each way to write MUI's `colorSchemeSelector`. */
function darkSelector(option: string | undefined): string | undefined {
  if (option === 'class') return '.dark';
  if (option === 'data') return '[data-dark]';
  if (option?.includes('%s')) return option.replace('%s', 'dark');
  return option?.startsWith('data-') ? `[${option}="dark"]` : undefined;
}

function darkMode(app: App): FrameworkDarkMode {
  const options = optionsOf(app);
  const isKeptByApp = exportFor(app) === 'withBrand';
  const hasDarkScheme = app.values.at(options, 'colorSchemes', 'dark').some(({ node }) => Object(node).value !== false);
  if (!hasDarkScheme) return { isKeptByApp };
  return { selector: darkSelector(optionOf(app, 'colorSchemeSelector')), followsSystem: true, isKeptByApp };
}

/** `ThemeProvider` takes it as `theme`, and so do the providers of libraries that are built on MUI. */
function handsOnTheme({ elements }: SourceFile): boolean {
  return elements.some(
    (one) => 'expressions' in one && one.expressions.has('theme') && /Provider|Admin/.test(one.name),
  );
}

function checkBrand(app: App): BrandCheck {
  const { chosen, pickers } = chooseCalls(app, findThemeCalls(app));
  const chooser = pickers.length > 0 && importerOf(app, 'themes');
  if (chooser)
    return { evidence: `${shortPath(chooser.file)} takes it from the theme, for the app's own choice of colors` };
  if (!app.sourcesWith(/\btheme\s*=/, SCRIPT).some(handsOnTheme)) {
    const step = 'Wrap the app in <ThemeProvider theme={theme}>.';
    return { blockers: [{ reason: 'init found no ThemeProvider that gets the theme', step, isDoubt: true }] };
  }
  const files = someOf([...new Set(chosen.map(({ source }) => shortPath(source.file)))]);
  const unparsed = themeScripts(app)
    .filter(({ error }) => error)
    .map(({ file }) => ({
      reason: `${shortPath(file)} may make a theme too, and cannot be parsed`,
      step: 'Write createTheme(withBrand(options)) there.',
      isDoubt: true,
    }));
  return {
    evidence: `it is the primary color of the MUI theme in ${files}`,
    warnings: oldPrimaryUses(app, primariesOf(app, chosen.flatMap(argumentsOf))),
    blockers: [
      ...(exportFor(app) === 'withBrand' ? unreachableOptions(app, chosen) : []),
      ...repaintedButton(app, chosen.flatMap(argumentsOf)),
      ...buttonsInOtherColor(app),
      ...unparsed,
    ],
  };
}

export const muiSetup: KitSetup = {
  isUsedBy: (app) => app.dependencies.includes(PACKAGE) || app.dependencies.includes(OLD_PACKAGE),
  unmetNeed(app) {
    const isOld = !app.dependencies.includes(PACKAGE) && app.dependencies.includes(OLD_PACKAGE);
    return isOld ? `MUI ${OLDEST_MAJOR.withBrand} or later, as ${PACKAGE}` : undefined;
  },
  loading,
  darkMode,
  checkBrand,
  firstTry: '<Button variant="contained">Save</Button>',
};
