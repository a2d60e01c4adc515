import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { attempt } from '../../files/attempt.js';
import { isRemote, realPath } from '../../files/paths.js';
import { remember } from '../collections.js';
import { type BuildSettings, readBuildSettings } from './build-settings.js';

/**
 * The files that an import path can mean, best first: `a/b` may be `a/_b.scss`, `a/b.css` or `a/b/_index.scss`. Only
 * Sass's `@import` also looks for `a/_b.import.scss`. Sass cannot be asked for a path without running the file, so a
 * test compares this order with its own.
 */
function spellings(address: string, language: string, isImport = false): string[] {
  if (language !== 'sass') return [`${address}.${language}`, address];
  const written = /\.(?:s[ac]ss|css)$/.exec(address)?.[0];
  const stems = written ? [address.slice(0, -written.length)] : [address, `${address}/index`];
  const files = stems
    .flatMap((stem) => (isImport ? [`${stem}.import`, stem] : stem))
    .flatMap((stem) => (written ? [written] : ['.scss', '.sass', '.css']).map((extension) => stem + extension))
    .flatMap((file) => [file, file.replace(/[^/\\]*$/, '_$&')]);
  // The entry may be a component, such as `App.vue`.
  return [...files, address];
}

/**
 * Finds what a bundler would: by `node_modules`, Yarn PnP, a package's exports, or the paths of a tsconfig. For a `pkg:`
 * address it finds what Sass would, which reads neither a tsconfig nor a package's `main`.
 */
function packageResolver(
  folders: readonly string[],
  language: string,
  isPkg: boolean,
): (folder: string, request: string) => unknown {
  const configs = folders.flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)));
  const configFile = !isPkg && configs.find((file) => existsSync(file));
  const fields = [language, 'style'];
  const options = { conditionNames: fields, mainFields: isPkg ? fields : [...fields, 'main'], extensions: [] };
  // A tsconfig that extends a missing file fails every request, so there is also a resolver without it.
  const resolvers = [
    ...(configFile ? [enhancedResolve.create.sync({ ...options, tsconfig: { configFile, references: 'auto' } })] : []),
    enhancedResolve.create.sync(options),
  ];
  return (folder, request) =>
    resolvers.reduce<unknown>((file, find) => file ?? attempt(() => find(folder, request)), undefined);
}

/** Finds the file that an `@import`, `@use` or `@forward` means. */
export class ImportFinder {
  private readonly byRealPath: ReadonlyMap<string, string>;
  private readonly settings = new Map<string, BuildSettings>();
  private readonly resolvers = new Map<string, ReturnType<typeof packageResolver>>();
  private readonly found = new Map<string, string | undefined>();

  constructor(
    private readonly filesRead: readonly string[],
    private readonly configFolder: string,
  ) {
    this.byRealPath = new Map(filesRead.map((file) => [realPath(file), file]));
  }

  /** The folder of the package that a file is in, and that of the config. */
  projectFolders(file: string): string[] {
    let folder = dirname(file);
    while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
    return [...new Set([folder === dirname(folder) ? this.configFolder : folder, this.configFolder])];
  }

  settingsFor(file: string): BuildSettings {
    const folders = this.projectFolders(file);
    return remember(this.settings, folders.join(), () => readBuildSettings(folders));
  }

  /** The stylesheet at a path that may lack its extension. Symbolic links are resolved, so each file has one path. */
  atPath(path: string, language: string, isImport = false): string | undefined {
    const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile();
    const file = spellings(path, language, isImport).find((one) => this.byRealPath.has(one) || isFile(one));
    return file && (this.byRealPath.get(realPath(file)) ?? realPath(file));
  }

  /** `language` is `sass`, `less` or `css`. */
  find(address: string, from: string, language: string, isImport = false): string | undefined {
    if (isRemote(address)) return undefined;
    const key = [address, dirname(from), language, isImport].join();
    return remember(this.found, key, () => this.search(address, from, language, isImport));
  }

  /**
   * Tries, in order: beside the importing file, the aliases and load paths of the bundler's config, packages, and the
   * project's folder. `~` puts packages before the load paths, and `pkg:` means a package and nothing else.
   */
  private search(address: string, from: string, language: string, isImport: boolean): string | undefined {
    const folders = this.projectFolders(from);
    const { aliases, loadPaths } = this.settingsFor(from);
    const request = address.replace(/^(?:pkg:|~(?!\/))/, '');
    const isPkg = address.startsWith('pkg:');
    const firstOf = (paths: readonly string[]): string | undefined =>
      paths.reduce<string | undefined>((file, path) => file ?? this.atPath(path, language, isImport), undefined);
    const inFolders = (some: readonly string[]): string | undefined => firstOf(some.map((one) => join(one, request)));
    const inPackages = (): string | undefined => {
      const key = [...folders, language, isPkg].join();
      const findFile = remember(this.resolvers, key, () => packageResolver(folders, language, isPkg));
      for (const folder of [dirname(realPath(from)), this.configFolder]) {
        for (const spelling of [request, ...spellings(request, language)]) {
          const file = findFile(folder, spelling);
          if (typeof file === 'string' && /\.(?:s[ac]ss|less|css)$/.test(file)) return firstOf([file]);
        }
      }
      return undefined;
    };
    if (isPkg) return inPackages();

    const aliased = aliases.flatMap(([name, path]) => {
      const prefix = name.replace(/\/?$/, '/');
      const match = [address, request].find((one) => `${one}/`.startsWith(prefix));
      return match ? [join(path, match.slice(prefix.length))] : [];
    });
    const file =
      firstOf([resolve(dirname(from), address), ...aliased]) ??
      (request === address ? (inFolders(loadPaths) ?? inPackages()) : (inPackages() ?? inFolders(loadPaths))) ??
      inFolders(folders);
    if (file) return file;
    // An alias or a load path that no config spells out, as in `@/styles/colors`: the one file whose path ends this
    // way.
    const endings = spellings(join('/', request.replace(/^(?:[@~]|\$lib)\//, '')), language);
    const matches = this.filesRead.filter((one) => one !== from && endings.some((ending) => one.endsWith(ending)));
    return matches.length === 1 ? matches[0] : undefined;
  }
}
