// The page's state and the server's hub, joined by a wire on which the test decides what arrives when.
import { EventEmitter } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { makePalette } from '../../src/core/make-palette.js';
import { Live } from '../../src/preview/page/state/live.js';
import { leftAfterSave } from '../../src/preview/page/state/unsaved.js';
import { Hub } from '../../src/server/hub.js';
import { saveEdits } from '../../src/server/save.js';

vi.mock('../../src/server/save.js', () => ({ saveEdits: vi.fn() }));

const [RED, GREEN, BLUE, GRAY] = ['#ff0000', '#00ff00', '#0000ff', '#808080'];

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  vi.stubGlobal('document', { baseURI: 'http://localhost/' });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A connected page on a config in memory, which has the colors `a` and `b`. */
async function connected() {
  const file = { a: RED, b: RED };
  const build = async () => {
    const exported = { palette: { ...file } };
    hub.show({
      exported,
      inputs: new Map([['config.js', Buffer.from(JSON.stringify(file))]]),
      ...makePalette(exported),
    });
  };
  const hub = new Hub('config.js', build);
  await build();
  saveEdits.mockImplementation(async (_, edits) =>
    edits.flatMap(({ entry, knob, value, was }) => {
      if (value === 'nope') return { entry, knob };
      if (file[entry] !== was && file[entry] !== value) return { entry, knob, now: file[entry] };
      file[entry] = value;
      return [];
    }),
  );

  let wire;
  vi.stubGlobal('WebSocket', function WebSocket() {
    const [up, down] = [[], []];
    const server = Object.assign(new EventEmitter(), { send: (text) => down.push(text), OPEN: 1, readyState: 1 });
    this.send = (text) => up.push(text);
    wire = { up, down, server, page: this };
  });
  const live = new Live(() => {});
  const open = () => {
    hub.add(wire.server);
    wire.page.onopen();
  };
  const familyOf = (name) => live.families.find((family) => family.name === name);
  const steps = {
    edit: (name, color) => live.edit(familyOf(name), 'base', color),
    save: () => live.save(),
    discard: () => live.discard(),
    write(name, color) {
      file[name] = color;
      return build();
    },
    async toServer() {
      if (wire.up.length > 0) wire.server.emit('message', wire.up.shift());
      await vi.dynamicImportSettled();
      await settle();
    },
    toPage() {
      if (wire.down.length > 0) wire.page.onmessage({ data: wire.down.shift() });
    },
    cut() {
      if (live.connection !== 'open') return;
      wire.server.emit('close');
      wire.page.onclose();
      vi.runOnlyPendingTimers();
    },
    reconnect() {
      if (live.connection !== 'open') open();
    },
    async drain() {
      steps.reconnect();
      while (wire.up.length + wire.down.length > 0) {
        steps.toPage();
        if (wire.up.length > 0) await steps.toServer();
      }
    },
  };
  live.connect();
  await steps.drain();
  const shown = () => ({ a: familyOf('a').swatches[0].hex, b: familyOf('b').swatches[0].hex });
  return { ...steps, live, file, shown, waiting: () => wire.up.length };
}

test('after two edits and a Save before the first answer, the page follows the file', async () => {
  const page = await connected();
  page.edit('a', GREEN);
  page.edit('a', BLUE);
  page.save();
  await page.drain();
  expect(page.file.a).toBe(BLUE);
  await page.write('a', GRAY);
  await page.drain();
  expect([page.shown().a, page.live.edits]).toEqual([GRAY, []]);
});

test('a save whose answer was lost is not left as an unsaved change', async () => {
  const page = await connected();
  page.edit('a', GREEN);
  await page.drain();
  page.save();
  await page.toServer();
  page.cut();
  await page.drain();
  await page.write('a', GRAY);
  await page.drain();
  expect([page.shown().a, page.live.edits]).toEqual([GRAY, []]);
});

test.each([BLUE, RED])('an edit to %s during a save is kept, and the next save writes it', async (color) => {
  const page = await connected();
  page.edit('a', GREEN);
  page.save();
  page.edit('a', color);
  page.edit('b', GRAY);
  await page.drain();
  expect([page.file, page.shown()]).toEqual([
    { a: GREEN, b: RED },
    { a: color, b: GRAY },
  ]);
  page.save();
  await page.drain();
  expect([page.file, page.live.edits]).toEqual([{ a: color, b: GRAY }, []]);
});

test('a new family that is tuned during its save is left with a change of its base', () => {
  const added = (color) => [{ entry: 'c', knob: 'add', value: { color, kind: 'scale' } }];
  expect(leftAfterSave(added(BLUE), added(RED), [])).toEqual([{ entry: 'c', knob: 'base', value: BLUE, was: RED }]);
});

test('a refusal outlasts a build of the same file, and goes when a broken config is mended', async () => {
  const page = await connected();
  page.edit('a', GREEN);
  await page.write('b', 'broken');
  saveEdits.mockResolvedValueOnce([{ entry: 'a', knob: 'base', reason: 'The config has an error.' }]);
  page.save();
  await page.drain();
  await page.write('b', 'broken');
  await page.drain();
  expect(page.live.refusals).toHaveLength(1);
  await page.write('b', BLUE);
  await page.drain();
  expect([page.live.refusals, page.shown()]).toEqual([[], { a: GREEN, b: BLUE }]);
});

test('a refusal goes once the file has the value', async () => {
  const page = await connected();
  page.edit('a', GREEN);
  await page.write('a', BLUE);
  page.save();
  await page.drain();
  expect(page.live.refusals).toMatchObject([{ now: BLUE }]);
  await page.write('a', GREEN);
  await page.drain();
  expect([page.live.edits, page.live.refusals]).toEqual([[], []]);
});

test('while a draft has an error, the page keeps the last one that worked and still follows the file', async () => {
  const page = await connected();
  for (const color of [GREEN, 'nope']) {
    page.edit('a', color);
    await page.drain();
  }
  await page.write('b', GRAY);
  await page.drain();
  expect(page.shown()).toEqual({ a: GREEN, b: GRAY });
  expect(page.live.status.draftError).toContain("'nope' is not a color");
});

test('a fast drag has one draft on its way, and ends on its last value', async () => {
  const page = await connected();
  for (const color of [GREEN, BLUE, GRAY]) page.edit('a', color);
  expect(page.waiting()).toBe(1);
  await page.drain();
  expect(page.shown().a).toBe(GRAY);
});

test('in any order of events, the page comes to show the file with the changes that it calls unsaved', async () => {
  const name = fc.constantFrom('a', 'b');
  const step = fc.oneof(
    fc.tuple(fc.constant('edit'), name, fc.constantFrom(RED, GREEN, BLUE, 'nope')),
    fc.tuple(fc.constant('write'), name, fc.constantFrom(RED, GREEN, BLUE)),
    fc.tuple(fc.constantFrom('save', 'save', 'discard', 'cut', 'reconnect')),
    fc.tuple(fc.constantFrom('toServer', 'toPage')),
  );
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
    const page = await connected();
    for (const [action, ...args] of steps) await page[action](...args);
    await page.drain();
    // A color that no draft has shows up a draft that the server still holds.
    for (const entry of ['a', 'b']) await page.write(entry, GRAY);
    await page.drain();
    const unsaved = Object.fromEntries(page.live.edits.map(({ entry, value }) => [entry, value]));
    const broken = Object.values(unsaved).includes('nope');
    expect([page.live.saving, page.live.status.draftError !== undefined]).toEqual([false, broken]);
    if (!broken) expect(page.shown()).toEqual({ ...page.file, ...unsaved });
    page.discard();
    await page.drain();
    expect(page.shown()).toEqual(page.file);
  });
  await fc.assert(property, { numRuns: 200 });
});
