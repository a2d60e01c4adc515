import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { project } from '../support/project.js';
import { sampled, sampleOf, slowTest } from '../support/sweep.js';
import { auditPlain, closedAddress, pageOf, runAudit, serve } from './support.js';

const FAINT = pageOf('<p class="note" style="color: #999">Faint</p><p>Fine</p>');
const LIGHT = ['--theme', 'light'];

test.each([
  [[], 'needs a page'],
  [['a.html', '--report', 'a.css'], 'ends in .html'],
  [['a.html', '--theme', 'drak'], 'no theme'],
  [['a.html', '--brand', 'sun'], 'no brand'],
  [['a.html', '--only', 'txet'], "Did you mean 'text'?"],
  [['a.html', '--viewport', '375'], 'as in 375x667'],
  [['a.html', '--update-baseline'], 'goes with --baseline'],
  [['a.html', '--max-pages', '0'], 'from 1 up'],
])('plab audit %j is a wrong command line', (args, message) => {
  expect(project().run(['audit', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('with no browser, one line says what to install', () => {
  const { status, stderr } = project({ 'a.html': FAINT }).run(['audit', 'a.html'], { env: { CHROME_PATH: 'nowhere' } });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*Install Chrome, Edge or Chromium.*\n$/)]);
});

test("a report never replaces a page of the user's", () => {
  const app = project({ 'a.html': FAINT });
  expect(app.run(['audit', 'a.html', '--report', 'a.html']).stderr).toContain('Give --report another name');
  expect(app.read('a.html')).toBe(FAINT);
});

describeInBrowser('plab audit', () => {
  test('prints each finding, and exits with 1 only if there is one', async () => {
    const app = project({ 'a.html': FAINT });
    expect(await runAudit(app, ['a.html', ...LIGHT])).toEqual({
      status: 1,
      stderr: '',
      stdout: `error 1 text in light: #999999 on #ffffff has 2.84:1 and needs 4.5:1.
  a.html  <p class="note">  "Faint"
  at a.html:1
  #767676 would pass.
1 page, 1 theme, 2 texts: 1 pair fails
`,
    });
    const ignoring = await runAudit(app, ['a.html', ...LIGHT, '--ignore', '.note']);
    expect(ignoring).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^ok 1 page, 1 theme, 1 text: no pair fails, 1 exempt\n$/),
    });
  });

  test("a file whose stylesheet is linked from the site's root is not measured without it", async () => {
    const app = project({
      'site/a.html': `<link rel="stylesheet" href="/no-such-folder/a.css">${pageOf('<p>Fine</p>')}`,
    });
    const { status, stderr } = await runAudit(app, ['site/a.html', ...LIGHT]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("'/no-such-folder/a.css' was not found")]);
  });

  slowTest('a page that cannot be opened gets one line, and the others go on', async () => {
    const url = await serve({
      '/': FAINT,
      '/private': (response) => response.writeHead(302, { location: '/login' }).end(),
      '/login': pageOf('<input type="password">'),
      '/reset': (response) => response.destroy(),
      // The loop waits for the server in each turn, so that it does not keep a core busy until the audit gives up.
      '/loop': pageOf(`<script>
        const wait = (request) => (request.open('GET', '/slow', false), request.send());
        onload = () => setTimeout(() => { for (;;) wait(new XMLHttpRequest()); }, 200);
      </script>`),
      '/slow': (response) => setTimeout(() => response.end(), 2000),
    });
    const faults = [
      [`${url}/gone`, /404/],
      [`${url}/private`, /redirects to a login/],
      [`${url}/reset`, /cannot open it/],
      ['missing.html', /no such file/],
      [await closedAddress(), /Nothing answers/],
      // This one waits out the audit's time limit, so the sample leaves it out.
      [`${url}/loop`, /not answered/],
    ];
    const tried = sampleOf(faults, faults.length - 1);
    const pages = [...tried.map(([page]) => page), `${url}/`];
    const { status, stdout } = await runAudit(project(), [...pages, ...LIGHT, '--json']);
    const { ok, findings, problems } = JSON.parse(stdout);
    expect([status, ok, findings.length]).toEqual([1, false, 1]);
    expect(problems.map(({ url: page, message }) => [page, message])).toEqual(
      tried.map(([page, pattern]) => [page, expect.stringMatching(pattern)]),
    );
  });

  sampled({ first: 0 }).each([
    ['never settles', 'setInterval(() => { clock.textContent = Date.now() }, 20)', /still changing/],
    [
      'scrolls for ever',
      `const more = () => document.body.insertAdjacentHTML('beforeend', '<p>row</p>'.repeat(60));
      more(); onscroll = () => scrollY + innerHeight * 2 > document.body.scrollHeight && more()`,
      /gets longer/,
    ],
  ])('a page that %s is measured as far as it goes, with a warning', async (_, script, message) => {
    const app = project({ 'a.html': `${FAINT}<p id="clock"></p><script>${script}</script>` });
    const { stdout, stderr } = await runAudit(app, ['a.html', ...LIGHT]);
    expect([stdout, stderr]).toEqual([expect.stringContaining('1 pair fails'), expect.stringMatching(message)]);
  });

  test('it follows no link, and text from the page stays text in the terminal and the report', async () => {
    const words = '<img src=x onerror=alert(1)>\u001b[2J';
    let isFollowed = false;
    const url = await serve({
      '/': pageOf(`<a href="/next" class='"><b>' style="color: #999">${words.replace('<', '&lt;')}</a>`),
      '/next': (response) => {
        isFollowed = true;
        response.end();
      },
    });
    const app = project();
    const { stdout } = await runAudit(app, [url, ...LIGHT, '--report', 'out/report.html']);
    expect([isFollowed, stdout.includes('\u001b')]).toEqual([false, false]);

    const page = await newPage();
    await page.goto(pathToFileURL(app.at('out/report.html')).href);
    expect(await page.textContent('.places')).toContain('<img src=x onerror=alert(1)>');
    expect(await page.$$eval('main img', (all) => all.map(({ naturalWidth }) => naturalWidth))).toEqual([440]);
    expect(await auditPlain(page, { theme: [] })).toMatchObject({
      ok: true,
      findings: [],
      undecided: [],
      problems: [],
    });
  });

  test.runIf(process.platform === 'linux').each(['SIGINT', 'SIGTERM'])('no browser outlives %s', async (signal) => {
    let isAsked = false;
    const url = await serve({
      '/': () => {
        isAsked = true;
      },
    });
    const running = project().start(['audit', url]);
    await expect.poll(() => isAsked, { timeout: 60_000 }).toBe(true);
    const tasks = `/proc/${running.child.pid}/task`;
    const browsers = readdirSync(tasks).flatMap(
      (id) => readFileSync(`${tasks}/${id}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    const isRunning = (id) =>
      readdirSync('/proc').includes(id) && !/\) Z /.test(readFileSync(`/proc/${id}/stat`, 'utf8'));
    expect(browsers.filter(isRunning)).not.toEqual([]);
    running.child.kill(signal);
    await running.exited;
    await expect.poll(() => browsers.filter(isRunning)).toEqual([]);
  });
});
