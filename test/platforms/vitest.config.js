// The suites that need WebKit or Wine. They fail where that is missing, so `npm test` leaves them out.
import usual from '../../vitest.config.js';

const env = { ...usual.test.env, CHROME_PATH: process.env.CHROME_PATH ?? '' };

export default { ...usual, test: { ...usual.test, env, projects: undefined, include: ['test/platforms/*.test.js'] } };
