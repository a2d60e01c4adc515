// Builds `dist/`: the command, the library, the preview page, the types, and the licenses of what is bundled.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'rolldown';
import { slim } from './slim.mjs';

const STYLESHEETS = [
  'base',
  'toolbar',
  'grid',
  'tiles',
  'tuner',
  'ui-tuner',
  'inspector',
  'themes',
  'roles',
  'screen',
  'stage',
  'notices',
];

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Imports `file?raw` as text, as Vitest does. */
const rawImports = {
  name: 'raw',
  resolveId: (id, importer) => (id.endsWith('?raw') ? path.resolve(path.dirname(importer), id) : null),
  load(id) {
    if (!id.endsWith('?raw')) return null;
    return { code: `export default ${JSON.stringify(readFileSync(id.slice(0, -4), 'utf8'))};`, moduleType: 'js' };
  },
};

/**
 * The parsers would be most of the code to start up, and a plain config needs none. So each is a CommonJS file of its
 * own, which the first call of one of its functions loads.
 */
const PARSERS = {
  'src/color/parse/css-syntax.ts': ['parseColorSyntax'],
  'src/load/source/parse-javascript.ts': ['parseJavaScript', 'parseJsonSource'],
  'src/load/source/parse-typescript.ts': ['parseTypeScript'],
  'src/load/modules/strip-types.ts': ['stripTypes'],
  'src/import/tokens/read-tokens.ts': ['readTokens'],
};

const bundleOf = (file) => `./${path.parse(file).name}.cjs`;

const lazy = (files, commonJs = false) => ({
  name: 'lazy-parsers',
  resolveId: (id) => (files.some((file) => bundleOf(file) === id) ? { id, external: true } : null),
  load(id) {
    const file = files.find((candidate) => path.resolve(candidate) === id);
    if (!file) return null;
    return [
      commonJs ? '' : "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
      `let loaded; const load = () => (loaded ??= require('${bundleOf(file)}'));`,
      ...PARSERS[file].map((name) => `export const ${name} = (...args) => load().${name}(...args);`),
    ].join('\n');
  },
});

/** One character outside ASCII makes V8 hold a whole file as UTF-16, which is slower to read and to parse. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, bundle) {
    const toEscape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle)) chunk.code = chunk.code.replace(/[\u0080-\uffff]/g, toEscape);
  },
};

/** What is not in `dependencies` goes into the bundles. */
const forNode = {
  platform: 'node',
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
    (name) => new RegExp(`^${name}(?:/|$)`),
  ),
  transform: { target: 'node20.19', define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } },
  plugins: [rawImports],
};

function bundledLicenses(results) {
  const modules = results.flatMap(({ output }) => output.flatMap((chunk) => chunk.moduleIds ?? []));
  const folderOf = (id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [];
  const notices = [...new Set(modules.flatMap(folderOf))].sort().map((folder) => {
    const license = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(path.join(folder, license), 'utf8').trim()}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

function buildTypes() {
  const tsc = path.join(path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig/types.json'], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  // Start-up is most of a build's time. So the command is CommonJS, which spares it Node's module loader, and all that
  // `plab build` needs is one minified file.
  build({
    ...forNode,
    input: 'src/cli.ts',
    plugins: [rawImports, lazy(Object.keys(PARSERS), true), asciiOnly],
    preserveEntrySignatures: false,
    output: {
      dir: 'dist',
      format: 'cjs',
      minify: true,
      entryFileNames: 'cli-main.cjs',
      chunkFileNames: 'cli-[name].cjs',
      codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
    },
  }),
  build({
    ...forNode,
    input: 'src/load/runner/child.ts',
    plugins: [rawImports, lazy(Object.keys(PARSERS), true)],
    output: { file: 'dist/runner.cjs', format: 'cjs', minify: true },
  }),
  ...Object.keys(PARSERS).map((input) =>
    build({
      ...forNode,
      input,
      plugins: [
        lazy(
          Object.keys(PARSERS).filter((file) => file !== input),
          true,
        ),
        asciiOnly,
      ],
      output: { file: path.join('dist', bundleOf(input)), format: 'cjs', minify: true },
    }),
  ),
  build({
    ...forNode,
    input: ['src/index.ts', 'src/core.ts', 'src/vite.ts', 'src/sass.ts'],
    // An app may bundle `createPalette`, and its bundler would not find a parser that is loaded by its path.
    plugins: [rawImports, slim, lazy(Object.keys(PARSERS).filter((file) => !file.startsWith('src/color/')))],
    output: {
      dir: 'dist',
      chunkFileNames: 'lib-[name].js',
      comments: false,
      minify: { mangle: false, codegen: { removeWhitespace: false } },
    },
  }),
  build({ input: 'src/preview/page/page.tsx', output: { dir: 'dist/page', minify: true } }),
]);
const hashOf = (file) =>
  createHash('sha256')
    .update(readFileSync(`dist/${file}`))
    .digest('hex')
    .slice(0, 20);
const hashes = ['./cli-main.cjs', ...Object.keys(PARSERS).map(bundleOf)].map((file) => [file, hashOf(file)]);
await build({
  ...forNode,
  input: 'src/start.ts',
  transform: { ...forNode.transform, define: { BUNDLE_HASHES: JSON.stringify(Object.fromEntries(hashes)) } },
  output: { file: 'dist/cli.cjs', format: 'cjs', minify: true },
});
const css = STYLESHEETS.map((name) => readFileSync(`templates/page/${name}.css`, 'utf8'));
writeFileSync('dist/page/page.css', css.join('\n'));
for (const name of ['index.html', 'icon.svg']) cpSync(`templates/page/${name}`, `dist/page/${name}`);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', bundledLicenses(results));
if (!process.argv.includes('--no-types')) buildTypes();
