// The static site generators, which are known by their files. Most are no package of npm.
import { resolve } from 'node:path';
import { isInside } from '../../files/paths.js';
import { hasElement, PAGE, type SourceFile, TEMPLATE } from '../source/source-file.js';
import { stringsAmong } from '../source/values.js';
import type { AppFiles } from './app-files.js';

export interface Generator {
  readonly name: 'Jekyll' | 'Hugo' | 'Eleventy';
  /** What builds the site, in a script of `package.json`. */
  readonly command: string;
  /** The folder that it builds. */
  readonly output: string;
  /** The folder whose files it serves unchanged, at the site's root. Eleventy has none unless its config says so. */
  readonly servedFrom?: string;
  /** The colors in its config by their keys, such as `primary`. A theme's Sass often gets its variables from those. */
  readonly colors?: ReadonlyMap<string, string>;
  /** A template's `href` for a path from the site's root. */
  href(path: string): string;
}

const HUGO_CONFIG = /^(?:config\/_default\/|exampleSite\/)?(?:hugo|config)\.(?:toml|ya?ml|json)$/;
const ELEVENTY_CONFIG = /^(?:\.eleventy|eleventy\.config)\.[cm]?js$/;

/** A setting at the top level of a YAML or TOML file, if it is a plain path. */
function pathSetting(text: string | undefined, key: string): string | undefined {
  return new RegExp(`^${key}\\s*[:=]\\s*["']?([\\w./-]+)`, 'im').exec(text ?? '')?.[1];
}

function colorSettings(text = ''): Map<string, string> {
  const lines = Array.from(text.matchAll(/^\s*([\w-]+)\s*[:=]\s*["'](#[\da-f]{3,8})["']/gim));
  return new Map(lines.map(([, key = '', color = '']) => [key.replaceAll('_', '-'), color]));
}

function jekyll(app: AppFiles): Generator | undefined {
  const config = app.textOf('_config.yml') ?? app.textOf('_config.yaml');
  const hasGem = /jekyll|github-pages/.test(app.textOf('Gemfile') ?? '');
  const hasFolders = ['_layouts', '_includes', '_posts', '_sass'].some((folder) => app.has(folder));
  if (config === undefined || !(hasGem || hasFolders)) return undefined;
  return {
    name: 'Jekyll',
    command: `${app.has('Gemfile') ? 'bundle exec ' : ''}jekyll build`,
    output: pathSetting(config, 'destination') ?? '_site',
    colors: colorSettings(config),
    servedFrom: pathSetting(config, 'source') ?? '.',
    href: (path) => `{{ '/${path}' | relative_url }}`,
  };
}

function hugo(app: AppFiles): Generator | undefined {
  const [config] = app.filesLike(HUGO_CONFIG);
  if (!config || !['layouts', 'themes', 'archetypes'].some((folder) => app.has(folder))) return undefined;
  const output = pathSetting(app.textOf(config), 'publishDir') ?? 'public';
  return {
    name: 'Hugo',
    command: 'hugo',
    output,
    servedFrom: 'static',
    colors: colorSettings(app.textOf(config)),
    href: (path) => `{{ \`${path}\` | relURL }}`,
  };
}

function eleventy(app: AppFiles): Generator | undefined {
  if (!app.dependencies.includes('@11ty/eleventy')) return undefined;
  const config = app.sourceLike(ELEVENTY_CONFIG) ?? app.source('.eleventy.js') ?? app.source('.eleventy.cjs');
  // `dir` may be in the export `config`, or in what the default export returns.
  const objects = config?.nodes.flatMap((node) => (node.type === 'ObjectExpression' ? { node, source: config } : []));
  const [output = '_site'] = stringsAmong(app.values.at(objects ?? [], 'dir', 'output'));
  return { name: 'Eleventy', command: 'eleventy', output, href: (path) => `/${path}` };
}

export function generatorOf(app: AppFiles): Generator | undefined {
  return eleventy(app) ?? jekyll(app) ?? hugo(app);
}

/** The pages and templates that have a `<head>`, apart from those in the folder that a build writes. */
export function headTemplates(app: AppFiles, output?: string): SourceFile[] {
  const isBuilt = (file: string): boolean => output !== undefined && isInside(file, resolve(app.root, output));
  const isSource = ({ file }: SourceFile): boolean => !isBuilt(file) && !/\.mdx?$/.test(file);
  return app.sourcesWith(/<head/i, PAGE, TEMPLATE).filter((source) => isSource(source) && hasElement(source, 'head'));
}
