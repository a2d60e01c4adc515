import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { publint } from 'publint';
import { version as viteVersion } from 'vite';
import { expect, inject, test } from 'vitest';
import { project, ROOT, SCSS } from '../support/project.js';
import { evaluate } from '../support/sass.js';

// What `npm test` sets for its own scripts would steer the npm that runs here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package_|lifecycle_)/i.test(name)),
);
const run = (command, cwd, more) =>
  execSync(command, { cwd, env: { ...env, ...more }, encoding: 'utf8', stdio: 'pipe' });
// With `--prefer-offline`, npm may ask a stale list of versions for one that a fresh package needs, and fail.
const install = (what, cwd) =>
  run(`npm install --no-audit ${what}`, cwd, { NODE_EXTRA_CA_CERTS: inject('extraCertificates') });

test('the tarball is clean, takes at most 10 MB, installs beside Vite 8 with no script, and works', {
  timeout: 600_000,
}, async () => {
  // Packing runs `prepare`, which would rebuild `dist/` under the other tests. So a copy without it is packed.
  const { scripts, ...manifest } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  expect(Object.keys(scripts).filter((name) => name.includes('install'))).toEqual([]);
  const copy = project({ 'package.json': JSON.stringify(manifest) });
  for (const name of [...manifest.files, 'LICENSE']) cpSync(path.join(ROOT, name), copy.at(name), { recursive: true });
  run('npm pack', copy.dir);
  const tarball = copy.at(readdirSync(copy.dir).find((name) => name.endsWith('.tgz')));
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  expect(messages).toEqual([]);

  const app = project({ 'a.css': 'a { color: #0f766e }' }, 'my färg');
  install(`"${tarball}"`, app.dir);
  const installed = readdirSync(app.at('node_modules'), { recursive: true }).map((file) =>
    statSync(app.at(`node_modules/${file}`)),
  );
  expect(installed.reduce((bytes, stats) => bytes + (stats.isFile() ? stats.size : 0), 0)).toBeLessThanOrEqual(10e6);
  install(`vite@${viteVersion}`, app.dir);
  run('npx plab init && npx palette-lab build', app.dir);
  expect(evaluate(app.read(SCSS), ['pl.color(primary)'])[0]).toBe('rgb(15, 118, 110)');
  expect(run('npx plab scan a.css', app.dir)).toContain('var(--color-primary)');
  run('npx plab init --config colors.json', app.dir);
  expect(JSON.parse(app.read(JSON.parse(app.read('colors.json')).$schema)).properties).toHaveProperty('palette');
  app.write(
    'use.mjs',
    "for (const entry of ['', '/vite', '/postcss', '/sass', '/playwright']) console.log(Object.keys(await import('palette-lab' + entry)).length > 0);",
  );
  expect(run('node use.mjs', app.dir)).toBe('true\n'.repeat(5));
  expect(run(`node -p "require('palette-lab/postcss')().postcssPlugin"`, app.dir)).toBe('palette-lab\n');
  expect(() => run('npx plab audit a.css', app.dir)).toThrow('npm install -D playwright-core');
});
