// Wine stands in for Windows. The packed package must do there what it does on Linux, where all the other tests run.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { CONFIG, project, ROOT, SCSS, source } from '../support/project.js';
import * as small from './small-site.js';
import { launchWine, onWindows } from './wine.js';

let wine;
let installed;
const bin = () => path.join(installed, 'node_modules/palette-lab/dist/cli.cjs');

beforeAll(async () => {
  wine = launchWine();
  installed = mkdtempSync(path.join(tmpdir(), 'plab-packed-'));
  writeFileSync(path.join(installed, 'package.json'), '{}');
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: inject('extraCertificates') };
  const npm = (...args) => execFileSync('npm', [...args, '--ignore-scripts'], { cwd: installed, env, stdio: 'pipe' });
  npm('pack', ROOT);
  const tarball = readdirSync(installed).find((name) => name.endsWith('.tgz'));
  npm('install', '--prefix', installed, '--no-audit', `./${tarball}`);

  const node = wine.startNode(['-p', 'process.platform + " " + process.version'], installed);
  await node.exited;
  expect(node.output()).toMatch(/^win32 v/);
  console.log(`Node under Wine: ${node.output().trim()}.`);
}, 600_000);

afterAll(() => {
  wine?.close();
  if (installed) rmSync(installed, { recursive: true, force: true });
});

const app = (files) => project(files, 'my färg');

async function run({ dir }, ...args) {
  const { exited, output } = wine.startNode([onWindows(bin()), ...args], dir);
  return { status: await exited, output: output() };
}

/** Starts a script that goes on running, until the test ends at the latest. */
function start({ dir }, script, ...args) {
  const running = wine.startNode([onWindows(script), ...args], dir);
  onTestFinished(running.kill);
  return running;
}

function filesOf(user) {
  const names = readdirSync(user.dir, { recursive: true }).filter((name) => statSync(user.at(name)).isFile());
  return Object.fromEntries(names.map((name) => [name, user.read(name)]));
}

/** Runs the commands in a project on each system, expects the same files in both, and gives those. */
async function expectSameAsOnLinux(files, ...commands) {
  const [windows, linux] = [app(files), app(files)];
  for (const args of commands) {
    const { status, output } = await run(windows, ...args.map((word) => word.replaceAll('/', '\\')));
    expect(status, output).toBe(0);
    expect(spawnSync(process.execPath, [bin(), ...args], { cwd: linux.dir }).status).toBe(0);
  }
  expect(filesOf(windows)).toEqual(filesOf(linux));
  return filesOf(windows);
}

describe('the same bytes as on Linux', () => {
  test('from build, in each format, with an imported module and a folder of tokens', async () => {
    const config = {
      scssFile: 'out\\a.scss',
      cssFile: 'out/b.css',
      tailwindFile: 'out/c.css',
      tokensFile: 'out/d.json',
      jsFile: 'out/e.ts',
    };
    const files = await expectSameAsOnLinux(
      {
        [CONFIG]: `import { brand } from './colors/brand.js';\r\nexport default { ui: brand, sources: ['tokens'], config: ${JSON.stringify(config)} };`,
        'colors/brand.js': "export const brand = '#7c3aed';",
        'tokens/a/b.json': '{\r\n  "lagoon": { "$type": "color", "$value": "#0f766e" }\r\n}\r\n',
      },
      ['build'],
      ['check'],
    );
    for (const name of Object.values(config)) expect(Object.keys(files)).toContain(name.replace('\\', '/'));
    expect(files['out/b.css']).toMatch(/#7c3aed/);
    expect(files['out/b.css']).toMatch(/#0f766e/);
  });

  test('from init --write', async () => {
    const files = await expectSameAsOnLinux(
      {
        'package.json': '{ "devDependencies": { "vite": "^8", "tailwindcss": "^4" } }',
        'index.html': '<!doctype html>\r\n<script type="module" src="/src/main.js"></script>\r\n',
        'src/main.js': "import './styles/app.css';\r\n",
        'src/styles/app.css': '@import "tailwindcss";\r\n',
      },
      ['init', '7c3aed', '--write'],
    );
    expect(files['src/styles/app.css']).toMatch(/^@import "tailwindcss";\r\n@import ["']\.[^\\]+;\r\n$/);
  });

  test('from recolor', async () => {
    const ui = { brand: '#facc15', recolor: { from: small.OLD_BRAND } };
    const files = await expectSameAsOnLinux(
      {
        [CONFIG]: `module.exports = ${JSON.stringify({ ui, config: { cssFile: 'www/site/theme.css', scssFile: false } })};`,
        'www/site/css/site.css': small.CSS,
        'www/site/index.html': `<link rel="stylesheet" href="theme.css"><link rel="stylesheet" href="css/site.css">${small.BODY}`,
      },
      ['recolor', 'www/site'],
    );
    expect(files['www/site/css/site.css']).not.toBe(small.CSS);
  });
});

test('a watcher serves the page, and follows a save of a file that the config imports', async () => {
  const user = app({
    [CONFIG]: "exports.palette = require('./a/colors.json');",
    'a/colors.json': '{ "a": "#0d6efd" }',
  });
  const plab = start(user, bin(), '--port', '0', '--no-open');
  await expect.poll(plab.output).toContain('Watching');
  expect((await fetch(/http:\S+/.exec(plab.output())[0])).status).toBe(200);
  user.write('a/colors.json', '{ "a": "#dc3545" }');
  await expect.poll(() => user.read(SCSS)).toContain('#dc3545');
});

test('scan counts a file once, under two spellings', async () => {
  const user = app({ [CONFIG]: source({ brand: '#0d6efd' }), 'src/a.css': 'a { color: #0d6efd }' });
  const once = await run(user, 'scan', 'src');
  const twice = await run(user, 'scan', 'SRC\\a.css', 'src');
  expect(once.output).toContain('brand.base');
  expect(twice.output.toLowerCase()).toBe(once.output.toLowerCase());
});

describe('plab -- x.cmd', () => {
  const FILES = {
    [CONFIG]: source({ brand: '#0d6efd' }),
    'server.cjs': `const server = require('http').createServer((_, response) => response.end('up'));
      server.listen(0, '127.0.0.1', () => require('fs').writeFileSync('port', String(server.address().port)));`,
  };
  const answers = (user) =>
    fetch(`http://127.0.0.1:${user.read('port')}/`).then(
      ({ ok }) => ok,
      () => false,
    );

  test('passes the arguments on, and exits with its code', async () => {
    const user = app({
      ...FILES,
      'x.cmd': '@node a.cjs %*\r\n@exit 3\r\n',
      'a.cjs': 'console.log(process.argv.slice(2))',
    });
    const { status, output } = await run(user, 'build', '--watch', '--', 'x.cmd', 'a b', '--c');
    expect([status, output]).toEqual([3, expect.stringContaining("[ 'a b', '--c' ]")]);
  });

  test('ends the server when plab is killed', async () => {
    const user = app({ ...FILES, 'x.cmd': '@node server.cjs\r\n' });
    const plab = start(user, bin(), 'build', '--watch', '--', 'x.cmd');
    await expect.poll(() => answers(user)).toBe(true);
    await plab.kill();
    await expect.poll(() => answers(user)).toBe(false);
  });
});

describe('an output that another program has open', () => {
  /** With `UV_FS_O_EXLOCK`, which Node has no name for, other programs cannot even read the file. */
  const EXCLUSIVE = 0x10000000;

  /** A project whose output must change, with a script `hold.cjs` that opens it. */
  async function outdated(flags) {
    const user = app({ [CONFIG]: source({ a: '#0d6efd' }) });
    expect((await run(user, 'build')).status).toBe(0);
    user.write(CONFIG, source({ a: '#dc3545' }));
    user.write('hold.cjs', `const file = require('fs').openSync('${SCSS}', ${flags}); console.log('held');`);
    return user;
  }

  describe.each([
    ['for reading', 0],
    ['for itself alone', EXCLUSIVE],
  ])('%s', (_, flags) => {
    test('is reported as in use, and stays as it was', async () => {
      const user = await outdated(flags);
      user.write('hold.cjs', `${user.read('hold.cjs')} setInterval(() => {}, 1000);`);
      const before = filesOf(user);
      await expect.poll(start(user, user.at('hold.cjs')).output).toContain('held');
      const { status, output } = await run(user, 'build');
      expect([status, output]).toEqual([1, expect.stringContaining('it is in use by another program')]);
      expect(filesOf(user)).toEqual(before);
    });

    test('is written if it is closed in time', async () => {
      const user = await outdated(flags);
      // Here plab's own process holds the file, and closes it in the first pause. So nothing depends on timing.
      const letGo = "Atomics.wait = () => { require('fs').closeSync(file); console.log('closed'); };";
      user.write('hold.cjs', user.read('hold.cjs') + letGo);
      const plab = wine.startNode(['--require', './hold.cjs', onWindows(bin()), 'build'], user.dir);
      expect([await plab.exited, plab.output()]).toEqual([0, expect.stringContaining('closed')]);
      expect(user.read(SCSS)).toContain('#dc3545');
    });
  });
});
