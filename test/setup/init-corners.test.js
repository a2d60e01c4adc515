import { expect, test } from 'vitest';
import { writeNewConfig } from '../../src/setup/new-config.js';
import { project } from '../support/project.js';

test.each([
  [{ 'package.json': '{ "type": "module" }' }, 'export const a = 1;'],
  [{ 'package.json': '\ufeff{ "type": "module" }' }, 'export const a = 1;'],
  [{ 'package.json': '{ "type": "module" }', 'config/package.json': '{}' }, 'exports.a = 1;'],
])('a new config in a folder has the syntax of the nearest package: %j', (files, expected) => {
  const app = project(files);
  writeNewConfig(app.at('config/colors.js'), 'exports.a = 1;');
  expect(app.read('config/colors.js')).toBe(expected);
});
