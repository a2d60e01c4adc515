import { expect } from 'vitest';
import { loadConfig } from '../../src/load/load-config.js';
import { saveEdits } from '../../src/server/save.js';
import { CONFIG, project } from '../support/project.js';

/** `edits` may be a function, which gets the path of the config. */
export async function save(text, edits, file = CONFIG) {
  const app = project({ [file]: text });
  const list = typeof edits === 'function' ? await edits(app.at(file)) : edits;
  return { refusals: await saveEdits(app.at(file), list, loadConfig), text: app.read(file) };
}

/** «old|new» marks what the edits change, and everything else must stay. `HEX` stands for any hex color. */
export async function expectSaved(marked, edits, file) {
  const version = (side) => marked.replace(/«([^|]*)\|([^»]*)»/g, `$${side}`);
  const { refusals, text } = await save(version(1), edits, file);
  expect(refusals).toEqual([]);
  const at = version(2).indexOf('HEX');
  expect(text).toBe(version(2).replace('HEX', /^#[\da-f]{6}/.exec(text.slice(at))?.[0]));
}
