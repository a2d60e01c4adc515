import { expect, test } from 'vitest';
import { holdsTokens, writeFromTokens } from '../../src/import/tokens/import-tokens.js';
import { buildProject } from '../../src/project/project.js';
import { CONFIG, project } from '../support/project.js';
import { asFiles, color, MODES } from './tokens-support.js';

test('token files and folders are told from stylesheet projects', () => {
  const app = project({
    ...asFiles(MODES, 'design/'),
    ...asFiles({ ...MODES, 'built.css': 'a {}' }),
    ...asFiles({ ...MODES, 'css/a.scss': 'a {}' }, 'src/'),
    'data/a.json': '{ "name": "a" }',
    'broken/a.json': '{',
  });
  const paths = ['design', 'design/base.json', 'tokens', 'broken', 'src', 'src/css/a.scss', 'data', '.', 'lost'];
  expect(paths.filter((path) => holdsTokens(app.at(path)))).toEqual(['design', 'design/base.json', 'tokens', 'broken']);
});

test('the config names the tokens from its own folder, and builds without a problem', async () => {
  const wide = { red: color({ colorSpace: 'display-p3', components: [1, 0, 0] }) };
  const app = project(asFiles({ ...MODES, 'wide.json': wide }, "Ann's/"));
  const file = app.at(`web/${CONFIG}`);
  writeFromTokens(file, [app.at("Ann's")]);
  const { exported, problems, palette } = await buildProject(file);
  expect([exported, problems, palette.themes.length]).toEqual([
    { sources: ["../Ann's"], config: { gamut: 'p3' } },
    [],
    2,
  ]);
});

test('nothing is written for tokens that cannot be read', () => {
  const app = project(asFiles({ 'a.json': '{' }));
  expect(() => writeFromTokens(app.at(CONFIG), [app.at('tokens')])).toThrow('No color token was found');
  expect(app.read(CONFIG)).toBe(undefined);
});
