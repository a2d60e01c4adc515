// What the audit makes of its measurements, with no browser.
import { expect, test } from 'vitest';
import { toOutcome } from '../../src/audit/outcome.js';
import { pairOf, toRgb } from '../../src/audit/pixels/picture.js';
import { Tally } from '../../src/audit/tally.js';
import { viewsOf } from '../../src/audit/views.js';
import { createPalette } from '../../src/core.js';

function failingText(color, on, { tag = '<p>', isOnVaried = false } = {}) {
  const description = { selector: tag, tag, text: 'word' };
  const place = { url: 'a.html', element: tag, description };
  return { ...pairOf(color, on), ...place, kind: 'text', state: 'rest', required: 4.5, paintedBy: 'color', isOnVaried };
}

test('the rule that is advised for a brand mends that brand, and leaves the others their color', () => {
  const config = {
    themes: { light: { panel: '#d4d4d8', note: '#111111' } },
    brands: { zen: { themes: { light: { note: '#0d9488' } } } },
  };
  const palette = createPalette(config);
  const tally = new Tally();
  tally.addFailure(viewsOf(palette, [], ['zen'])[0], failingText(0x0d9488, 0xd4d4d8));
  const [{ advice }] = toOutcome(tally, 1, palette).result.findings;

  const added = new Function(`return { ${/[Aa]dd (.*) to the config/.exec(advice)[1]} }`)();
  const mended = createPalette({ ...config, ...added });
  const noteOf = ({ themes }) => themes[0].roles.find(({ name }) => name === 'note');
  expect(toRgb(noteOf(mended).color)).toBe(0x111111);
  expect(noteOf(mended.brands[0]).rule.checks).toMatchObject([{ onName: 'panel', met: true }]);
});
