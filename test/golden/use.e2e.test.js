import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { project } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { compileTailwind } from '../support/tailwind.js';
import { FOLDER, outputsOf, readRecorded } from './recorded.js';

function releasedProject() {
  const app = project();
  cpSync(FOLDER, app.dir, { recursive: true });
  return app;
}

test.each(['defaults', 'options', 'strings'])('the stored files of %s are brought up to date', (name) => {
  const app = releasedProject();
  for (const command of ['build', 'check']) expect(app.run([command, '--config', `${name}.cjs`]).status).toBe(0);
});

test.each([
  ['check', ['check']],
  ['show', ['show']],
  ['show-swatch', ['show', 'brand.600']],
  ['scan', ['scan', 'scanned.scss']],
])('%s keeps every field of its JSON', (name, args) => {
  const app = releasedProject();
  app.run(['build', '--config', 'defaults.cjs']);
  const { status, stdout } = app.run([...args, '--json', '--config', 'defaults.cjs']);
  // Later releases may warn of more, and in other words.
  const { problems = [], ...recorded } = JSON.parse(readRecorded(`commands/${name}.json`));
  expect([status, JSON.parse(stdout)]).toMatchObject([0, recorded]);
  for (const { severity, key } of problems) {
    expect(JSON.parse(stdout).problems).toContainEqual(expect.objectContaining({ severity, key }));
  }
});

describeInBrowser('a page', () => {
  sampled({ every: 3 }).each([
    ['defaults', 'palette.css', 'data-theme'],
    ['defaults', 'tailwind.css', 'data-theme'],
    ['options', 'palette.css', 'class'],
    ['options', 'tailwind.css', 'class'],
  ])('gets the recorded value of every variable in %s/%s, in every theme', async (name, file, attribute) => {
    const { recorded, now } = outputsOf(name)[file];
    const variables = [...new Set(recorded.match(/--[^\s:*]+(?=:)/g))];
    const choices = ['', ...['light', 'dark', 'High-Noon'].map((theme) => `${attribute}="${theme}"`)];
    const page = await newPage();
    const session = await page.context().newCDPSession(page);

    async function valuesOf(text) {
      const css =
        file === 'palette.css' ? text : await compileTailwind('@import "tailwindcss"; @import "x";', text, []);
      const values = [];
      for (const onRoot of choices) {
        await page.setContent(
          `<html ${onRoot}><style>${css}</style>${choices.map((inner) => `<p ${inner}>`).join('')}`,
        );
        for (const [scheme, gamut] of [
          ['light', 'srgb'],
          ['dark', 'srgb'],
          ['light', 'p3'],
          ['dark', 'p3'],
        ]) {
          const features = [
            { name: 'prefers-color-scheme', value: scheme },
            { name: 'color-gamut', value: gamut },
          ];
          await session.send('Emulation.setEmulatedMedia', { features });
          const read = (elements, names) =>
            elements.map((element) => names.map((item) => getComputedStyle(element).getPropertyValue(item)));
          values.push(await page.$$eval('p', read, variables));
        }
      }
      return values;
    }

    const before = await valuesOf(recorded);
    expect(new Set(before.flat(2)).size).toBeGreaterThan(150);
    expect(await valuesOf(now)).toEqual(before);
  });
});
