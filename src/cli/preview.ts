import { existsSync } from 'node:fs';
import { parsePreviewUrl } from '../config/preview-url.js';
import { DEFAULT_SETTINGS } from '../config/read-settings.js';
import { findConfig } from '../load/find.js';
import { describeSystemError } from '../problems/system-error.js';
import { ProjectWatcher } from '../project/watch.js';
import { Hub } from '../server/hub.js';
import { proxyOf } from '../server/proxy.js';
import { servePreview } from '../server/server.js';
import { configPlace } from '../setup/new-config.js';
import type { Invocation } from './arguments.js';
import { keepWatching, printBuild, refusesToStart } from './build.js';
import { print, printError, styled } from './terminal.js';
import { writeStarter } from './write-config.js';

const DEFAULT_PORT = 3330;
const PORTS_TO_TRY = 100;

async function openBrowser(url: string): Promise<void> {
  // The URL is on the screen, so a machine with no browser loses nothing.
  const { default: open } = await import('open');
  const child = await open(url).catch(() => undefined);
  child?.on('error', () => {});
}

function describeListenError(error: unknown, port: number, host = 'loopback'): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EADDRINUSE') return `Port ${port} is in use. Choose another with --port.`;
  if (code === 'EACCES') return `Port ${port} needs more rights than plab has. Choose another with --port.`;
  const foreign = code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN';
  return `Cannot listen on ${host}, port ${port}: ${foreign ? 'it is no address of this machine' : describeSystemError(error)}.`;
}

export async function preview({ flags, program }: Invocation): Promise<number | undefined> {
  // Beside an app, the starter would be of no use, and `plab init COLOR` is the way to begin.
  const file = program ? findConfig(flags) : configPlace(flags);
  // A mistyped --config is reported as missing, not answered with a new file.
  if (flags.config === undefined && !existsSync(file)) writeStarter(file);

  const hub = new Hub(
    file,
    () => watcher.refresh(),
    (config, source) => watcher.load(config, source),
  );
  const watcher: ProjectWatcher = await ProjectWatcher.start(file, flags, (project) => {
    hub.show(project);
    printBuild(project);
  });
  if (!existsSync(file) || refusesToStart(watcher, program)) return 1;

  const { previewUrl } = watcher.project.definition?.settings ?? DEFAULT_SETTINGS;
  const { hostname, port = DEFAULT_PORT } = parsePreviewUrl(previewUrl) as { hostname: string; port?: number };
  const place = flags.port === undefined ? { port, tries: PORTS_TO_TRY } : { port: Number(flags.port), tries: 1 };
  const options = { hostname, ...place, host: flags.host, proxy: proxyOf(previewUrl) };
  try {
    const { url, proxyUrl, open } = await servePreview(hub, options);
    print(`Preview at ${styled('bold', url)}`);
    if (proxyUrl) print(`Also at ${styled('bold', proxyUrl)} if your proxy leads to the address above.`);
    if (open) print('The page is open to the network, so it cannot save to the config.');
    if (!flags['no-open'] && !process.env.CI && process.stdout.isTTY) void openBrowser(url);
  } catch (error) {
    printError(describeListenError(error, options.port, flags.host));
    return 1;
  }
  return keepWatching(watcher, program);
}
