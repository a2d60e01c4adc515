// How failures are grouped into findings.
import { expect, test } from 'vitest';
import { conclude } from '../../src/audit/conclude.js';
import { toOutcome } from '../../src/audit/outcome.js';
import { pairOf } from '../../src/audit/pixels/picture.js';
import { Tally } from '../../src/audit/tally.js';
import { viewsOf } from '../../src/audit/themes/views.js';

const [view] = viewsOf(undefined, ['light'], []);

/** The tally of one page. Each text is gray on white, unless it says otherwise. */
function pageWith(url, texts, viewport) {
  const tally = new Tally(viewport);
  for (const [index, { color = 0x999999, on = 0xffffff, tag = '<p>', ...more }] of texts.entries()) {
    const description = { selector: `#t${index}`, tag, text: 'word' };
    const place = { url, element: `${index} ${url}`, description };
    tally.addFailure(view, { ...pairOf(color, on), ...place, kind: 'text', state: 'rest', required: 4.5, ...more });
  }
  return tally;
}

function findingsOf(...pages) {
  const all = new Tally();
  for (const page of pages) all.add(page);
  return toOutcome(all, pages.length).result.findings;
}

test('the findings do not depend on which page finishes first', () => {
  const onImage = (on) => ({ color: 0xffffff, on, isOnVaried: true });
  const [a, b, c] = [0x808080, 0xb0b0b0, 0xf0f0f0].map((on, index) => pageWith(`${index}.html`, [{}, onImage(on)]));
  expect(findingsOf(c, a, b)).toEqual(findingsOf(a, b, c));
  expect(findingsOf(b, c, a)).toEqual(findingsOf(a, b, c));
});

test('a finding counts only the failures that the baseline does not know', async () => {
  const page = pageWith('a.html', [{}, {}, { tag: '<b>' }], '375x667');
  const baseline = { compare: () => ({ known: new Set(page.failures.slice(0, 2)), problems: [] }) };
  const { result } = await conclude([{ tally: page, views: [] }], {}, baseline);
  expect(result.findings).toMatchObject([{ count: 1, examples: [{ tag: '<b>', viewport: '375x667' }] }]);
  expect(findingsOf(page)).toMatchObject([{ count: 3 }]);
});

test('each declaration of a pair has an example, before each kind of element has', () => {
  const from = (line) => ({ file: 'a.css', line, selector: 'p' });
  const many = Array.from({ length: 9 }, (_, index) => ({ tag: `<p class="c${index}">`, origin: from(1) }));
  const [{ source, examples }] = findingsOf(pageWith('a.html', [...many, { origin: from(2) }, { origin: from(3) }]));
  expect(source).toEqual({ file: 'a.css', line: 1 });
  expect(examples.map((example) => example.source.line)).toEqual([1, 1, 1, 2, 3]);
});

test('a failure with a cause of its own is a finding of its own', () => {
  const findings = findingsOf(pageWith('a.html', [{}, { cause: 'Give the header a background.' }]));
  expect(findings.map(({ advice }) => advice)).toContain('Give the header a background.');
  expect(findings).toHaveLength(2);
});
