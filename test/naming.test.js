import { expect, test } from 'vitest';
import { project } from './support/project.js';

test.each(['run', 'start'])('a file with no e2e in its name cannot %s the command', (method) => {
  expect(() => project()[method](['--version'])).toThrow('must end in .e2e.test.js');
});
