import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { viteApp } from '../setup/apps.js';
import { CONFIG, project } from '../support/project.js';
import { answerInTerminal, describeInTerminal } from '../support/terminal.js';

const ENTRY = 'src/index.css';
const BEFORE = 'body { margin: 0 }\n';
const AFTER = `@import './palette.css';\n${BEFORE}`;
const newApp = (files) => project({ ...viteApp(BEFORE), ...files });
const roleIn = (app, role) => new RegExp(`--color-${role}: (#\\w+)`).exec(app.read('src/palette.css'))[1];

describe('--write', () => {
  test('adds the line once, also after a plain init, and never touches the config', () => {
    const app = newApp();
    expect(app.run(['init', '7c3aed']).stdout).toContain('plab init --write adds it');
    expect(app.read(ENTRY)).toBe(BEFORE);
    const config = app.read(CONFIG);
    expect(app.run(['init', '7c3aed'])).toMatchObject({ status: 1, stderr: expect.stringContaining('add --write') });
    expect(app.run(['init', '7c3aed', '--write'])).toMatchObject({ status: 0, stderr: '' });
    expect(app.read(ENTRY)).toBe(AFTER);
    const again = app.run(['init', 'teal', '--write']);
    expect(again.stdout).toContain('loads the theme already');
    expect(again).toMatchObject({ status: 0, stderr: expect.stringContaining("For 'teal', set ui.brand there") });
    expect([app.read(ENTRY), app.read(CONFIG)]).toEqual([AFTER, config]);
  });

  test('loads the output of a config that was written by hand', () => {
    const app = newApp({ [CONFIG]: "exports.ui = 'teal'; exports.config = { cssFile: 'made/colors.css' };" });
    expect(app.run(['init', '--write']).status).toBe(0);
    expect(app.read(ENTRY)).toBe(`@import '../made/colors.css';\n${BEFORE}`);
  });

  test.each([
    ["exports.ui = 'teal';", 'Set config.cssFile'],
    ["exports.ui = 'tael';", "Did you mean 'teal'?"],
  ])('changes nothing for the config %s', (config, message) => {
    const app = newApp({ [CONFIG]: config });
    expect(app.run(['init', '--write'])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(app.read(ENTRY)).toBe(BEFORE);
  });

  test('fails on a read-only file, and still shows the line', () => {
    const app = newApp();
    chmodSync(app.at(ENTRY), 0o444);
    const { status, stdout, stderr } = app.run(['init', 'teal', '--write']);
    expect([status, app.read(ENTRY)]).toEqual([1, BEFORE]);
    expect(stderr).toContain('read-only');
    expect(stdout).toContain('Add this line');
  });
});

test('with no terminal, the button keeps the exact color, unless --on-brand says otherwise', () => {
  const [exact, white] = [newApp(), newApp()];
  const [, darker] = /darkened to (#\w+)/.exec(exact.run(['init', '3b82f6']).stdout);
  expect(roleIn(exact, 'brand-solid')).toBe('#3b82f6');
  expect(white.run(['init', '3b82f6', '--on-brand', 'fff']).stdout).not.toContain('darkened');
  expect([roleIn(white, 'brand-solid'), roleIn(white, 'on-brand')]).toEqual([darker, '#ffffff']);
});

test.each([
  [['--write'], 'needs a color'],
  [['--on-brand', 'white'], 'needs a brand color'],
  [['teal', '--on-brand', '#fff8'], "a button's text must be opaque"],
  [['teal', '--on-brand', 'whte'], "Did you mean 'white'?"],
  [['--from', ENTRY, '--write'], 'goes with a color or a logo'],
])('refuses %j', (args, message) => {
  const app = newApp();
  expect(app.run(['init', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(app.read(CONFIG)).toBeUndefined();
});

describeInTerminal('in a terminal', () => {
  // White has 3.67:1 on the blue, and 3.18:1 on the orange.
  test.each([
    ['3b82f6', ['\r', '\r'], true, AFTER],
    ['3b82f6', ['3\r', '1\r', 'maybe\r', 'N\r'], false, BEFORE],
    ['d97706', ['\r', 'y\r'], false, AFTER],
    ['d97706 --write', ['2\r'], true, AFTER],
    ['3b82f6 --on-brand white --write', [], true, AFTER],
  ])('init %s with the answers %j', async (args, answers, isWhite, entry) => {
    const app = newApp();
    expect(await answerInTerminal(app, `init ${args}`, answers)).toMatchObject({
      status: 0,
      questions: answers.length,
    });
    expect([roleIn(app, 'on-brand') === '#ffffff', app.read(ENTRY)]).toEqual([isWhite, entry]);
  });

  test('shows both buttons in their colors, and Ctrl+C there writes nothing', async () => {
    const app = newApp();
    const { status, output } = await answerInTerminal(app, 'init 3b82f6', ['\x03'], { NO_COLOR: '', FORCE_COLOR: '1' });
    expect(output).toMatch(/48;2;59;130;246m.\[38;2;\d\d?;.*Button[\s\S]*38;2;255;255;255m +Button/);
    expect([status, app.read(CONFIG)]).toEqual([130, undefined]);
  });

  test('Ctrl+C at the line leaves a working config, and the app as it was', async () => {
    const app = newApp();
    expect((await answerInTerminal(app, 'init 7c3aed', ['\x03'])).status).toBe(130);
    expect([app.run(['check']).status, app.read(ENTRY)]).toEqual([0, BEFORE]);
  });

  test('under CI it asks nothing and edits nothing', async () => {
    const app = newApp();
    expect(await answerInTerminal(app, 'init 3b82f6', [], { CI: '1' })).toMatchObject({ status: 0, questions: 0 });
    expect(app.read(ENTRY)).toBe(BEFORE);
  });
});
