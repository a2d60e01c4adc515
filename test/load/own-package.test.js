import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { loadConfig } from '../../src/load/load-config.ts';
import { project } from '../support/project.js';

test('a config sees every export of the library, though the loader has a list of its own', () => {
  const app = project({ '.palette-lab.js': "exports.names = Object.keys(require('palette-lab'));" });
  const { exported } = loadConfig(app.at('.palette-lab.js'));
  expect(exported.names.toSorted()).toEqual(Object.keys(library).toSorted());
});
