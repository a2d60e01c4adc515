// Adds the PostCSS plugin to the app's PostCSS config, or writes one. It goes last, to see the CSS that the others make.
import { join } from 'node:path';
import { shortPath } from '../../../files/paths.js';
import { toSource } from '../../../load/source/to-source.js';
import type { App } from '../../app/app.js';
import { unusualConfig } from '../../app/tooling.js';
import { appendTo, jsonValue, planJsonEdit } from '../../edit/add-member.js';
import { planEdit } from '../../edit/edit.js';
import { insertLine } from '../../edit/insert-line.js';
import { afterImports } from '../../loading/additions.js';
import type { ThemeLine } from '../../loading/loading.js';
import { placeOfValue } from '../../notes.js';
import { stringOf } from '../../source/script.js';
import { SCRIPT, type SourceFile } from '../../source/source-file.js';
import { newFile, type Wiring } from './wiring.js';

const PLUGIN = 'palette-lab/postcss';
const ENDINGS = ['.js', '.cjs', '.mjs', '.ts', '.mts', '.cts', '.json'];
const CONFIGS = [
  ...ENDINGS.map((ending) => `postcss.config${ending}`),
  ...['', ...ENDINGS, '.yml', '.yaml'].map((ending) => `.postcssrc${ending}`),
];

/** What Next.js runs on webpack while an app has no config. It ships both plugins, so nothing needs installing. */
const NEXT_DEFAULTS = {
  'next/dist/compiled/postcss-flexbugs-fixes': {},
  'next/dist/compiled/postcss-preset-env': {
    autoprefixer: { flexbox: 'no-2009' },
    stage: 3,
    features: { 'custom-properties': false },
  },
};

/** The plugins that a tool runs by itself until there is a config, and that a new config must therefore name. */
function defaultsOf(app: App): object {
  if (app.dependencies.includes('@vue/cli-service')) return { autoprefixer: {} };
  if (app.framework?.dependency === '@angular/core' && app.dependencies.includes('tailwindcss'))
    return { tailwindcss: {} };
  if (app.framework?.dependency !== 'next') return {};
  const command = app.scripts.get('build') ?? '';
  const isNew = (app.versionOf('next')?.major ?? 16) >= 16;
  return (isNew ? command.includes('--webpack') : !command.includes('--turbo')) ? NEXT_DEFAULTS : {};
}

function newConfig(app: App, options: object): ThemeLine {
  const plugins = { ...defaultsOf(app), [PLUGIN]: options };
  // Angular reads only JSON, and Parcel caches only that. Every version of the others reads it too.
  return newFile(join(app.root, '.postcssrc.json'), JSON.stringify({ plugins }, null, 2));
}

const byHand = (file: string): ThemeLine => ({
  changes: [`the plugins in ${shortPath(file)} to end with ${PLUGIN}`],
  where: '',
});

function inJson(app: App, file: string, keys: readonly string[], options: object): ThemeLine | undefined {
  const text = app.textOf(file) ?? '';
  const root = jsonValue(file, text);
  const [plugins] = app.values.at(root ? [root] : [], ...keys);
  if (!plugins) return text.includes(PLUGIN) ? undefined : byHand(file);
  if (plugins.source.nodes.some((node) => stringOf(node) === PLUGIN)) return undefined;
  const inList = JSON.stringify('config' in options ? [PLUGIN, options] : PLUGIN);
  const item = plugins.node.type === 'ArrayExpression' ? inList : `"${PLUGIN}": ${JSON.stringify(options)}`;
  const changes = [`the plugins in ${shortPath(file)} to end with ${item}`];
  return { where: '', changes, edit: planJsonEdit(file, text, appendTo(plugins, item)) };
}

function inScript(app: App, source: SourceFile, options: object): ThemeLine | undefined {
  const strings = source.nodes.filter((node) => stringOf(node) !== undefined);
  if (strings.some((node) => stringOf(node) === PLUGIN)) return undefined;
  const lists = app.values.inConfig(source, 'plugins');
  const [first] = lists;
  const fits = lists.every((one) => one.source === source && one.node.type === first?.node.type);
  if (!first || !fits || !/^(?:Array|Object)Expression$/.test(first.node.type)) return byHand(source.file);

  const quote = source.text[strings[0]?.start ?? -1] === '"' ? '"' : "'";
  const [name, given] = [toSource(PLUGIN, quote), 'config' in options ? toSource(options, quote) : ''];
  const isModule = source.mainScript?.program.body.some(({ type }) => type.startsWith('Export'));
  const isList = first.node.type === 'ArrayExpression';
  // In a list, Next.js takes only the names of plugins, and the others take only plugins.
  const takesNames = app.framework?.dependency === 'next';
  const line = isList && !takesNames && isModule ? `import paletteLab from ${name};` : undefined;
  const call = `${line ? 'paletteLab' : `require(${name})`}(${given})`;
  const inList = takesNames ? (given ? `[${name}, ${given}]` : name) : call;
  const item = isList ? inList : `${name}: ${given || '{}'}`;
  const imported = line === undefined ? undefined : insertLine(source, afterImports(source), line);
  return {
    line,
    where: `to ${shortPath(source.file)}, ${imported?.position}`,
    changes: lists.map((list) => `the plugins in ${placeOfValue(list)} to end with ${item}`),
    edit: planEdit(source, [...(imported?.insertions ?? []), ...lists.map((list) => appendTo(list, item))]),
  };
}

function lineFor(app: App): ThemeLine | undefined {
  const config = unusualConfig(app);
  const options = config ? { config } : {};
  if (Object(app.json('package.json')).postcss) {
    return inJson(app, join(app.root, 'package.json'), ['postcss', 'plugins'], options);
  }
  const file = CONFIGS.map((name) => join(app.root, name)).find((path) => app.has(path));
  if (!file) return newConfig(app, options);
  const source = SCRIPT.test(file) ? app.source(file) : undefined;
  return source ? inScript(app, source, options) : inJson(app, file, ['plugins'], options);
}

/** Whether the app's bundler runs a PostCSS config of the app's. Create React App and Gatsby do not. */
export function readsPostcssConfig(app: App): boolean {
  const kind = app.framework?.dependency;
  if (kind === '@angular/core')
    return !JSON.stringify(app.json('angular.json') ?? '').includes('build-angular:browser"');
  if (kind) return kind !== 'react-scripts' && kind !== 'nuxt';
  const loaders = /^(?:postcss-loader|gatsby-plugin-postcss|@vue\/cli-service|parcel(?:-bundler)?|@rsbuild\/core)$/;
  return app.dependencies.some((name) => loaders.test(name));
}

export function postcssPlugin(app: App): Wiring {
  const line = lineFor(app);
  return { lines: line ? [line] : [], by: 'the PostCSS plugin', plugin: 'postcss' };
}
