import { expect, test } from 'vitest';
import { holdsTokens, importTokens } from '../../src/import/tokens/import-tokens.js';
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
  app.write(`web/${CONFIG}`, importTokens([app.at("Ann's")], file).source);
  const { exported, problems, palette } = await buildProject(file);
  expect([exported, problems, palette.themes.length]).toEqual([
    { sources: ["../Ann's"], config: { gamut: 'p3' } },
    [],
    2,
  ]);
});

test('a dark mode of another name follows the system, and modes with no colors are named', async () => {
  const contexts = (make, ...modes) => ({
    contexts: Object.fromEntries(modes.map((name, index) => [name, [make(index)]])),
  });
  const resolutionOrder = [
    { name: 'look', ...contexts((index) => ({ bg: color(['#000', '#fff'][index]) }), 'Night', 'Day') },
    { name: 'size', ...contexts((index) => ({ gap: { $type: 'number', $value: index } }), 'phone', 'desk') },
  ];
  const app = project(asFiles({ 'r.json': { resolutionOrder } }));
  const { source, summary } = importTokens([app.at('tokens')], app.at(CONFIG));
  app.write(CONFIG, source);
  const { palette } = await buildProject(app.at(CONFIG));
  expect(palette.themes).toMatchObject([{ name: 'day' }, { name: 'night', media: '(prefers-color-scheme: dark)' }]);
  expect(summary[1]).toBe('Left out, since they change no color: phone and desk.');
});

test.each([
  ['tokens', 'a.json', '{', 'This is not valid JSON'],
  ['tokens', 'a.js', 'export default {};', 'Save them as JSON'],
  ['tokens/a.ts', 'a.ts', 'export default {};', 'Save them as JSON'],
  ['tokens/a.yaml', 'a.yaml', 'a: 1', 'Save them as JSON'],
])('%s with %s is refused as tokens', (path, name, text, message) => {
  const app = project(asFiles({ [name]: text }));
  expect(holdsTokens(app.at(path))).toBe(true);
  expect(() => importTokens([app.at(path)], app.at(CONFIG))).toThrow(message);
});
