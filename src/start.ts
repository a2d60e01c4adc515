#!/usr/bin/env node
// The command's entry point. Compiling JavaScript is most of what a short build adds to Node's own start, so this
// runs `cli.ts` and the parsers from V8's code cache. Node 20 has no `module.enableCompileCache()` to do it.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';

/** The bundles that may be cached, each with a hash of its text. `scripts/build.mjs` fills it in. */
declare const BUNDLE_HASHES: Readonly<Record<string, string>>;

const nodeRequire = createRequire(import.meta.url);
const dist = import.meta.dirname;

/** In the `node_modules` that holds this package, so that whoever can write the cache can change the package too. */
function cacheFolder(): string {
  const root = dirname(dist);
  const modules = basename(dirname(root)) === 'node_modules' ? dirname(root) : join(root, 'node_modules');
  return join(modules, '.cache', 'palette-lab');
}

function read(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/** At the end, so that the cache holds the functions that have run. Where it cannot be written, there is none. */
function saveAtExit(script: Script, file: string): void {
  process.once('exit', (code) => {
    if (code !== 0) return;
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(`${file}.${process.pid}`, script.createCachedData());
      renameSync(`${file}.${process.pid}`, file);
    } catch {}
  });
}

function requireCached(id: string): unknown {
  const hash = BUNDLE_HASHES[id];
  if (!hash) return nodeRequire(id);
  const filename = join(dist, id);
  const known = nodeRequire.cache[filename];
  if (known) return known.exports;

  const cacheFile = join(cacheFolder(), `${hash}-${process.version}-${process.arch}`);
  const cachedData = read(cacheFile);
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'latin1')}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) saveAtExit(script, cacheFile);
  const module = Object.assign(new Module(filename), { filename, loaded: true });
  nodeRequire.cache[filename] = module;
  script.runInThisContext()(module.exports, requireCached, module, filename, dist);
  return module.exports;
}

const isShortRun = /^(build|check)$/.test(process.argv[2] ?? '') && !process.env.NODE_DISABLE_COMPILE_CACHE;
(isShortRun ? requireCached : nodeRequire)('./cli-main.cjs');
