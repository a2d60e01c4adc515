// Builds `dist/`: the command, the library, the preview page, the types, and the licenses of what is bundled.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { thirdPartyLicenses } from './licenses.mjs';
import { rawImports } from './raw-imports.mjs';
import { strippedImports } from './stripped-imports.mjs';

/** The files in `templates/page/` that make up `page.css`, in the order of the cascade. */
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
  'app-view',
  'notices',
];

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/**
 * The parsers would be most of the code to load at start-up, and a plain config needs none. `import()` cannot put them
 * off, since a config must also load synchronously, for Sass. So each is a CommonJS file of its own, which is loaded
 * when one of the functions listed here is first called.
 */
const PARSERS = {
  'src/color/parse/css-syntax.ts': ['parseColorSyntax'],
  'src/load/source/parse-javascript.ts': ['parseJavaScript', 'parseJsonSource'],
  'src/load/source/parse-typescript.ts': ['parseTypeScript'],
  'src/load/modules/strip-types.ts': ['stripTypes'],
  'src/css/parse/grammar.ts': ['breaksGrammar'],
  'src/import/tokens/read-tokens.ts': ['readTokens'],
};

const bundleOf = (file) => `./${path.parse(file).name}.cjs`;

/** In place of each parser that `isDeferred` picks, bundles functions that load its file and pass the call on. */
function deferParsers(isDeferred) {
  const files = Object.keys(PARSERS).filter(isDeferred);
  return {
    name: 'defer-parsers',
    load(id) {
      const file = files.find((candidate) => path.resolve(candidate) === id);
      if (!file) return null;
      const passOn = (name) => `export const ${name} = (...args) => load().${name}(...args);`;
      return [
        "import { createRequire } from 'node:module';",
        `let loaded; const load = () => (loaded ??= createRequire(import.meta.url)('${bundleOf(file)}'));`,
        ...PARSERS[file].map(passOn),
      ].join('\n');
    },
  };
}

/** What is not in `dependencies` goes into the bundles. */
const forNode = {
  platform: 'node',
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map(
    (name) => new RegExp(`^${name}(?:/|$)`),
  ),
  transform: { target: 'node20.19', define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } },
};

/** Start-up is most of a build's time, and Node loads CommonJS that is minified and all ASCII the fastest. */
function buildCommonJs(input, output) {
  return build({
    ...forNode,
    // The PostCSS plugin cannot wait for the `import()` of `ui`, and so has that code from the start.
    checks: { ineffectiveDynamicImport: input !== 'src/postcss.ts' },
    input,
    plugins: [rawImports, strippedImports, deferParsers((file) => file !== input)],
    output: { format: 'cjs', minify: true, charset: 'ascii', ...output },
  });
}

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  buildCommonJs('src/start.ts', {
    dir: 'dist',
    entryFileNames: 'cli.cjs',
    chunkFileNames: ({ name }) => `cli-${name === 'cli' ? 'main' : name}.cjs`,
  }),
  buildCommonJs('src/load/runner/config-process.ts', { file: 'dist/runner.cjs' }),
  buildCommonJs('src/cli/beside/guard.ts', { file: 'dist/guard.cjs' }),
  buildCommonJs('src/postcss.ts', {
    dir: 'dist',
    entryFileNames: 'postcss.cjs',
    chunkFileNames: 'postcss-[name].cjs',
    exports: 'named',
    // Next.js and postcss-load-config call what `require` gives, so that has to be the plugin itself.
    postFooter: ({ isEntry }) => (isEntry ? 'module.exports = Object.assign(exports.default, exports);' : ''),
  }),
  ...Object.keys(PARSERS).map((input) => buildCommonJs(input, { file: path.join('dist', bundleOf(input)) })),
  build({
    ...forNode,
    input: ['src/index.ts', 'src/core.ts', 'src/vite.ts', 'src/postcss.ts', 'src/sass.ts', 'src/playwright.ts'],
    // An app may bundle `createPalette`, and its bundler would not find a parser that is loaded by its path.
    plugins: [rawImports, strippedImports, deferParsers((file) => !file.startsWith('src/color/'))],
    output: {
      dir: 'dist',
      chunkFileNames: 'lib-[name].js',
      // A bundler drops whole files most surely. So an app that imports its config gets `defineConfig` and no color math.
      codeSplitting: { groups: [{ name: 'define-config', test: /public-types\.ts$/ }] },
      comments: false,
      minify: { mangle: false, codegen: { removeWhitespace: false } },
    },
  }),
  build({ input: 'src/preview/page/page.tsx', output: { dir: 'dist/page', minify: true } }),
  build({ input: 'src/audit/in-page/probe.ts', output: { dir: 'dist/audit', format: 'iife', name: 'audit' } }),
]);
const css = STYLESHEETS.map((name) => readFileSync(`templates/page/${name}.css`, 'utf8'));
writeFileSync('dist/page/page.css', css.join('\n'));
for (const name of ['index.html', 'icon.svg']) cpSync(`templates/page/${name}`, `dist/page/${name}`);
const bundled = results.flatMap(({ output }) => output.flatMap((chunk) => chunk.moduleIds ?? []));
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', thirdPartyLicenses(bundled));
if (!process.argv.includes('--no-types')) {
  const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));
  execFileSync(process.execPath, [tsc, '--project', 'tsconfig/types.json'], { stdio: 'inherit' });
  cpSync('templates/postcss.d.cts', 'dist/types/postcss.d.cts');
}
