import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG, project, SCSS } from '../support/project.js';

/** A project with a temporary folder of its own, which is where Node keeps the cache. */
function withOwnCache(files = {}) {
  const app = project({ [CONFIG]: "export const palette = { a: 'oklch(50% 0.1 20)' };", 'tmp/other': '', ...files });
  const cache = app.at('tmp/node-compile-cache');
  const folders = { TMPDIR: app.at('tmp'), TEMP: app.at('tmp') };
  const build = (env = {}) => {
    app.write(SCSS, '');
    const unset = { NODE_COMPILE_CACHE: undefined, NODE_DISABLE_COMPILE_CACHE: undefined };
    expect(app.run(['build'], { env: { ...folders, ...unset, ...env } })).toMatchObject({ status: 0, stderr: '' });
    return app.read(SCSS);
  };
  return { cache, build };
}

const DAMAGES = [
  (bytes) => bytes.fill(0, bytes.length >> 1, Math.min(bytes.length, (bytes.length >> 1) + 4096)),
  (bytes) => bytes.fill(0),
  (bytes) => bytes.subarray(0, bytes.length >> 1),
  (bytes) => bytes.subarray(0, 0),
];

test.runIf(Module.enableCompileCache)('a damaged compile cache changes no output, and is replaced', () => {
  const { cache, build } = withOwnCache();
  const first = build();
  const entries = readdirSync(cache, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map(({ parentPath, name }) => path.join(parentPath, name));
  expect(files.length).toBeGreaterThan(0);
  for (const damage of DAMAGES) {
    const damaged = files.map((file) => damage(readFileSync(file)));
    for (const [index, file] of files.entries()) writeFileSync(file, damaged[index]);
    expect(build()).toBe(first);
    expect(files.filter((file, index) => readFileSync(file).equals(damaged[index]))).toEqual([]);
  }
});

test.runIf(Module.enableCompileCache)('NODE_DISABLE_COMPILE_CACHE turns the cache off', () => {
  const { cache, build } = withOwnCache();
  const uncached = build({ NODE_DISABLE_COMPILE_CACHE: '1' });
  expect(existsSync(cache)).toBe(false);
  expect(build()).toBe(uncached);
  expect(existsSync(cache)).toBe(true);
});

test('a build needs no cache', () => {
  const { build } = withOwnCache({ 'tmp/node-compile-cache': 'a file, where the folder would be' });
  expect(build()).toContain('"a": (');
});
