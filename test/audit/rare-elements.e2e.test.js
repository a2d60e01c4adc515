import { expect, test } from 'vitest';
import { describeInBrowser } from '../support/browser.js';
import { auditPlain, open } from './support.js';

describeInBrowser('the audit of rare elements', () => {
  test('measures the border of a month and a week field, and calls an object by its name', async () => {
    const field = (type) => `<p><input type="${type}" style="border: 1px solid #ddd"></p>`;
    const page = await open(
      `${field('month')}${field('week')}<object width="80" height="40" data="data:text/plain,a">`,
    );
    const { findings, undecided } = await auditPlain(page);
    expect(findings.filter(({ kind }) => kind === 'border')).toMatchObject([{ color: '#dddddd', count: 2 }]);
    expect(undecided.map(({ reason }) => reason)).toEqual([expect.stringContaining('an embedded object')]);
  });
});
