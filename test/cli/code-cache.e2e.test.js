import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CONFIG, project, ROOT, SCSS } from '../support/project.js';

const CACHE = 'node_modules/.cache/palette-lab';

/** A project with its own copy of the package, and a function that builds it and gives the SCSS. */
function installed(files = {}) {
  const app = project({ [CONFIG]: "export const palette = { a: 'oklch(50% 0.1 20)' };", ...files });
  cpSync(path.join(ROOT, 'dist'), app.at('node_modules/palette-lab/dist'), { recursive: true });
  const build = () => {
    app.write(SCSS, '');
    const args = ['node_modules/palette-lab/dist/cli.cjs', 'build'];
    expect(spawnSync(process.execPath, args, { cwd: app.dir, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    });
    return app.read(SCSS);
  };
  return { app, build };
}

test('the code cache is written once, changes no output, and is replaced when it is damaged', () => {
  const { app, build } = installed();
  const first = build();
  const files = readdirSync(app.at(CACHE)).map((name) => `${CACHE}/${name}`);
  const times = () => files.map((file) => statSync(app.at(file)).mtimeMs);
  const written = times();
  expect([files.length, build(), times()]).toEqual([3, first, written]);

  for (const damage of [(bytes) => bytes.subarray(0, bytes.length >> 1), (bytes) => Buffer.alloc(bytes.length)]) {
    const damaged = files.map((file) => damage(readFileSync(app.at(file))));
    for (const [index, file] of files.entries()) app.write(file, damaged[index]);
    expect(build()).toBe(first);
    expect(files.filter((file, index) => readFileSync(app.at(file)).equals(damaged[index]))).toEqual([]);
  }
});

test('a build needs no cache', () => {
  expect(installed({ 'node_modules/.cache': 'a file, where the folder would be' }).build()).toContain('"a": (');
});
