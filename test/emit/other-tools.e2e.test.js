// The stylesheet on its way through the tools of an app's build.
import Beasties from 'beasties';
import { transform } from 'esbuild';
import less from 'less';
import { expect, test } from 'vitest';
import { createPalette, toCss } from '../../src/core.ts';
import { describeInBrowser, newPage } from '../support/browser.js';
import { hex } from '../support/colors.js';
import { project } from '../support/project.js';

const BODY = '<body style="background: var(--color-page); color: var(--color-link)">Text</body>';
const ui = { brand: '#7c3aed' };

const named = (list, wanted) => list.find(({ name }) => name === wanted);
const roleOf = ({ themes }, theme, role) => hex(named(named(themes, theme).roles, role).color);

async function paintedWith(css, root, media) {
  const page = await newPage(media);
  await page.setContent(`<html ${root}><style>${css}</style>${BODY}`);
  const { backgroundColor, color } = await page.evaluate(() => {
    const { backgroundColor, color } = getComputedStyle(document.body);
    return { backgroundColor, color };
  });
  return { page: hex(backgroundColor), link: hex(color) };
}

describeInBrowser('other tools', () => {
  test.each([
    ['dark', {}, '', { colorScheme: 'dark' }],
    ['dark-contrast', {}, '', { colorScheme: 'dark', contrast: 'more' }],
    ['light', {}, 'data-theme="light"', { colorScheme: 'dark' }],
    ['dark', { themeSelector: ':where(.{name})' }, 'class="dark"', {}],
  ])(
    "the rules that Angular inlines for the first paint give %s, with %j and '%s'",
    async (theme, config, root, media) => {
      const palette = createPalette({ ui, config });
      const { code } = await transform(toCss(palette), { loader: 'css', minify: true });
      const inliner = new Beasties({ path: project({ 'styles.css': code }).dir, logLevel: 'silent' });
      const html = await inliner.process(`<html ${root}><head><link rel="stylesheet" href="styles.css"></head>${BODY}`);
      const [, inlined] = /<style>(.*?)<\/style>/s.exec(html);
      expect((await paintedWith(inlined, root, media)).page).toBe(roleOf(palette, theme, 'page'));
    },
  );

  test('roles that differ by brand survive the import that the docs give for Less', async () => {
    const palette = createPalette({ ui, brands: { zen: { ui: { brand: '#0d9488' } } } });
    const app = project({ 'palette.css': toCss(palette) });
    const { css } = await less.render("@import (inline) './palette.css';", { filename: app.at('app.less') });
    const { link } = await paintedWith(css, 'data-brand="zen" data-theme="dark"');
    expect(link).toBe(roleOf(palette.brands[0], 'dark', 'link'));
  });
});
