import { expect, test } from 'vitest';
import { writeNewConfig } from '../../src/setup/new-config.js';
import { project } from '../support/project.js';
import { init, using } from './apps.js';

test.each([
  [{ 'package.json': '{ "type": "module" }' }, 'export const a = 1;'],
  [{ 'package.json': '\ufeff{ "type": "module" }' }, 'export const a = 1;'],
  [{ 'package.json': '{ "type": "module" }', 'config/package.json': '{}' }, 'exports.a = 1;'],
])('a new config in a folder has the syntax of the nearest package: %j', (files, expected) => {
  const app = project(files);
  writeNewConfig(app.at('config/colors.js'), 'exports.a = 1;');
  expect(app.read('config/colors.js')).toBe(expected);
});

test.each([
  ["import { muiTheme } from './old.js';", false],
  ["import muiTheme from './old.js';", false],
  ['const { muiTheme } = window;', false],
  ["import { spacing } from './muiTheme.js';", true],
])("with %s, MUI's call can be edited: %s", async (code, isEdited) => {
  const theme = `import { createTheme } from '@mui/material';\n${code}\nexport default createTheme();\n`;
  const { line } = await init({ ...using({ '@mui/material': '^9' }), 'src/theme.js': theme });
  expect(line.edit !== undefined).toBe(isEdited);
});
