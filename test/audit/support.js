import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { audit } from '../../dist/playwright.js';
import { newPage } from '../support/browser.js';
import { CONFIG, project } from '../support/project.js';

export const pageOf = (body, head = '') =>
  `<!doctype html><meta charset="utf-8"><style>body { font: 16px sans-serif }</style>${head}<body>${body}`;

/** A server on loopback. A route is the text of a page, or a function that answers the request. */
export async function serve(routes) {
  const server = createServer((request, response) => {
    const route = routes[request.url];
    if (typeof route === 'function') return route(response);
    response.writeHead(route ? 200 : 404, { 'content-type': 'text/html' }).end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** The address of a server that has just been stopped. */
export async function closedAddress() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return `http://127.0.0.1:${port}/`;
}

export async function open(body, options = {}) {
  const page = await newPage({ viewport: { width: 900, height: 600 }, ...options });
  await page.setContent(pageOf(body));
  return page;
}

/** Audits a page in the light scheme, with no config. */
export function auditPlain(page, options = {}) {
  return audit(page, { cwd: project().dir, theme: 'light', ...options });
}

/** A project that has been built from a config. */
export function built(config) {
  const app = project({ [CONFIG]: `module.exports = ${JSON.stringify(config)}` });
  const { status, stderr } = app.run(['build']);
  if (status !== 0) throw new Error(stderr);
  return app;
}

/** The words of every example, sorted. */
export const wordsIn = (findings) => findings.flatMap(({ examples }) => examples.map(({ text }) => text)).sort();

/** Runs the command without blocking, since the test's own server has to answer it. */
export async function runAudit(app, args, env) {
  const running = app.start(['audit', ...args], [], env);
  const [status] = await once(running.child, 'close');
  return { status, stdout: running.stdout, stderr: running.stderr };
}
