// A file that is replaced stays the same file to its owner, its group and its other names.

import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, cpSync, linkSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../src/load/load-config.js';
import { saveEdits } from '../../src/server/save.js';
import { BIN, CONFIG, project, source } from '../support/project.js';

const [OWNER, COLLEAGUE, TEAM] = [4001, 4002, 4100];
const OUTPUTS = { scssFile: 'a.scss', cssFile: 'b.css' };

function giveAway(file, mode) {
  chownSync(file, OWNER, TEAM);
  chmodSync(file, mode);
}

function ownership(file) {
  const { uid, gid, mode } = statSync(file);
  return [uid, gid, mode & 0o777];
}

/** A project that was built with two colors, and whose config now has one, so that its outputs get shorter. */
function outdated() {
  const app = project({ [CONFIG]: source({ a: 'teal', b: 'gold' }, OUTPUTS) });
  expect(app.run(['build']).status).toBe(0);
  app.write(CONFIG, source({ a: 'red' }, OUTPUTS));
  return app;
}

function expectCurrent(app) {
  expect(app.run(['check']).status).toBe(0);
  expect(readdirSync(app.dir).filter((name) => name.endsWith('plab-tmp'))).toEqual([]);
}

describe.runIf(process.getuid?.() === 0)("another user's file keeps its owner, group and mode", () => {
  test('when root builds it', () => {
    const app = outdated();
    giveAway(app.at('a.scss'), 0o640);
    expect(app.run(['build']).status).toBe(0);
    expectCurrent(app);
    expect(ownership(app.at('a.scss'))).toEqual([OWNER, TEAM, 0o640]);
  });

  test("when root saves the page's edit", async () => {
    const app = project({ [CONFIG]: "exports.palette = { a: 'red' }" });
    giveAway(app.at(CONFIG), 0o600);
    const edit = { entry: 'a', knob: 'base', value: '#123456', was: 'red' };
    expect(await saveEdits(app.at(CONFIG), [edit], loadConfig)).toEqual([]);
    expect(app.read(CONFIG)).toContain('#123456');
    expect(ownership(app.at(CONFIG))).toEqual([OWNER, TEAM, 0o600]);
  });

  test('when root runs scan --fix', () => {
    const app = project({ [CONFIG]: source({ a: '#2563eb' }, OUTPUTS), 'own.css': 'a { color: #2563eb }' });
    app.write('main.js', `import './${OUTPUTS.cssFile}';`);
    giveAway(app.at('own.css'), 0o644);
    app.run(['scan', '--fix', 'own.css']);
    expect(app.read('own.css')).toContain('var(--color-a)');
    expect(ownership(app.at('own.css'))).toEqual([OWNER, TEAM, 0o644]);
  });

  test('when a member of its group builds it', () => {
    const app = outdated();
    // The repository may lie where that user cannot read.
    cpSync(path.dirname(BIN), app.at('dist'), { recursive: true });
    chmodSync(path.dirname(app.dir), 0o755);
    giveAway(app.dir, 0o775);
    for (const file of Object.values(OUTPUTS)) giveAway(app.at(file), 0o664);
    const become = `process.setgroups([${TEAM}]); process.setgid(${COLLEAGUE}); process.setuid(${COLLEAGUE});`;
    app.write('become.cjs', become);
    const args = ['--require', './become.cjs', 'dist/cli.cjs', 'build'];
    expect(spawnSync(process.execPath, args, { cwd: app.dir, encoding: 'utf8' })).toMatchObject({ status: 0 });
    expectCurrent(app);
    expect(ownership(app.at('a.scss'))).toEqual([OWNER, TEAM, 0o664]);
  });
});

test('a hard link to an output gets the new text too', () => {
  const app = outdated();
  linkSync(app.at('a.scss'), app.at('link.scss'));
  expect(app.run(['build']).status).toBe(0);
  expectCurrent(app);
  expect(app.read('link.scss')).toBe(app.read('a.scss'));
});

test.each(['truncateSync', 'renameSync'])('a hard-linked output gets its old text back if %s fails', (name) => {
  const app = outdated();
  linkSync(app.at('a.scss'), app.at('link.scss'));
  const texts = () => ['a.scss', 'link.scss', 'b.css'].map(app.read);
  const before = texts();
  const failOnce = `const fs = require('fs'), real = fs.${name};
    fs.${name} = () => { fs.${name} = real; throw Object.assign(new Error(), { code: 'EBUSY' }); };`;
  app.write('fault.cjs', failOnce);
  expect(app.run(['build'], { nodeArgs: ['--require', './fault.cjs'] }).stderr).toContain('cannot be written');
  expect(texts()).toEqual(before);
});
