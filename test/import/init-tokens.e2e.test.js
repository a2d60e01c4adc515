import { expect, test } from 'vitest';
import { CONFIG, project, SCSS, source } from '../support/project.js';

const TOKENS = JSON.stringify({ color: { $type: 'color', ink: { $value: '#123456' } } });

test('init --from a folder of tokens writes a config that follows them', () => {
  const app = project({ 'design/a.tokens.json': TOKENS, 'a.css': 'a { color: red }' });
  expect(app.run(['init', '--from', 'design', 'a.css'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not both'),
  });
  for (const args of [['init', '--from', 'design'], ['build']])
    expect(app.run(args)).toMatchObject({ status: 0, stderr: '' });
  expect([app.read(CONFIG), app.read(SCSS)]).toEqual([
    expect.stringContaining("['./design']"),
    expect.stringContaining('rgb(18, 52, 86)'),
  ]);
});

test('files for Figma read back with their themes and brands in order', () => {
  const themes = { night: { a: '#001' }, dark: { a: '#002' }, light: { a: '#fff' } };
  const text = source({ b: '#123' }, { tokensFile: 'out/p.tokens.json', tokensFormat: 'figma' }, themes);
  const app = project({
    [CONFIG]: `${text}module.exports.brands = { z: { palette: { b: 'red' } }, y: { palette: { b: 'tan' } } };`,
    'back.js': "exports.sources = ['./out'];",
  });
  app.run(['build']);
  const [written, read] = [CONFIG, 'back.js'].map((file) =>
    JSON.parse(app.run(['show', '--json', '--config', file]).stdout),
  );
  expect(read).toEqual(written);
  expect([Object.keys(read.themes), Object.keys(read.brands)]).toEqual([Object.keys(themes), ['z', 'y']]);
});
