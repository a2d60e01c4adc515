// Compiles an entry with Less. Every file comes through our own file manager, which serves no plugin and no URL.

import { join } from 'node:path';
import { parse } from 'postcss';
import { isRemote } from '../../files/paths.js';
import type { Compilation, Compiler, Failure, Job } from './compile-job.js';
import type { Leaf } from './outline.js';

interface LessError {
  /** It has none if a mixin overflowed the stack. */
  readonly message?: string;
  readonly filename?: string;
  readonly line?: number | null;
}

/** As much of Less's API as is used here. */
interface Less {
  readonly version: readonly [major: number, minor: number];
  readonly FileManager: new () => object;
  render(code: string, options: object, done: (error: LessError | null, output?: { css: string }) => void): void;
}

interface Rule {
  /** On a mixin it is a method. */
  readonly variable?: unknown;
  readonly name: string;
  readonly value: { toCSS(context: object): string };
}

type Loaded = { filename: string; contents: string } | { message: string };

const NO_PLUGINS = 'It needs a Less plugin, and reading a project runs none';
const NO_SCRIPTS = 'It has inline JavaScript, and reading a project runs none';
const TOO_DEEP = 'Less stopped without a reason, as it does if a mixin calls itself for ever';

function explain(error: unknown): Partial<Failure> {
  const { message = TOO_DEEP, filename, line } = error as LessError;
  const lacks = /([@.][\w-]+) is undefined/.exec(message)?.[1];
  return {
    message: message.startsWith('Inline JavaScript') ? NO_SCRIPTS : message,
    file: filename,
    line: line ?? undefined,
    lacks,
  };
}

function compile(less: Less, { entry, prelude, providers, graph }: Job): Compilation {
  const { finder } = graph;
  const loaded = new Set([entry.file]);
  const variables = new Map<string, Leaf[]>();

  const loadFileSync = (address: string, folder: string, { ext }: { ext?: string }): Loaded => {
    if (ext === '.js') return { message: NO_PLUGINS };
    // Such an import is nearly always a web font. The summary names it.
    if (isRemote(address)) return { filename: address, contents: '' };
    const filename = finder.find(address, join(folder, '_'), 'less');
    if (!filename) return { message: `'${address}' was not found.` };
    loaded.add(filename);
    return { filename, contents: graph.codeOf(filename) };
  };
  const files = Object.assign(new less.FileManager(), {
    supports: () => true,
    supportsSync: () => true,
    loadFileSync,
    // Early versions of Less 3 call this one even with `syncImport`.
    loadFile(address: string, folder: string, options: object, _: unknown, done?: (...result: unknown[]) => void) {
      const file = loadFileSync(address, folder, options);
      if (done) return 'message' in file ? done(file) : done(null, file);
      return 'message' in file ? Promise.reject(file) : Promise.resolve(file);
    },
  });
  // It sees the tree once that is evaluated, and before Less takes the variables out of it.
  const visitor = {
    isPreVisitor: true,
    run({ rules }: { rules: readonly Rule[] }): void {
      for (const { name, value } of rules.filter((rule) => rule.variable === true)) {
        variables.set(name, [{ keys: [], text: 'ruleset' in value ? undefined : value.toCSS({ numPrecision: 8 }) }]);
      }
    },
  };
  const install = (_: Less, manager: Record<'addFileManager' | 'addVisitor', (part: object) => void>): void => {
    manager.addFileManager(files);
    manager.addVisitor(visitor);
  };

  const imports = providers.map((file) => `@import (reference) ${JSON.stringify(file.replaceAll('\\', '/'))};`);
  const safe = { filename: entry.file, syncImport: true, javascriptEnabled: false, plugins: [{ install }] };
  // With `syncImport`, all that Less could still wait for is a plugin.
  let result: { error: LessError | null; css?: string } = { error: { message: NO_PLUGINS } };
  const options = { ...finder.settingsFor(entry.file).lessOptions, ...safe };
  less.render(imports.join('') + prelude + entry.code, options, (error, output) => {
    result = { error, css: output?.css };
  });
  if (result.error) throw result.error;
  return { css: parse(result.css ?? '', { map: false }), loaded, modules: new Map([[entry.file, variables]]) };
}

/** If the package is missing or too old, it gives a message that says what to install. */
export function lessCompiler(loadedPackage: unknown): Compiler | string {
  const less = loadedPackage as Less | undefined;
  if (!less) return 'Less is not installed. Run npm install -D less';
  const [major, minor] = less.version;
  if (major < 3 || (major === 3 && minor < 5)) return 'This Less is older than 3.5. Run npm install -D less@3';
  return { compile: (job) => compile(less, job), explain };
}
