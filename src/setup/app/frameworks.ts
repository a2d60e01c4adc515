// Where each kind of app starts, and how it is served while one works on it.
import { basename, join, resolve } from 'node:path';
import { quote } from '../../problems/wording.js';
import { stringsAmong } from '../source/values.js';
import { type AppFiles, textAt } from './app-files.js';

/** What a framework's own config says. */
export interface FrameworkSettings {
  readonly config?: string;
  /** The folder that the patterns of a `Framework` start from, if the config moves it. */
  readonly home?: string;
  /** The stylesheets that it puts on every page. */
  readonly stylesheets?: readonly string[];
  /** The port of the dev server. It is `unknown` if only running the config would tell. */
  readonly port?: number | 'unknown';
}

export interface Framework {
  /** The package that shows that an app is of this kind. */
  readonly dependency: string;
  /** The root layouts or main scripts. The first that is there gets the line. */
  readonly rootModules: readonly RegExp[];
  /** The page around the app. It is read, but a `<link>` of ours would not be served from there. */
  readonly shell?: RegExp;
  settings?(app: AppFiles): FrameworkSettings;
  /**
   * What to do if it has no root module and no stylesheet. `advice` reads on from "Add this line to FILE,", and gets the
   * name of the framework's config.
   */
  readonly ifEmpty?: { readonly file: string; advice(config?: string): string };
  /** The config that takes a Vite plugin, if it runs on Vite, and whether Vite's options are under a key `vite` there. */
  readonly vite?: { readonly config: RegExp; readonly isNested?: boolean };
  /** The usual port of its dev server. */
  readonly port: number;
}

const VITE = { config: /^vite\.config\.[cm]?[jt]s$/ };
const NUXT_CONFIG = /^nuxt\.config\.[cm]?[jt]s$/;
const ASTRO_CONFIG = /^astro\.config\.[cm]?[jt]s$/;
const MAIN_SCRIPT = /^src\/(?:main|index)\.[cm]?[jt]sx?$/;

/** The first application in `angular.json`, or the project in Nx's `project.json`. */
function angularSettings(app: AppFiles): FrameworkSettings {
  const config = [join(app.projectFolder, 'project.json'), join(app.root, 'angular.json')].find((file) =>
    app.has(file),
  );
  if (!config) return {};
  const json = Object(app.json(config));
  const projects = basename(config) === 'angular.json' ? Object.values(Object(json.projects)).map(Object) : [json];
  const targetsOf = projects.map((project) => project.architect ?? project.targets);
  const [targets, ...others] = targetsOf.filter((one) => Array.isArray(one?.build?.options?.styles));
  if (others.length > 0) {
    const first = quote(Object.keys(json.projects)[targetsOf.indexOf(targets)] as string);
    app.warn(config, `It has several applications. init sets up the first, ${first}: the others need the line too.`);
  }
  const onEveryPage: unknown[] =
    targets?.build.options.styles.filter((style: unknown) => Object(style).inject !== false) ?? [];
  const paths = onEveryPage.flatMap((style) => textAt(style) ?? textAt(style, 'input') ?? []);
  // Nx writes a path from the top of the workspace, whichever folder the project is in.
  const inWorkspace = (path: string): string => (app.has(join(app.workspace, path)) ? join(app.workspace, path) : path);
  const port = targets?.serve?.options?.port;
  const home = textAt(projects[targetsOf.indexOf(targets)], 'root');
  return { config, home, stylesheets: paths.map(inWorkspace), port: typeof port === 'number' ? port : undefined };
}

/** A config that is a script is parsed, and never run. `rootKey` moves the app's folder, and `serverKey` has the port. */
function scriptSettings(app: AppFiles, name: RegExp, rootKey: string, serverKey: string): FrameworkSettings {
  const source = app.sourceLike(name, app.projectFolder);
  if (!source) return {};
  app.warnIfBroken(source);
  const [folder] = stringsAmong(app.values.inConfig(source, rootKey));
  const ports = app.values.inConfig(source, serverKey, 'port').map(({ node }) => Object(node).value);
  const isKnown = ports.length === 1 && typeof ports[0] === 'number';
  return {
    config: source.file,
    home: folder && resolve(app.projectFolder, folder),
    stylesheets: stringsAmong(app.values.itemsOf(app.values.inConfig(source, 'css'))),
    port: isKnown ? ports[0] : ports.length > 0 || source.error ? 'unknown' : undefined,
  };
}

const viteSettings = (app: AppFiles): FrameworkSettings => scriptSettings(app, VITE.config, 'root', 'server');

function nuxtSettings(app: AppFiles): FrameworkSettings {
  const settings = scriptSettings(app, NUXT_CONFIG, 'srcDir', 'devServer');
  const usual = app.has(join(app.projectFolder, 'app')) ? join(app.projectFolder, 'app') : undefined;
  return { ...settings, home: settings.home ?? (app.has(join(app.projectFolder, 'app.vue')) ? undefined : usual) };
}

/** The first row that fits is used. */
export const FRAMEWORKS: readonly Framework[] = [
  {
    dependency: '@angular/core',
    rootModules: [],
    shell: /^src\/index\.html$/,
    settings: angularSettings,
    ifEmpty: {
      file: 'src/styles.css',
      advice: (config = "the app's build options") => `and list that file last under "styles" in ${config}`,
    },
    port: 4200,
  },
  {
    dependency: 'next',
    rootModules: [
      /^(?:src\/)?app\/layout\.[jt]sx?$/,
      /^(?:src\/)?app\/(?:[[(][^/]*\/)+layout\.[jt]sx?$/,
      /^(?:src\/)?pages\/_app\.[jt]sx?$/,
    ],
    ifEmpty: {
      file: 'styles/globals.css',
      advice: () => 'and import that file in pages/_app, which the app lacks so far',
    },
    port: 3000,
  },
  {
    dependency: 'nuxt',
    rootModules: [/^(?:src\/)?app\.vue$/, /^(?:src\/)?layouts\/default\.vue$/],
    settings: nuxtSettings,
    ifEmpty: {
      file: 'assets/main.css',
      advice: () => "and list that file under css in Nuxt's config: there is no app.vue",
    },
    vite: { config: NUXT_CONFIG, isNested: true },
    port: 3000,
  },
  {
    dependency: 'astro',
    rootModules: [/^src\/layouts\/.*\.astro$/, /^src\/pages\/.*\.astro$/],
    settings: (app) => scriptSettings(app, ASTRO_CONFIG, 'root', 'server'),
    vite: { config: ASTRO_CONFIG, isNested: true },
    port: 4321,
  },
  {
    dependency: '@sveltejs/kit',
    rootModules: [/^src\/routes\/\+layout\.svelte$/],
    shell: /^src\/app\.html$/,
    settings: viteSettings,
    ifEmpty: {
      file: 'src/app.css',
      advice: () => 'and import that file in src/routes/+layout.svelte, which the app lacks so far',
    },
    vite: VITE,
    port: 5173,
  },
  { dependency: 'react-scripts', rootModules: [MAIN_SCRIPT], shell: /^public\/index\.html$/, port: 3000 },
  // React Router, Remix and TanStack have a root module. Other apps on Vite start at index.html.
  {
    dependency: 'vite',
    rootModules: [/^app\/root\.[jt]sx$/, MAIN_SCRIPT, /^src\/routes\/__root\.[jt]sx$/],
    settings: viteSettings,
    vite: VITE,
    port: 5173,
  },
];

/** For an app of no known kind, such as one on webpack. */
export const USUAL_ROOT_MODULES = [MAIN_SCRIPT];
