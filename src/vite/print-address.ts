// Tells the user where the page is, once that is known.
import type { IncomingMessage } from 'node:http';
import { styleText } from 'node:util';
import type { ViteDevServer } from 'vite';
import type { Access } from '../server/page-routes.js';
import { appHomeOf, pageUnder } from './app-base.js';
import { hostOf, isSecure } from './page-access.js';

/** How long a framework is given to have Vite print its addresses, before ours is printed alone. */
const BANNER_MS = 500;

function print({ config }: ViteDevServer, origin: string, base: string): void {
  const url = `${origin}${pageUnder(base)}/`;
  config.logger.info(`  ${styleText('green', '➜')}  ${styleText('bold', 'Palette')}: ${styleText('cyan', url)}`);
}

/** Under Vite's own addresses. Astro prints those in its own way, without `printUrls`. */
function printWithVite(server: ViteDevServer): void {
  let timer: NodeJS.Timeout | undefined;
  const printOurs = (): void => {
    clearTimeout(timer);
    const { local = [], network = [] } = server.resolvedUrls ?? {};
    const appUrl = local[0] ?? network[0];
    if (appUrl) print(server, new URL(appUrl).origin, appHomeOf(server) ?? '/');
  };
  const { printUrls } = server;
  server.printUrls = (): void => {
    printUrls.call(server);
    printOurs();
  };
  server.httpServer?.once('listening', () => {
    timer = setTimeout(printOurs, BANNER_MS).unref();
  });
}

/** In middleware mode Vite has no address. The first page of the app that is passed to it shows one that leads here. */
function printAtFirstRequest(server: ViteDevServer, accessOf: (request: IncomingMessage) => Access): void {
  let isPrinted = false;
  server.middlewares.use((request, _response, next) => {
    const { base } = server.config;
    const path = request.url ?? '';
    const isForPage = request.headers.accept?.includes('text/html');
    // Where Vite is mounted under a path of the other server, the page's own links would miss it.
    const isMounted = path !== request.originalUrl;
    if (!isPrinted && isForPage && !isMounted && !accessOf(request).forbidden) {
      isPrinted = true;
      const origin = `${isSecure(request) ? 'https' : 'http'}://${hostOf(request)}`;
      print(server, origin, path.startsWith(base) ? base : '/');
    }
    next();
  });
}

export function printAddress(server: ViteDevServer, accessOf: (request: IncomingMessage) => Access): void {
  if (server.httpServer) printWithVite(server);
  else printAtFirstRequest(server, accessOf);
}
