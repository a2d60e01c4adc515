// Finds the file that a script's import means, as a bundler would.

import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import enhancedResolve from 'enhanced-resolve';
import { remember } from '../../css/collections.js';
import type { BuildSettings } from '../../css/compile/build-settings.js';
import { attempt } from '../../files/attempt.js';
import { isRemote } from '../../files/paths.js';
import { SCRIPT_OR_MARKUP } from '../source/source-file.js';

const LIBRARY_PATH = /(?:^|[/\\])(?:node_modules|bower_components|\.yarn|vendors?|dist|build)[/\\]|\.min\.(?:css|js)$/;

const OPTIONS = {
  extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.vue'],
  // TypeScript has `./a.js` stand for `./a.ts`.
  extensionAlias: { '.js': ['.js', '.ts', '.tsx', '.jsx'], '.jsx': ['.jsx', '.tsx'] },
  conditionNames: ['import', 'default'],
};

export class ScriptFinder {
  /** Where the usual aliases lead, apart from the project's own folder. Nuxt's `srcDir` is added to it. */
  readonly sourceFolders: string[];
  private readonly resolvers: ((folder: string, request: string) => string | false)[];
  private readonly found = new Map<string, string | undefined>();

  constructor(
    private readonly root: string,
    private readonly project: string,
    private readonly aliases: BuildSettings['aliases'],
  ) {
    this.sourceFolders = ['src', 'app', '.', 'public', 'static'].map((folder) => join(project, folder));
    const configFile = ['tsconfig.json', 'jsconfig.json'].map((name) => join(project, name)).find(existsSync);
    // A tsconfig that extends a missing file fails every request, so there is also a resolver without it.
    this.resolvers = [
      enhancedResolve.create.sync(OPTIONS),
      ...(configFile
        ? [enhancedResolve.create.sync({ ...OPTIONS, tsconfig: { configFile, references: 'auto' } })]
        : []),
    ];
  }

  /** Whether someone else wrote a file, or a build did. */
  isLibrary(file: string): boolean {
    return LIBRARY_PATH.test(relative(this.root, file));
  }

  /** The paths that an address with `/`, `~/`, `@/` or their like usually stands for. */
  byUsualAlias(address: string): string[] {
    const [, alias, rest] = /^(\/|~~?\/|@@?\/|\$lib\/|%sveltekit\.assets%\/|%PUBLIC_URL%\/)(.*)/.exec(address) ?? [];
    if (rest === undefined) return [];
    const folders = alias === '$lib/' ? [join(this.project, 'src/lib')] : this.sourceFolders;
    return (alias === '/' ? [this.project, ...folders] : folders).map((folder) => join(folder, rest));
  }

  /** Gives only a file of the app's own. */
  find(address: string, from: string): string | undefined {
    if (isRemote(address)) return undefined;
    return remember(this.found, `${dirname(from)} ${address}`, () => {
      const aliased = this.aliases.flatMap(([name, path]) =>
        `${address}/`.startsWith(name.replace(/\/?$/, '/')) ? join(path, address.slice(name.length)) : [],
      );
      for (const request of [
        ...aliased,
        ...(address.startsWith('/') ? [] : [address]),
        ...this.byUsualAlias(address),
      ]) {
        for (const resolve of this.resolvers) {
          const file = attempt(() => resolve(dirname(from), request));
          if (file && SCRIPT_OR_MARKUP.test(file) && !this.isLibrary(file)) return file;
        }
      }
      return undefined;
    });
  }
}
