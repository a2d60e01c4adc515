import { expect, test } from 'vitest';
import { commandHelp, overview } from '../../src/cli/help.js';
import { project } from '../support/project.js';

test.each([
  ['scan --help', commandHelp('scan')],
  ['-h audit', commandHelp('audit')],
  ['help init', commandHelp('init')],
  ['preview -h', commandHelp('preview')],
  ['--help', overview()],
  ['help', overview()],
  ['biuld --help', overview()],
])('plab %s prints its help', (line, text) => {
  expect(project().run(line.split(' '))).toMatchObject({ status: 0, stdout: `${text}\n`, stderr: '' });
});

test.each([
  ['build --wach', 'plab build --help'],
  ['scan', 'plab scan --help'],
  ['init no-color', 'plab init --help'],
  ['biuld', 'plab --help'],
])('plab %s points to %s', (line, help) => {
  expect(project().run(line.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(`See ${help}.`) });
});
