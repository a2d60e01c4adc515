// Builds `dist/`: the command and the library, the preview page, the types, and the licenses of what is bundled.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { nodeOptions } from './bundler.mjs';

function bundledLicenses(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const license = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(path.join(folder, license), 'utf8').trim()}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

function buildTypes() {
  const tsc = path.join(path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'scripts/tsconfig.types.json'], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
const node = { ...nodeOptions, outdir: 'dist', splitting: true, metafile: true };
const results = await Promise.all([
  // On its own, so that the command shares no chunk with the library and starts from few files.
  build({ ...node, entryPoints: ['src/cli.ts'], chunkNames: 'cli-[name]-[hash]' }),
  build({ ...node, entryPoints: ['src/index.ts', 'src/vite.ts', 'src/sass.ts'], chunkNames: 'lib-[name]-[hash]' }),
  build({
    entryPoints: ['src/page/page.tsx'],
    outdir: 'dist/page',
    bundle: true,
    format: 'esm',
    minify: true,
    metafile: true,
  }),
  build({ entryPoints: ['templates/page/page.css'], outdir: 'dist/page', bundle: true, metafile: true }),
]);
for (const name of ['index.html', 'icon.svg']) cpSync(`templates/page/${name}`, `dist/page/${name}`);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', bundledLicenses(results));
if (!process.argv.includes('--no-types')) buildTypes();
