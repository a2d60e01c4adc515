import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, project, source } from '../support/project.js';

describeInBrowser('the HTML file', () => {
  test('works in a sandboxed frame, which has no storage', async () => {
    const app = project({ [CONFIG]: source({ a: 'teal' }, { htmlFile: 'a.html' }) });
    app.run(['build']);
    const page = await newPage();
    await page.setContent('<iframe sandbox="allow-scripts" width="1200" height="700"></iframe>');
    await page.$eval('iframe', (frame, html) => frame.setAttribute('srcdoc', html), app.read('a.html'));
    const frame = page.frameLocator('iframe');
    await frame.getByRole('button', { name: 'Dark surroundings' }).click();
    await expect.poll(() => frame.locator('html').getAttribute('style')).toContain('dark');
    expect(await frame.locator('[data-swatch]').count()).toBe(11);
  });
});
