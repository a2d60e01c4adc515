// What the audit makes of its measurements, with no browser.
import { expect, test } from 'vitest';
import { auditedConfig } from '../../src/audit/audited-config.js';
import { toOutcome } from '../../src/audit/outcome.js';
import { pairOf, toColor, toRgb } from '../../src/audit/pixels/picture.js';
import { checkShown, describeFailure } from '../../src/audit/site/open-page.js';
import { Tally } from '../../src/audit/tally.js';
import { viewsOf } from '../../src/audit/themes/views.js';
import { flatten, WHITE, withAlpha } from '../../src/color/color.js';
import { createPalette } from '../../src/core.js';

function failingText(color, on, { tag = '<p>', isOnVaried = false } = {}) {
  const description = { selector: tag, tag, text: 'word' };
  const place = { url: 'a.html', element: tag, description };
  return { ...pairOf(color, on), ...place, kind: 'text', state: 'rest', required: 4.5, paintedBy: 'color', isOnVaried };
}

/** The finding for a text that fails in the first theme of a config, or of one of its brands. */
function findingFor(exported, failure, brands = []) {
  const palette = createPalette(exported);
  const tally = new Tally();
  tally.addFailure(viewsOf(palette, [], brands)[0], failure);
  return toOutcome(tally, 1, auditedConfig({ exported, palette })).result.findings[0];
}

test.each([
  [
    'no color would meet it',
    { surface: '#ffffff', bar: '#595959', note: { color: '#444444', on: '{surface}' } },
    [0x444444, 0x595959],
  ],
  [
    'a later theme would inherit it and fail',
    { surface: '#ffffff', bar: '#dddddd', note: { color: '#767676', on: '{surface}' } },
    [0x767676, 0xdddddd],
    { dim: { bar: '#595959' } },
  ],
  ['the background is made from the text', { note: '#808080', bar: 'hsl(from {note} h s 80%)' }, [0x808080, 0xcccccc]],
  ['it would move a background', { bar: '#ffffff', 'surface-muted': '#eeeeee' }, [0xeeeeee, 0xffffff]],
  [
    'other text lies on the role',
    { bar: '#ffffff', note: '#eeeeee', label: { color: '#111111', on: '{note}' } },
    [0xeeeeee, 0xffffff],
  ],
])('no rule is advised if %s', (_, light, [color, on], others) => {
  const { role, onRole, advice } = findingFor({ palette: {}, themes: { light, ...others } }, failingText(color, on));
  expect([role, onRole]).toEqual([expect.any(String), 'bar']);
  expect(advice).not.toMatch(/to the config|not from the palette/);
});

test('a class that the element has already is not advised', () => {
  const config = {
    palette: {},
    themes: { light: { surface: '#ffffff', link: '#1d4ed8' } },
    config: { tailwindFile: 'theme.css' },
  };
  const adviceOn = (tag) => findingFor(config, failingText(0x60a5fa, 0xffffff, { tag })).advice;
  expect(adviceOn('<a class="hover:text-link">')).toContain('Use text-link');
  expect(adviceOn('<a class="p-2 text-link">')).toBe(
    'Its class text-link would pass, but another rule gives it this color.',
  );
});

test.each([0xb0b0b0, 0x999999, 0x9ca3af])('a faint gray such as %i is advised the role for hints', (gray) => {
  const { advice } = findingFor({ ui: '#0d9488' }, failingText(gray, 0xffffff));
  expect(advice).toContain('role(text-muted)');
});

test("a background that has the color of a border's role is not taken for it", () => {
  const config = { palette: {}, themes: { light: { 'Text-Plain': '#777777', 'Border-Primary': '#cccccc' } } };
  expect(findingFor(config, failingText(0x777777, 0xcccccc))).toMatchObject({ role: 'Text-Plain', onRole: null });
});

test('the rule that is advised for a brand mends that brand, and leaves the others their color', () => {
  const config = {
    palette: {},
    themes: { light: { panel: '#d4d4d8', note: '#111111' } },
    brands: { zen: { themes: { light: { note: '#0d9488' } } } },
  };
  const { advice } = findingFor(config, failingText(0x0d9488, 0xd4d4d8), ['zen']);

  const added = new Function(`return { ${/[Aa]dd (.*) to the config/.exec(advice)[1]} }`)();
  const mended = createPalette({ ...config, ...added });
  const noteOf = ({ themes }) => themes[0].roles.find(({ name }) => name === 'note');
  expect(toRgb(noteOf(mended).color)).toBe(0x111111);
  expect(noteOf(mended.brands[0]).rule.checks).toMatchObject([{ onName: 'panel', met: true }]);
});

/** The rule that is advised for each background on which a gray text fails. */
function rulesAdvised(light, backgrounds) {
  const exported = { palette: {}, themes: { light } };
  const palette = createPalette(exported);
  const [view] = viewsOf(palette, [], []);
  const tally = new Tally();
  for (const on of backgrounds) tally.addFailure(view, failingText(0x808080, on, { tag: `<p id="${on}">` }));
  const { findings } = toOutcome(tally, 1, auditedConfig({ exported, palette })).result;
  return findings.map(({ advice }) => new Function(`return ${/note: (.*?4\.5 \})/.exec(advice)[1]}`)());
}

test('a role that fails on two backgrounds is advised one rule, which mends both', () => {
  const light = { card: '#f4f4f5', header: '#d4d4d8', note: '#808080' };
  const [first, second] = rulesAdvised(light, [0xf4f4f5, 0xd4d4d8]);
  expect(second).toEqual(first);

  const { roles } = createPalette({ palette: {}, themes: { light: { ...light, note: first } } }).themes[0];
  expect(roles.at(-1).rule.checks).toMatchObject([
    { onName: 'card', met: true },
    { onName: 'header', met: true },
  ]);
});

test('where no one color reads on both backgrounds, each finding has the rule for its own', () => {
  const rules = rulesAdvised({ card: '#f4f4f5', header: '#444444', note: '#808080' }, [0xf4f4f5, 0x444444]);
  expect(rules.map(({ on }) => on).sort()).toEqual(['{card}', '{header}']);
});

test('texts along a gradient stay one finding when their page is added to the others', () => {
  const [view] = viewsOf(undefined, ['light'], []);
  const [page, all] = [new Tally(), new Tally()];
  // Each background is near the one before it, but the last is far from the first.
  for (const [index, on] of [0x808080, 0xb0b0b0, 0xf0f0f0].entries()) {
    page.addFailure(view, failingText(0xffffff, on, { tag: `<h${index + 1}>`, isOnVaried: true }));
  }
  all.add(page);

  const { findings } = toOutcome(all, 1).result;
  expect(findings).toMatchObject([{ count: 3, on: '#f0f0f0' }]);
  expect(findings[0].examples.map(({ tag }) => tag)).toEqual(['<h3>', '<h2>', '<h1>']);
});

test.each([
  ['page.goto: net::ERR_HTTP2_PROTOCOL_ERROR at https://localhost/', 'cannot open it: ERR_HTTP2_PROTOCOL_ERROR.'],
  ['cdpSession.send: Target page, context or browser has been closed', 'has crashed, or was closed.'],
  ['cdpSession.send: Protocol error (Runtime.callFunctionOn): Cannot find context with specified id', 'keeps loading'],
  ['locator.count: Execution context was destroyed, most likely because of a navigation', 'keeps loading'],
])('the failure %j is put in plain words', (message, words) => {
  expect(describeFailure(new Error(message))).toContain(words);
});

test('the opacity that is advised for a filled box allows for the fading of its fill', () => {
  const [view] = viewsOf(undefined, ['light'], []);
  const fill = toColor(0x1d4ed8);
  const fillAt = (opacity) => toRgb(flatten(withAlpha(fill, opacity), WHITE));
  const tally = new Tally();
  const faded = { styled: withAlpha(WHITE, 0.3), fadedFill: fill, groupOpacity: 0.3 };
  tally.addFailure(view, { ...failingText(0xffffff, fillAt(0.3)), ...faded });

  const least = /passes from (\d+)%/.exec(toOutcome(tally, 1).result.findings[0].advice)[1] / 100;
  expect([least, least - 0.05].map((opacity) => pairOf(0xffffff, fillAt(opacity)).contrast >= 4.5)).toEqual([
    true,
    false,
  ]);
});

test('a config with no themes gets another step of the same family', () => {
  const exported = { palette: { sea: { base: '#0284c7', scale: true } } };
  const colorOf = (key) => toRgb(createPalette(exported).families[0].swatches.find((one) => one.key === key).color);
  const { advice } = findingFor(exported, failingText(colorOf('300'), 0xffffff));
  const [, key] = /^It is the swatch sea-300\. pl\.color\(sea, (\d+)\) would pass\.$/.exec(advice);
  expect(pairOf(colorOf(key), 0xffffff).contrast).toBeGreaterThanOrEqual(4.5);
});

test('a role that tailwindOmit leaves out is not advised', () => {
  const adviceWith = (tailwindOmit) =>
    findingFor({ ui: '#0d9488', config: { tailwindFile: 'theme.css', tailwindOmit } }, failingText(0x999999, 0xffffff))
      .advice;
  expect(adviceWith([])).toContain('text-text-muted');
  expect(adviceWith(['text-muted'])).not.toContain('text-text-muted');
});

test.each([
  ['/docs#authentication', 0, false],
  ['/docs#forms', 1, false],
  ['/docs#login', 1, true],
  ['/docs#/login', 0, true],
  ['/welcome', 1, true],
])('going from /docs to %s, with %i password fields, is a login: %s', async (path, fields, isLogin) => {
  const tab = { url: () => `http://localhost${path}`, locator: () => ({ count: async () => fields }) };
  const error = await checkShown(tab, { status: 200 }, 'http://localhost/docs').catch(({ message }) => message);
  expect(error).toEqual(isLogin ? expect.stringContaining('redirects to a login') : undefined);
});
