import { readFile } from 'node:fs/promises';
import path from 'node:path';

/** Lets esbuild import `file?raw` as text, as Vitest does. */
const rawImports = {
  name: 'raw',
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path: file, resolveDir }) => ({
      path: path.relative('.', path.resolve(resolveDir, file.replace(/\?raw$/, ''))),
      namespace: 'raw',
    }));
    build.onLoad({ filter: /./, namespace: 'raw' }, async ({ path: file }) => ({
      contents: await readFile(file, 'utf8'),
      loader: 'text',
    }));
  },
};

const manifest = JSON.parse(await readFile(new URL('../package.json', import.meta.url), 'utf8'));

/** esbuild options for source that runs in Node. What is not in `dependencies` goes into the bundle. */
export const nodeOptions = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  plugins: [rawImports],
};
