import { chmodSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Baseline } from '../../src/audit/baseline/baseline.js';
import { selectorShape } from '../../src/audit/baseline/hashed-names.js';
import { pairOf, toColor } from '../../src/audit/pixels/picture.js';
import { Tally } from '../../src/audit/tally.js';
import { project } from '../support/project.js';

const [LIGHT, DARK] = [{ name: 'light' }, { name: 'dark' }];
const PLAN = { kinds: ['text', 'border', 'focus'], withStates: true, ignore: [] };

/** A failure of the text that a rule colors. */
function faint(selector, color = 0x999999, { on = 0xffffff, file = 'site.css', line = 1, tag = '<p>', ...more } = {}) {
  const origin = selector && { file, line, selector };
  const text = { kind: 'text', state: 'rest', required: 4.5, styled: toColor(color), view: LIGHT };
  return { ...pairOf(color, on), ...text, description: { tag }, origin, ...more };
}

function page(path, failures, { port = 3000, views = [LIGHT], viewport, problems = [], undecided } = {}) {
  const tally = new Tally(viewport);
  tally.pages.push({ url: path });
  tally.problems.push(...problems);
  if (undecided) tally.addUndecided(LIGHT, { url: path, tag: undecided }, 'It keeps moving.');
  for (const failure of failures) tally.addFailure(failure.view, failure);
  return { page: { lastingUrl: `http://localhost:${port}${path}` }, tally, views };
}

/** A baseline that was recorded from some pages. */
async function recorded(...visits) {
  const app = project();
  const run = async (updates, pages, plan) => {
    const { known, counts } = await new Baseline(app.at('known.json'), updates).compare(pages, { ...PLAN, ...plan });
    const fresh = pages.flatMap(({ tally }) => tally.failures).filter((failure) => !known.has(failure));
    return { ...counts, fresh: fresh.map(({ origin, description }) => origin?.selector ?? description.tag) };
  };
  await run(true, visits);
  return {
    app,
    text: () => app.read('known.json'),
    check: (pages, plan) => run(false, pages, plan),
    update: (pages, plan) => run(true, pages, plan),
  };
}

const onPhoto = (on) => faint('.hero', 0xffffff, { on, isOnVaried: true });

test.each([
  [
    'more elements, at another line',
    [faint('.a')],
    [faint('.a', 0x999999, { line: 9 }), faint('.a', 0x999999, { tag: '<b>' })],
  ],
  [
    'a renamed stylesheet',
    [faint('.a', 0x999999, { file: 'i-Bx9.css' })],
    [faint('.a', 0x999999, { file: 'i-Qz.css' })],
  ],
  ['new hashes', [faint('.css-1q2w3e'), faint('.css-9z8y7x')], [faint('.css-9z8y7x'), faint('.css-abcdef')]],
  [
    'a move into a card of the same color',
    [faint('.a')],
    [faint('.a', 0x999999, { writtenFill: { selectors: ['.card'] } })],
  ],
  [
    'a move along a gentle gradient',
    [faint('.a', 0xffffff, { on: 0x6688ee })],
    [faint('.a', 0xffffff, { on: 0x6b8cf0 })],
  ],
  ['a color that fails by less', [faint('.a')], [faint('.a', 0x888888)]],
  ['a blend that is rounded the other way', [faint('.a')], [faint('.a', 0x9a9a9a, { styled: undefined })]],
  ['a photo that reads a little differently', [onPhoto(0x99aabb)], [onPhoto(0x9cacbb), onPhoto(0x8899aa)]],
])('a baseline survives %s', async (_, before, after) => {
  const baseline = await recorded(page('/', before));
  expect(await baseline.check([page('/', after, { port: 4000 })])).toEqual({
    known: before.length,
    mended: 0,
    fresh: [],
  });
});

test.each([
  ['a rule that is broken to a known pair', [faint('.a'), faint('.b')], '.b'],
  ['the same, while the known one is mended', [faint('.b')], '.b'],
  ['the same selector in another file', [faint('.a'), faint('.a', 0x999999, { file: 'other.css' })], '.a'],
  ['a color that is a step worse', [faint('.a', 0x9a9a9a)], '.a'],
  ['a background that is worse', [faint('.a', 0x999999, { on: 0xeeeeee })], '.a'],
  ['a background color that is a little worse', [faint('.a', 0x999999, { on: 0xfafafa, writtenFill: {} })], '.a'],
  [
    'a fainter color on the same photo',
    [{ ...onPhoto(0x99aabb), color: 0xfbfbfb, styled: toColor(0xfbfbfb) }],
    '.hero',
  ],
  ['a second pair of the rule, though a better one', [faint('.a'), faint('.a', 0x999999, { on: 0x444444 })], '.a'],
  ['a text that is no longer large', [faint('.a', 0x999999, { required: 7 })], '.a'],
  ['another theme', [faint('.a'), faint('.a', 0x999999, { view: DARK })], '.a'],
  ['a second hashed rule', [faint('.css-1q2w3e'), faint('.css-abcdef')], '.css-abcdef'],
  ['a lighter photo', [onPhoto(0xbbccdd)], '.hero'],
  ['an inline style', [faint('.a'), faint(undefined)], '<p>'],
])('%s is new', async (_, after, fresh) => {
  const baseline = await recorded(page('/', [faint('.a'), faint('.css-1q2w3e'), onPhoto(0x99aabb)]));
  expect((await baseline.check([page('/', after)])).fresh).toEqual([fresh]);
});

test('a button that is broken to the pair of another is new, though they share the rule for their text', async () => {
  const filled = (name) => faint('.btn', 0xffffff, { on: 0xff9900, writtenFill: { tagName: 'a', selectors: [name] } });
  const outlined = (name) => faint('.btn', 0xff9900, { writtenColor: { selectors: ['.btn', name, ':root'] } });
  for (const button of [filled, outlined]) {
    const baseline = await recorded(page('/', [button('.warning')]));
    expect((await baseline.check([page('/', [button('.warning'), button('.warning')])])).fresh).toEqual([]);
    expect((await baseline.check([page('/', [button('.warning'), button('.primary')])])).fresh).toHaveLength(1);
    expect((await baseline.check([page('/', [button('.primary')])])).fresh).toHaveLength(1);
  }
});

test('a new page may have a known failure, also from a bundle of its own', async () => {
  const baseline = await recorded(page('/', [faint('.a')]));
  const pages = [page('/', [faint('.a')]), page('/new', [faint('.a', 0x999999, { file: 'new.css' })])];
  expect(await baseline.check(pages)).toEqual({ known: 1, mended: 0, fresh: [] });
});

test.each([
  ['._title_1x2y3_5', '._title_k9fjq_12', '._lead_1x2y3_5'],
  ['.Card_title__a1B2c', '.Card_title__x-_Yz', '.Card_label__a1B2c'],
  ['.card-module__a1B2c3__title', '.card-module__Zz-9aa__title', '.card-module__a1B2c3__lead'],
  ['.note.svelte-1abc2d', '.note.svelte-xyzzyq', '.hint.svelte-1abc2d'],
  ['.note[data-v-7ba5bd90]', '.note[data-v-0c1d2e3f]', '.hint[data-v-7ba5bd90]'],
  ['p[_ngcontent-ng-c123]', 'p[_ngcontent-ng-c987]', 'a[_ngcontent-ng-c123]'],
  ['.kXyZab', '.bdVaJa', '.navBar'],
  ['.title_f1Hy', '.title_xvU1', '.title_main'],
  ['.card__title', '.card__title', '.card__label'],
  ['.text-gray-400', '.text-gray-400', '.text-gray-500'],
])('%s has the shape of %s, and not of %s', (one, rebuilt, other) => {
  expect(selectorShape(rebuilt)).toBe(selectorShape(one));
  expect(selectorShape(other)).not.toBe(selectorShape(one));
});

describe('what is gone', () => {
  const HOVERED = faint('.a', 0x999999, { state: 'hover' });

  test('is mended, and an update drops it', async () => {
    const baseline = await recorded(page('/', [HOVERED, faint('.b')]));
    expect(await baseline.update([page('/', [faint('.b')])])).toEqual({ known: 1, mended: 1, added: 0, fresh: [] });
    expect((await baseline.check([page('/', [HOVERED])])).fresh).toEqual(['.a']);
  });

  test.each([
    ['another page', page('/other', [])],
    ['another theme', page('/', [], { views: [DARK] })],
    ['another brand', page('/', [], { views: [{ name: 'light', brand: 'sun' }] })],
    ['another viewport', page('/', [], { viewport: '375x667' })],
    ['another kind', page('/', []), { kinds: ['border'] }],
    ['text at rest', page('/', []), { withStates: false }],
    ['the page without a part', page('/', []), { hide: ['footer'] }],
    ['a blank page', page('/', [], { problems: [{ severity: 'error' }] })],
    ['a page on which it is undecided', page('/', [], { undecided: '<p>' })],
    ['a page that did not open', { tally: new Tally(), views: [] }],
  ])('is not mended or dropped by an audit of %s', async (_, visit, plan) => {
    const baseline = await recorded(page('/', [HOVERED]));
    const before = baseline.text();
    expect([(await baseline.update([visit], plan)).mended, baseline.text()]).toEqual([0, before]);
  });

  test('because it got worse is not mended', async () => {
    const baseline = await recorded(page('/', [faint('.a')]));
    expect(await baseline.check([page('/', [faint('.a', 0xaaaaaa)])])).toEqual({ known: 0, mended: 0, fresh: ['.a'] });
  });

  test('from one place on a gradient is not mended while a place like it fails', async () => {
    const onTop = faint('.hero', 0xffffff, { on: 0x99aabb, writtenFill: { selectors: ['.side'] } });
    const baseline = await recorded(page('/', [onTop, onPhoto(0x97a8b9)]));
    expect((await baseline.check([page('/', [onTop, onTop])])).mended).toBe(0);
  });

  test('from one page stays known for the others', async () => {
    const baseline = await recorded(page('/', [faint('.a')]), page('/b', [faint('.a')]));
    await baseline.update([page('/', [])]);
    expect(JSON.parse(baseline.text())).toMatchObject({ pages: ['/b'], failures: [{ rule: '.a' }] });
  });
});

describe('the file', () => {
  test('has one sorted line for a failure, whatever the order of the pages', async () => {
    const both = [faint('.b'), faint('.b'), faint('.b', 0x999999, { view: DARK })];
    const pages = [page('/z', [...both, faint('.a')]), page('/', both)];
    const [one, other] = [await recorded(...pages), await recorded(...pages.toReversed())];
    const rest =
      '"file":"site.css","element":"<p>","kind":"text","state":"rest","color":"#999999","on":"#ffffff","contrast":2.84,"required":4.5';
    expect(other.text()).toBe(one.text());
    expect(one.text()).toBe(`{
  "paletteLabBaseline": 1,
  "pages": [
    "/",
    "/z"
  ],
  "failures": [
    {"rule":".a",${rest},"themes":["light"],"pages":["/z"]},
    {"rule":".b",${rest},"themes":["dark","light"]}
  ]
}
`);
  });

  test('stays as it is through a wobble and new hashes, and takes the colors of an improved pair', async () => {
    const baseline = await recorded(page('/', [onPhoto(0x99aabb), faint('.css-1q2w3e')]));
    const before = baseline.text();
    await baseline.update([page('/', [onPhoto(0x9aaabc), faint('.css-abcdef')])]);
    expect(baseline.text()).toBe(before);
    await baseline.update([page('/', [faint('.css-abcdef', 0x888888)])]);
    expect((await baseline.check([page('/', [faint('.css-abcdef')])])).fresh).toHaveLength(1);
  });

  test('that cannot be written stays as it is, and what is new still fails', async () => {
    const baseline = await recorded(page('/', [faint('.a')]));
    const before = baseline.text();
    chmodSync(baseline.app.at('known.json'), 0o444);
    expect([(await baseline.update([page('/', [faint('.b')])])).fresh, baseline.text()]).toEqual([['.b'], before]);
  });

  test('keeps what another audit recorded meanwhile', async () => {
    const app = project();
    const [one, other] = [1, 2].map(() => new Baseline(app.at('known.json'), true));
    await Promise.all([
      one.compare([page('/a', [faint('.a')])], PLAN),
      other.compare([page('/b', [faint('.b')])], PLAN),
    ]);
    expect(JSON.parse(app.read('known.json')).pages).toEqual(['/a', '/b']);
    expect(readdirSync(app.dir).sort()).toEqual(['known.json', 'package.json']);
  });

  test.each([
    ['', /not valid JSON/],
    ['{\n<<<<<<< HEAD\n', /merge conflict/],
    ['null', /no baseline/],
    ['{ "name": "app" }', /no baseline/],
    ['{ "paletteLabBaseline": 2 }', /another version/],
    ['{ "paletteLabBaseline": 1, "pages": ["/"], "failures": [null] }', /failure 1 has no valid "element"/],
  ])('%j is refused, also for an update', (text, message) => {
    const app = project({ 'known.json': text });
    expect(() => new Baseline(app.at('known.json'), true)).toThrow(message);
  });

  test('must exist, unless it is to be recorded', () => {
    expect(() => new Baseline(project().at('known.json'), false, '--update-baseline')).toThrow(
      'Record one with --update-baseline',
    );
  });
});
