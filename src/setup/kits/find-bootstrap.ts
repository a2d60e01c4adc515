// Finds Bootstrap by what the app's stylesheets hold, so that it is also found inside a template such as AdminLTE.
import { basename } from 'node:path';
import type { App } from '../app/app.js';
import { textAt } from '../app/app-files.js';
import type { AppStylesheet, StyleLoad } from '../app/stylesheets.js';
import { atRulesOf, SASS } from '../source/source-file.js';
import { wordsOf } from '../source/style-values.js';

interface FoundBootstrap {
  /** Whether it is older than 5.3, the first to color its components through the variables that the kit sets. */
  readonly isOld: boolean;
  /** What its variables start with, such as `bs-`. It is absent where only running Sass could tell. */
  readonly prefix?: string;
  /** Whether init has read its CSS, and so has seen its dark mode. */
  readonly isRead?: boolean;
  /** Whether its Sass is set to take dark mode from the system. */
  readonly followsSystem?: boolean;
  /** The last place in the user's own files that loads it. */
  readonly load?: StyleLoad;
}

/** Variables that Bootstrap 5 has and other libraries do not. Each captures the prefix. */
const OF_VERSION_5 = /^--(.*)(?:btn-active-border-color|body-font-family|gutter-x)$/;
/** An address that gives Bootstrap's CSS. Its functions and mixins give none, and any component may load those. */
const ADDRESS = /(?:^|[/~:])bootstrap(?:@[^/]*)?(?:$|\/|(?:[.-](?:rtl|min|reboot))*\.css)/;
const GIVES_NO_CSS = /\/_?(?:functions|variables(?:-dark)?|maps|mixins)(?:$|[/.])/;

const isBefore53 = (major: number, minor = 3): boolean => major < 5 || (major === 5 && minor < 3);

/** The last load on the way to a stylesheet that stands in a file of the user's. */
function ownLoadOf(sheet: AppStylesheet, all: readonly AppStylesheet[]): StyleLoad | undefined {
  const isInLibrary = ({ from }: StyleLoad): boolean => all.some(({ file, isOwn }) => file === from.file && !isOwn);
  const own = sheet.loadedBy.filter((load) => !isInLibrary(load));
  // Sass's `@import` shares one scope, so the line goes into the file that gathers the others.
  const isSass = (load: StyleLoad): boolean => load.by.startsWith('@') && SASS.test(load.from.file);
  return own.find(isSass) ?? own.at(-1);
}

/** The stylesheet or the compiled entry that has Bootstrap's variables. */
function inCss(sheets: readonly AppStylesheet[]): FoundBootstrap | undefined {
  const found = sheets.flatMap((sheet) => {
    const properties = sheet.compiledProperties ?? sheet.properties;
    const has = (name: string): boolean => properties.has(name);
    if (has('--breakpoint-xs') && has('--font-family-sans-serif')) return [{ sheet, isOld: true, prefix: '' }];
    const prefixes = [...properties].flatMap((name) => OF_VERSION_5.exec(name)?.[1] ?? []);
    const prefix = prefixes.find((one) => has(`--${one}primary`) && has(`--${one}indigo`));
    return prefix === undefined ? [] : [{ sheet, isOld: !has(`--${prefix}primary-bg-subtle`), prefix }];
  });
  // A template's dark stylesheet may hold Bootstrap a second time, and be left off some pages.
  const last = found.findLast(({ sheet }) => !/dark/i.test(basename(sheet.file))) ?? found.at(-1);
  if (!last) return undefined;
  const { sheet, isOld, prefix } = last;
  // In the user's own Sass, any import may be the one that gives Bootstrap.
  const lastImport = sheet.isOwn && sheet.compiledProperties ? sheet.loads.at(-1) : undefined;
  return { isOld, prefix, isRead: true, load: lastImport ?? ownLoadOf(sheet, sheets) };
}

/** What one of Bootstrap's Sass settings comes to, if that is plain text. What the user sets beats every default. */
function sassSetting(sheets: readonly AppStylesheet[], name: string, depth = 0): string | undefined {
  const all = sheets.flatMap(({ variables }) => variables.filter((variable) => variable.name === name));
  const value = (all.find(({ isDefault }) => !isDefault) ?? all[0])?.value ?? '';
  if (/^\$[\w-]+$/.test(value) && depth < 5) return sassSetting(sheets, value, depth + 1);
  return /^(?:(["'])([\w-]*)\1|([\w-]+))$/
    .exec(value)
    ?.slice(2)
    .find((part) => part !== undefined);
}

/** Where Sass is not installed or fails, Bootstrap's settings are read as they are written. */
function inSass(sheets: readonly AppStylesheet[]): FoundBootstrap | undefined {
  const hasDefault = (name: string): boolean =>
    sheets.some(({ variables }) => variables.some((one) => one.name === name && one.isDefault));
  // `_root.scss` writes the variables, and so shows that the app takes more than Bootstrap's mixins.
  const root = sheets.findLast((sheet) =>
    atRulesOf(sheet, 'each').some(
      (rule) =>
        wordsOf(rule).at(-1) === '$theme-colors' && rule.first?.type === 'decl' && rule.first.prop.startsWith('--'),
    ),
  );
  if (!root || !hasDefault('$enable-rounded')) return undefined;
  return {
    isOld: !hasDefault('$color-mode-type'),
    prefix: sassSetting(sheets, '$prefix'),
    followsSystem:
      sassSetting(sheets, '$color-mode-type') === 'media-query' && sassSetting(sheets, '$enable-dark-mode') !== 'false',
    load: ownLoadOf(root, sheets),
  };
}

/** A file that cannot be read, on a CDN or not installed yet, is known by its address alone. */
function byAddress(app: App): FoundBootstrap | undefined {
  const load = app.loads.findLast(
    ({ address, target }) => !target && ADDRESS.test(address) && !GIVES_NO_CSS.test(address),
  );
  if (!load) return undefined;
  const [, major, minor] = /bootstrap[@/]v?(\d+)(?:\.(\d+))?/.exec(load.address) ?? [];
  const version = major
    ? { major: Number(major), minor: minor ? Number(minor) : undefined }
    : app.versionOf('bootstrap');
  const isSass = load.by.startsWith('@');
  return {
    isOld: version !== undefined && isBefore53(version.major, version.minor),
    prefix: (isSass ? sassSetting(app.stylesheets, '$prefix') : undefined) ?? 'bs-',
    followsSystem: isSass && sassSetting(app.stylesheets, '$color-mode-type') === 'media-query',
    load,
  };
}

/** Where no load is found, as in a server's templates, the packages still say what the app is built on. */
function inPackages(app: App): FoundBootstrap | undefined {
  // A template comes first, since it brings its own copy of Bootstrap, perhaps with another prefix.
  for (const name of app.dependencies.filter((dependency) => dependency !== 'bootstrap')) {
    const style = textAt(app.json(`node_modules/${name}/package.json`), 'style');
    const found = style?.endsWith('.css') && inCss(app.readStylesheet(`node_modules/${name}/${style}`));
    if (found) return { ...found, isRead: false };
  }
  if (!app.dependencies.some((name) => name === 'bootstrap' || name === 'react-bootstrap')) return undefined;
  const version = app.versionOf('bootstrap');
  return { isOld: version !== undefined && isBefore53(version.major, version.minor), prefix: 'bs-' };
}

export function findBootstrap(app: App): FoundBootstrap | undefined {
  return inCss(app.stylesheets) ?? inSass(app.stylesheets) ?? byAddress(app) ?? inPackages(app);
}
