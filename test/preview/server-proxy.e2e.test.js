import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, source } from '../support/project.js';
import { sampled } from '../support/sweep.js';
import { startProxy } from './proxy.js';
import { SAVE, serve } from './serve.js';

describeInBrowser('behind a proxy', () => {
  sampled({ first: 1 }).each([
    { prefix: '/team/palette', strips: true, keepsHost: false },
    { prefix: '', strips: false, keepsHost: true },
    { prefix: '/team/palette', strips: true, keepsHost: true },
    { prefix: '/team/palette', strips: false, keepsHost: true },
    { prefix: '/team/palette', strips: false, keepsHost: false },
  ])('the page shows, follows and saves: %o', async (kind) => {
    const proxy = await startProxy(kind);
    const previewUrl = proxy.origin + kind.prefix;
    const config = (a) => source({ a: { base: a } }, { previewUrl });
    const { app, server, port } = await serve(config('teal'));
    proxy.leadTo(port);
    expect(server.stdout).toContain(`Preview at http://localhost:${port}/\nAlso at ${previewUrl}/ `);

    const page = await newPage({ ignoreHTTPSErrors: true });
    const base = page.locator('[data-swatch]').first();
    for (const url of [server.url, `${previewUrl}/`, previewUrl]) {
      await page.goto(url);
      await base.waitFor();
    }
    app.write(CONFIG, config('#123456'));
    await page.locator('[data-swatch][style*="18, 52, 86"]').first().waitFor();

    await page.locator('[data-family="a"] .family-name').click();
    await page.getByLabel('Base color').fill('#654321');
    await page.getByRole('button', { name: 'Save to config' }).click();
    await expect.poll(() => app.read(CONFIG)).toBe(config('#654321'));
    expect(proxy.missed).toEqual([]);
  });
});

test('what a request says of a proxy counts for nothing', async () => {
  const { status } = await serve(source({}, { previewUrl: 'https://team.test/palette' }));
  const claims = (host) => ({ 'x-forwarded-host': host, 'x-forwarded-proto': 'https', forwarded: `host=${host}` });
  expect([
    await status('/palette/', { host: 'team.test', origin: 'https://team.test' }),
    await status('/palette/', { host: 'other.test', ...claims('team.test') }),
    await status('/palette/', { origin: 'https://other.test', ...claims('other.test') }),
    await status('/palette/', { host: 'team.test', origin: 'http://team.test', ...claims('team.test') }),
    await status('/other/page.js', { 'x-forwarded-prefix': '/other' }),
  ]).toEqual([200, 403, 403, 403, 404]);
});

test('a server that listens elsewhere does not trust the port of a plain previewUrl', async () => {
  const { status } = await serve(source({}, { previewUrl: 'localhost:81' }));
  expect(await status('/', { origin: 'http://localhost:81' })).toBe(403);
});

test('through a proxy too, a client with no Origin cannot save', async () => {
  const { closeCode } = await serve(source({ a: 'teal' }, { previewUrl: 'https://team.test' }));
  expect(await closeCode(SAVE, { headers: { host: 'team.test' } })).toBe(1008);
});
