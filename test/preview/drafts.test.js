import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { makePalette } from '../../src/core/make-palette.js';
import { GoodBuild } from '../../src/server/good-build.js';
import { Hub } from '../../src/server/hub.js';
import { parseMessage } from '../../src/server/message.js';

const built = (exported) => ({ exported, ...makePalette(exported) });
const base = (value) => ({ entry: 'gray', knob: 'base', value, was: '#777777' });
const HINTED = {
  palette: { gray: '#777777' },
  themes: { light: { bg: '#fff', hint: { color: '{gray}', on: '{bg}' } } },
  brands: { zen: { themes: { light: { bg: '#ccc' } } } },
};

/** Gives what a page is sent, and a way for it to send a draft. */
function connect(exported, readOnly) {
  const hub = new Hub('config.js');
  hub.show(built(exported));
  const messages = [];
  const socket = Object.assign(new EventEmitter(), { send: (text) => messages.push(JSON.parse(text)) });
  hub.add(socket, readOnly);
  const draft = async (edits) => {
    const count = messages.length;
    socket.emit('message', JSON.stringify({ type: 'draft', edits }));
    await vi.waitFor(() => expect(messages.length).toBeGreaterThan(count));
    return messages[count].patch;
  };
  return { messages, draft };
}

test.each([undefined, 'zen', 'plain', 'own', 'gone'])(
  'a sketch of the brand %s shows what the build makes',
  (brand) => {
    const brands = { zen: { ui: 'teal' }, plain: {}, own: { palette: { info: 'navy' } } };
    const good = new GoodBuild(built({ ui: 'red', palette: { a: { base: '{brand}', scale: true } }, brands }));
    const edits = [
      { entry: 'brand', knob: 'ui', value: 'orange', was: 'red' },
      { entry: 'brand', knob: 'ui', value: 'green', was: 'teal', brand: 'zen' },
      { entry: 'a', knob: 'chroma', value: 0.5, was: 1 },
      { entry: 'b', knob: 'add', value: { color: '{a}', kind: 'scale' } },
    ];
    const { view } = good.withDraft(edits, brand);
    expect(view.ui.colors[0].hex).toBe(brand === 'zen' ? '#008000' : '#ffa500');
    expect({ ...good.partialDraft(edits, brand).view, brands: view.brands }).toEqual(view);
  },
);

test('the counts of the other brands follow once a drag pauses', async () => {
  const { messages, draft } = connect(HINTED);
  await draft([base('#334455')]);
  await vi.waitFor(() => expect(messages.at(-1).patch.brands).toEqual([{ unmet: 0 }, { name: 'zen', unmet: 0 }]));
  expect(messages.at(-1).status.warnings).toEqual([]);
});

test('a fix is offered only if it holds for the file, and the page may save', async () => {
  const ruleIn = (patch) => patch.themes[0].roles[1].rule;
  const { messages, draft } = connect(HINTED);
  expect(ruleIn(messages[0].patch)).toMatchObject({ suggestion: '#767676', fixable: true });
  expect(ruleIn(await draft([base('#999999')]))).toMatchObject({ suggestion: '#767676', fixable: false });
  expect(ruleIn(connect(HINTED, 'It is open to a network.').messages[0].patch).fixable).toBeUndefined();
});

const FIX = { entry: 'hint', knob: 'role', theme: 'light', value: '#000000', was: '#777777' };

test.each([
  { type: 'save', edits: [{ ...base('red'), brand: 'zen' }] },
  { type: 'draft', edits: [FIX] },
  { type: 'draft', edits: [], fix: FIX },
  { type: 'save', edits: [], fix: base('red') },
  { type: 'save', edits: [], fix: { ...FIX, theme: undefined } },
  { type: 'save', edits: [], fix: null },
  { type: 'save', edits: [{ entry: 'a', knob: 'add', value: { color: 'red', kind: 'toString' } }] },
])('the page would not send %j', (message) => {
  expect(parseMessage(JSON.stringify(message))).toBeUndefined();
});
