import type { ErrorPayload, Logger, Plugin, ViteDevServer } from 'vite';
import { findConfig } from './load/find.js';
import { isError, problemLines } from './problems/problem.js';
import { buildProject, hasErrors, type Project } from './project/project.js';
import { ProjectWatcher } from './project/watch.js';

export interface PaletteLabOptions {
  /** The config file, relative to Vite's root. Default: the `.palette-lab.*` that is found from there. */
  readonly config?: string;
  /** Also replaces files that Palette Lab did not write. */
  readonly force?: boolean;
}

const NAME = 'palette-lab';

function logWarnings({ problems }: Project, logger: Logger): void {
  for (const line of problemLines(problems, 'warning')) logger.warn(`[${NAME}] ${line}`);
}

function toOverlay({ problems }: Project): ErrorPayload | undefined {
  const first = problems.find(isError);
  if (!first) return undefined;
  const message = problemLines(problems, 'error').join('\n');
  const loc = first.line === undefined ? undefined : { file: first.file, line: first.line, column: first.column ?? 1 };
  return { type: 'error', err: { message, stack: first.stack ?? '', plugin: NAME, id: first.file, loc } };
}

/** Keeps the outputs current while a dev server runs. Vite sees them change, and hot-updates what imports them. */
function watchFor(server: ViteDevServer, file: string, force?: boolean): Promise<ProjectWatcher> {
  const { logger } = server.config;
  let overlay: ErrorPayload | undefined;
  // An update closes the overlay. Vite reloads the page if that happens on its first update, so it gets an empty one early.
  const send = (): void => {
    server.ws.send({ type: 'update', updates: [] });
    if (overlay) server.ws.send(overlay);
  };
  server.ws.on('connection', send);
  return ProjectWatcher.start(file, { force, poll: server.config.server.watch?.usePolling }, (project) => {
    const shown = overlay;
    overlay = toOverlay(project);
    logWarnings(project, logger);
    if (overlay) logger.error(`[${NAME}] ${overlay.err.message}`);
    if (overlay || shown) send();
  });
}

/** A Vite plugin that writes the palette's outputs before Vite reads them, and again whenever the config is saved. */
export function paletteLab({ config, force }: PaletteLabOptions = {}): Plugin {
  let file = '';
  let logger: Logger;
  let serving = false;
  // A restart starts the new server before it closes the old one, so the watchers end in the order they began.
  const watchers: ProjectWatcher[] = [];
  return {
    name: NAME,
    enforce: 'pre',
    configResolved(resolved) {
      file = findConfig({ config, cwd: resolved.root });
      logger = resolved.logger;
      serving = resolved.command === 'serve';
    },
    async configureServer(server) {
      watchers.push(await watchFor(server, file, force));
    },
    async buildStart() {
      if (serving) return;
      const project = await buildProject(file, force);
      for (const [input, bytes] of project.inputs) if (bytes) this.addWatchFile(input);
      logWarnings(project, logger);
      if (hasErrors(project)) this.error(problemLines(project.problems, 'error').join('\n'));
    },
    async buildEnd() {
      await watchers.shift()?.close();
    },
  };
}

export default paletteLab;
