import { expect, test } from 'vitest';
import { explainDroppedDashes } from '../../src/cli/yarn.js';
import { project } from '../support/project.js';

/** The variables that Yarn 1.22 sets for `yarn TYPED`. */
const yarn = (typed) => ({
  npm_config_user_agent: 'yarn/1.22.22 npm/? node/v20.20.2 linux x64',
  npm_config_argv: JSON.stringify({ remain: [], cooked: ['run', 'plab'], original: typed.split(' ') }),
});

test('yarn plab -- npm run dev says to use a script', () => {
  const { status, stderr } = project().run(['npm', 'run', 'dev'], { env: yarn('plab -- npm run dev') });
  expect([status, stderr]).toEqual([2, expect.stringContaining('package.json: "theme": "plab -- npm run dev"')]);
});

test.each([
  ['plab -- next dev --turbo', 'next dev --turbo', '"plab -- next dev --turbo"'],
  ['plab build --watch -- vite', 'build vite', '"plab build --watch -- vite"'],
  ['plab biuld', 'biuld', undefined],
  ['plab -- build --wacth', 'build --wacth', undefined],
  ['plab build -- --wacth', 'build --wacth', undefined],
  ['plab show -- a b', 'show a b', undefined],
  ['other -- vite', 'biuld', undefined],
])('yarn %s, which runs plab %s, gets the script %s', (typed, args, script) => {
  expect(explainDroppedDashes(args.split(' '), yarn(typed))).toEqual(script && expect.stringContaining(script));
});
