// The suites that need WebKit or Wine. They fail where that is missing, so `npm test` leaves them out.
import usual from '../../vitest.config.js';

export default { ...usual, test: { ...usual.test, projects: undefined, include: ['test/platforms/*.test.js'] } };
