import { expect, test } from 'vitest';
import { parsePreviewUrl } from '../../src/config/preview-url.js';
import { isOwnRequest } from '../../src/server/access.js';
import { pathInPage, proxyOf } from '../../src/server/proxy.js';

test.each([
  ['localhost:3330', 3330, undefined, ''],
  ['http://palette.test/', undefined, undefined, ''],
  [':4000', 4000, undefined, ''],
  ['https://Team.test', undefined, 'https://team.test', ''],
  ['HTTPS://team.test:443/', 443, 'https://team.test', ''],
  ['https://team.test:8443/@me/Palette.v2/', 8443, 'https://team.test:8443', '/@me/Palette.v2'],
  ['team.test/palette', undefined, 'http://team.test', '/palette'],
])('%s has the port %s, and the proxy %s', (text, port, origin, prefix) => {
  expect(parsePreviewUrl(text)).toMatchObject({ port, prefix });
  expect(parsePreviewUrl(text).port).toBe(port);
  expect(proxyOf(text)?.origin).toBe(origin);
});

test.each(['a/b?c', 'a/b#c', 'a//b', 'a/../b', 'a/.', 'a/"><b', 'a/$&', 'me@a/b', 'ftp://a', 'a:65536/b'])(
  '%s is no previewUrl',
  (text) => expect(parsePreviewUrl(text)).toBeUndefined(),
);

test('a prefix comes off only as whole segments', () => {
  const paths = ['/p', '/p/', '/p/page.js', '/page.js', '//page.js', '/pp/'].map((path) => pathInPage(path, '/p'));
  expect(paths).toEqual(['/', '/', '/page.js', '/page.js', '/page.js', '/pp/']);
});

test.each([
  ['https://team.test', ['team.test', 'team.test:443', 'localhost:3330', 'localhost']],
  ['https://team.test:8443', ['team.test:8443', 'team.test', 'localhost:3330']],
])('behind %s, no origin is let in but that one and the server’s own', (url, hosts) => {
  const own = (host, origin) => isOwnRequest({ host, origin }, [], false, { proxy: proxyOf(url), ownPort: 3330 });
  const origins = ['http', 'https'].flatMap((scheme) =>
    ['team.test', 'sub.team.test', 'team.test.other.test', 'localhost'].flatMap((name) =>
      ['', ':443', ':8443', ':3330'].map((port) => `${scheme}://${name}${port}`),
    ),
  );
  for (const host of hosts) {
    const expected = host === 'localhost:3330' ? ['http://localhost:3330', url] : [url];
    expect(
      [...origins, 'null'].filter((origin) => own(host, origin)),
      host,
    ).toEqual(expected);
  }
  expect(own('other.test', url)).toBe(false);
  // With no proxy there, the host is still a name for this server.
  expect(own('team.test:3330', 'http://team.test:3330')).toBe(true);
});
