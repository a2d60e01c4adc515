import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { project } from '../support/project.js';
import { sampled, slowTest } from '../support/sweep.js';
import { auditPlain, open, pageOf, runAudit, serve, wordsIn } from './support.js';

const LIGHT = ['--theme', 'light'];
const faint = (words) => pageOf(`<p style="color: #999">${words}</p>`);
const later = (script, ms) => `<script>setTimeout(() => { ${script} }, ${ms})</script>`;
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

async function auditJson(app, args, env) {
  const { stdout, stderr } = await runAudit(app, [...args, ...LIGHT, '--json'], env);
  return { ...JSON.parse(stdout), stdout, stderr };
}

describeInBrowser('a site', () => {
  test('a team records a baseline, adds content, breaks one color, and sees only that', async () => {
    const linked = (body) => pageOf(body, '<link rel="stylesheet" href="/site.css">');
    const app = project({
      'dist/site.css': '.note { color: #999 }\n.price { color: #222 }\n.old { color: #aaa }',
      'dist/index.html': linked('<p class="note">Note</p><p class="price">Price</p><p class="old">Old</p>'),
    });
    const args = ['dist', ...LIGHT, '--baseline', 'known.json'];
    const first = await runAudit(app, [...args, '--update-baseline']);
    expect(first).toEqual({
      status: 0,
      stderr: '',
      stdout: 'ok 1 page, 1 theme, 3 texts: no new pair fails, 2 known\nrecorded known.json: 2 added, 0 mended\n',
    });

    app.write('dist/site.css', '\n\n.note { color: #999 }\n.price { color: #999 }');
    app.write('dist/docs/index.html', linked('<ul><li class="note">More</li></ul>'));
    const { status, stdout } = await runAudit(app, args, { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: app.dir });
    const [annotation, ...lines] = stdout.split('\n');
    expect([status, annotation]).toEqual([1, expect.stringMatching(/^::error file=dist\/site.css,line=4,title=/)]);
    expect(lines.join('\n')).toBe(`error 1 text in light: #999999 on #ffffff has 2.84:1 and needs 4.5:1.
  dist/index.html  <p class="price">  "Price"
  at dist/site.css:4
  #767676 would pass.
mended .old in light: #aaaaaa on #ffffff
Run with --update-baseline, so that what is mended cannot come back.
  1 text   dist/docs/index.html
  3 texts  dist/index.html
2 pages, 1 theme, 4 texts: 1 new pair fails, 1 known, 1 mended
`);
  });

  slowTest("a sitemap's pages keep their order, are named where they end, and never leave its origin", async () => {
    const asked = [];
    const other = await serve(new Proxy({}, { get: (_, path) => void asked.push(path) }));
    const routes = {
      '/slow': (response) => setTimeout(() => response.setHeader('content-type', 'text/html').end(faint('Slow')), 1500),
      '/timer': pageOf(`Wait${later("location = 'other'", 300)}`),
      // The audit puts a sheet into the page as it starts.
      '/during': pageOf(`Wait<script>
        const timer = setInterval(() => document.adoptedStyleSheets.length && (clearInterval(timer), location = 'other'), 5);
      </script>`),
      '/pushed': pageOf(`Pushed${later("history.pushState(0, '', '/route')", 100)}`),
      '/away': redirect(`${other}/`),
      '/script-away': pageOf(`Wait${later(`location = '${other}/'`, 100)}`),
      '/blank': pageOf("<script>throw new TypeError('app is undefined\\nmore')</script>"),
    };
    const sitemap = `<urlset>${Object.keys(routes)
      .map((path) => `<url><loc>${path}</loc></url>`)
      .join('')}</urlset>`;
    const origin = await serve({ ...routes, '/other': pageOf('Other'), '/sitemap.xml': sitemap });
    const { pages, problems, stderr } = await auditJson(project(), [`${origin}/sitemap.xml`], {
      GITHUB_ACTIONS: 'true',
    });
    const path = (url) => url?.slice(origin.length);
    expect(pages.map(({ url, finalUrl }) => [path(url), path(finalUrl)])).toEqual([
      ['/slow', undefined],
      ['/timer', '/other'],
      ['/during', '/other'],
      ['/pushed', '/route'],
      ['/blank', undefined],
    ]);
    expect(problems.map(({ url, message }) => [path(url), message])).toEqual([
      ['/away', expect.stringContaining('another origin')],
      ['/script-away', expect.stringContaining('another origin')],
      ['/blank', expect.stringMatching(/ TypeError: app is undefined$/)],
    ]);
    expect([asked, stderr.match(/^::error /gm).length]).toEqual([[], 4]);
  });

  sampled({ first: 1 }).each([
    ['logs in, and is never printed', {}, /"text": "Hello \*\*\*"/],
    ['is said to have expired', { expires: 1 }, /redirects to a login.*--storage-state has expired/],
    ['is refused without a quote', { sameSite: 'k3y-of-the-session' }, /browser refuses a cookie/],
  ])('a storage state %s', async (_, more, message) => {
    const origin = await serve({
      '/': (response) =>
        response.req.headers.cookie
          ? response.setHeader('content-type', 'text/html').end(faint('Hello k3y-of-the-session'))
          : redirect('/login')(response),
      '/login': pageOf('<input type="password">'),
    });
    const cookie = { name: 'id', value: 'k3y-of-the-session', domain: '127.0.0.1', path: '/', ...more };
    const app = project({ 'login.json': JSON.stringify({ cookies: [cookie], origins: [] }) });
    const { stdout, stderr } = await auditJson(app, [origin, '--storage-state', 'login.json', '--report', 'r.html']);
    expect(stdout).toMatch(message);
    expect(stdout + stderr + app.read('r.html')).not.toContain('k3y');
  });

  test('the last line says what --only and --viewport measured', async () => {
    const app = project({ 'a.html': `${faint('Faint')}<input aria-label="Name">` });
    const { stdout } = await runAudit(app, [
      'a.html',
      ...LIGHT,
      '--only',
      'border',
      '--viewport',
      '375x667',
      '--viewport',
      '400x300',
    ]);
    expect(stdout).toBe('ok 1 page, 1 theme, 2 viewports, 2 field borders: no pair fails\n');
  });
});

describeInBrowser('audit(page)', () => {
  test('takes viewports, a baseline and a report, and puts the window back', async () => {
    const style = '<style>.wide { color: #999 } @media (width < 500px) { .narrow { color: #aaa } }</style>';
    const page = await open(`${style}<p class="wide">Wide</p><p class="narrow">Narrow\u202e</p><canvas></canvas>`);
    const app = project();
    const options = { cwd: app.dir, baseline: 'known.json', only: 'text' };
    expect(await auditPlain(page, { ...options, updateBaseline: true })).toMatchObject({
      ok: true,
      baseline: { added: 1 },
    });
    const result = await auditPlain(page, { ...options, viewport: ['375x667', '800x600'], report: 'report.html' });
    expect(result).toMatchObject({
      findings: [{ examples: [{ viewport: '375x667' }] }],
      pages: [{ viewport: '375x667' }, { viewport: '800x600' }],
      undecided: [{ viewport: '375x667' }, { viewport: '800x600' }],
      baseline: { known: 1, mended: 0 },
    });
    expect([wordsIn(result.findings), page.viewportSize()]).toEqual([['Narrow\u202e'], { width: 900, height: 600 }]);
    expect(app.read('report.html')).toContain('<q>Narrow\\u202e</q>');
    await expect(auditPlain(page, { only: 'border', controls: false })).rejects.toThrow('only text');
  });

  test('calls a crashed tab that', async () => {
    const page = await newPage();
    await page.setContent(pageOf('<p>Row</p>'.repeat(2000)));
    const protocol = await page.context().newCDPSession(page);
    const crashing = page.waitForFunction('document.adoptedStyleSheets.length').then(() => protocol.send('Page.crash'));
    crashing.catch(() => {});
    await expect(auditPlain(page)).rejects.toThrow('Its tab has crashed');
  });
});
