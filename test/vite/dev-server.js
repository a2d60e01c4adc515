// A project with the plugin, and its dev server. No test may listen beyond loopback.
import { stripVTControlCharacters } from 'node:util';
import paletteLab from 'palette-lab/vite';
import { createLogger, createServer } from 'vite';
import { onTestFinished } from 'vitest';
import { CONFIG, project } from '../support/project.js';

export const configText = (exported) => `module.exports = ${JSON.stringify(exported, null, 2)};\n`;

/** `printed` collects what Vite logs. In middleware mode there is no `origin`. */
export async function devServer(exported, files, { plugins = [], server: serverOptions, ...options } = {}) {
  const app = project({ [CONFIG]: configText(exported), ...files });
  const printed = [];
  const server = await createServer({
    root: app.dir,
    configFile: false,
    customLogger: { ...createLogger('silent'), info: (line) => printed.push(stripVTControlCharacters(line)) },
    plugins: [paletteLab(), ...plugins],
    server: { port: 0, host: '127.0.0.1', ...serverOptions },
    ...options,
  });
  onTestFinished(() => server.close());
  if (!server.httpServer) return { app, server, printed };
  await server.listen();
  return { app, server, printed, origin: new URL(server.resolvedUrls.local[0]).origin };
}
