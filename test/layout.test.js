import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, ROOT } from './support/project.js';

const entries = readdirSync(path.join(ROOT, 'src'), { withFileTypes: true });
const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);

test('of any two folders in src/, the linter lets only one import the other', () => {
  const pairs = folders.flatMap((from) => folders.filter((to) => to !== from).map((to) => [from, to]));
  const probe = ([from, to]) => [`src/${from}/uses-${to}.ts`, `export type { A } from '../${to}/a.js';\n`];
  const configs = ['biome.jsonc', 'biome.layers.jsonc'].map((name) => [name, readFileSync(path.join(ROOT, name))]);
  const app = project(Object.fromEntries([...configs, ...pairs.map(probe)]));
  const biome = path.join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
  const flags = ['--vcs-enabled=false', '--max-diagnostics=none', '--reporter=github'];
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', ...flags], { cwd: app.dir, encoding: 'utf8' });
  const refusals = stdout.split('\n').filter((line) => line.includes('noRestrictedImports'));
  const isRefused = (pair) => refusals.some((line) => line.includes(probe(pair)[0]));
  expect(pairs.filter(([from, to]) => isRefused([from, to]) === isRefused([to, from]))).toEqual([]);
});
