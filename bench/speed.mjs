// `npm run bench [-- PART...]`: the speed of the packed package. Each figure is the median of ratios between runs that
// alternate. NODE_20 and NODE_24 may name a `node` of that version, for the rows that need one.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { measureAudit } from './audit.mjs';
import { coreSize } from './core-size.mjs';
import { CONFIGS, colorAt, env, installPackage, makeProject } from './fixtures.mjs';
import { measureInitFrom } from './from-stylesheets.mjs';
import { compareCounts, countInstructions, hasValgrind } from './instructions.mjs';
import { measureMath } from './math.mjs';
import { measureRecolor } from './recolor.mjs';
import { measureAppDrag, measureRepaints } from './repaint.mjs';
import { leonardoRamp, materialRamp, materialSchemes } from './rivals.mjs';
import { makeStyleDictionaryProject, STYLE_DICTIONARY } from './style-dictionary.mjs';
import { compare, timed } from './timing.mjs';
import { measureTokens } from './tokens.mjs';

function row(work, { ratio, subject, baseline }, ceiling, unit = 'ms') {
  const medians = `${subject.toFixed(0)} ${unit} against ${baseline.toFixed(0)} ${unit}`;
  const target = ceiling ? `${ceiling}×${ratio > ceiling ? ', missed' : ''}` : '';
  console.log(`| ${work} | ${ratio.toFixed(ratio < 0.1 ? 3 : 2)}× | ${medians} | ${target} |`);
}

function run(node, args, cwd) {
  const result = spawnSync(node, args, { cwd, env, encoding: 'utf8' });
  if (result.status !== 0) throw result.error ?? new Error(result.stderr);
  return result.stdout;
}

function nodeOfVersion(major) {
  if (process.version.startsWith(`v${major}.`)) return process.execPath;
  return process.env[`NODE_${major}`];
}

function bytesIn(folder) {
  const stats = readdirSync(folder, { recursive: true }).map((file) => statSync(path.join(folder, file)));
  return stats.reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0);
}

const projectOf = (name) => makeProject(root, name, Object.fromEntries([CONFIGS[name]]));
const bareStart = (node = process.execPath) => timed(() => run(node, ['-e', '']));

const importLibrary = () => import(pathToFileURL(path.join(path.dirname(bin), 'index.js')));

/** Gives `measure` a project with no outputs each time, so that the build has to write them. */
function fromScratch(cwd, measure) {
  return (...args) => {
    rmSync(path.join(cwd, 'src'), { recursive: true, force: true });
    return measure(cwd, ...args);
  };
}

function builder(name, node = process.execPath) {
  return fromScratch(
    projectOf(name),
    timed((cwd) => run(node, [bin, 'build'], cwd)),
  );
}

/** Times Style Dictionary on the swatches that a CommonJS config makes. */
async function styleDictionaryBuilder(name) {
  const { createPalette, toTokens } = await importLibrary();
  const config = createRequire(import.meta.url)(path.join(projectOf(name), CONFIGS[name][0]));
  const [{ text }] = toTokens(createPalette(config));
  const project = makeStyleDictionaryProject(root, `style-dictionary-${name}`, text);
  return fromScratch(
    project,
    timed((cwd) => run(process.execPath, [STYLE_DICTIONARY.bin, 'build'], cwd)),
  );
}

const PARTS = {
  async start() {
    for (const [major, ceiling] of Object.entries({ 20: 1.8, 24: 1.3 })) {
      const node = nodeOfVersion(major);
      if (!node) {
        console.error(`There is no row for Node ${major}. Set NODE_${major} to the path of its \`node\`.`);
        continue;
      }
      const work = `The plainest \`plab build\` on Node ${run(node, ['--version']).trim()}, against \`node -e ""\``;
      row(work, await compare(builder('plain', node), bareStart(node), 41), ceiling);
    }
  },
  instructions() {
    if (!hasValgrind()) return console.error('There is no row for instructions. Install valgrind.');
    const emptyProject = makeProject(root, 'empty', { 'empty.cjs': '' });
    const empty = (seed) => countInstructions(['empty.cjs'], emptyProject, seed);
    const plain = fromScratch(projectOf('plain'), (cwd, seed) => countInstructions([bin, 'build'], cwd, seed));
    row(
      'The plainest `plab build` in instructions, against an empty script',
      compareCounts(plain, empty),
      2.6,
      'million',
    );
  },
  async 'style-dictionary'() {
    const [plain, large] = [await styleDictionaryBuilder('plain'), await styleDictionaryBuilder('large')];
    const work = `The plainest build, against Style Dictionary ${STYLE_DICTIONARY.version} on the same swatches`;
    row(work, await compare(builder('plain'), plain, 11));
    row('The same with 1,200 colors', await compare(builder('large'), large, 3));
  },
  async configs() {
    const plain = builder('plain');
    row('With one warning, against the plainest', await compare(builder('warning'), plain, 31), 1.3);
    row('ESM, against the plainest', await compare(builder('esm'), plain, 31), 1.3);
    const typescript = await compare(builder('typescript'), plain, 31);
    row('TypeScript with `defineConfig` and an `oklch()` color, against the plainest', typescript, 1.7);
    row('A `ui` config, against the plainest', await compare(builder('ui'), plain, 31), 1.5);
    row('1,200 colors with 3 warnings, against `node -e ""`', await compare(builder('large'), bareStart(), 21), 5);
  },
  async growth() {
    row('12,000 colors against 1,200', await compare(builder('huge'), builder('large'), 7), 10);
    row('200 brands against 20, with every output', await compare(builder('manyBrands'), builder('someBrands'), 7), 10);
    const written = (name) => () => bytesIn(path.join(root, name, 'src')) / 1000;
    row('The same, in bytes written', await compare(written('manyBrands'), written('someBrands'), 1), 10, 'kB');
    row('`plab init --from` on 10,000 variables, against 1,000', await measureInitFrom(installed), 10);
    row('`plab build` from 10,000 design tokens, against 1,000', await measureTokens(installed), 10);
  },
  async repaint() {
    const { small, typescript, large, drag, dragBrands } = await measureRepaints(installed);
    row('Save to repaint, 12 colors, against Vite updating a CSS file', small, 2);
    row('The same from a TypeScript config that imports a package', typescript, 2);
    row('Save to repaint, one color of 1,200, against 12 colors', large, 10);
    row('A step of dragging the brand, to the screen, against that repaint of 12 colors', drag, 2);
    row('The same with 20 brands', dragBrands, 2);
  },
  async app() {
    const work = 'A step of dragging the brand, to the app inside Vite, against the repaint of 12 colors';
    row(work, await measureAppDrag(installed), 2);
  },
  async library() {
    const { createPalette } = await importLibrary();
    const bases = Array.from({ length: 1000 }, (_, index) => colorAt(index));
    const palette = Object.fromEntries(bases.map((base, index) => [`c${index}`, { base, scale: true }]));
    const scales = timed(() => createPalette({ palette }));
    const [material, leonardo] = [materialRamp, leonardoRamp].map((ramp) => timed(() => bases.map(ramp)));
    row("1,000 scales in process, against Material's `TonalPalette`", await compare(scales, material, 15), 2);
    row('The same, against Leonardo', await compare(scales, leonardo, 1), 1);

    const some = bases.slice(0, 100);
    const themes = timed(() => some.map((ui) => createPalette({ ui })));
    const schemes = timed(() => some.map(materialSchemes));
    row("Four themes from each of 100 colors, against Material's four schemes", await compare(themes, schemes, 7), 0.5);
  },
  async audit() {
    for (const { work, ceiling, unit, ...figures } of await measureAudit(installed)) row(work, figures, ceiling, unit);
  },
  async recolor() {
    for (const { work, ceiling, unit, ...figures } of await measureRecolor(installed))
      row(work, figures, ceiling, unit);
  },
  async size() {
    const probe = path.join(root, 'peak.cjs');
    writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
    rmSync(path.join(projectOf('huge'), 'src'), { recursive: true, force: true });
    const peak = run(process.execPath, ['--require', probe, bin, 'build'], projectOf('huge')).trim().split('\n').at(-1);
    console.log(`\nPeak memory at 12,000 colors: ${Math.round((peak * 1024) / 1e6)} MB (target: 400 MB).`);
    const [all, own] = ['', 'palette-lab'].map((name) =>
      (bytesIn(path.join(root, 'node_modules', name)) / 1e6).toFixed(1),
    );
    console.log(`Installed size: ${all} MB (target: 10 MB), of which ${own} MB is the package itself.`);
    const [whole, some] = [await coreSize(root, '*'), await coreSize(root, '{ createPalette, toCss }')];
    const target = (size) => `${size.toFixed(1)} kB (target: 100 kB${size > 100 ? ', missed' : ''})`;
    console.log(`\`palette-lab/core\`, minified by Rolldown and gzipped: ${target(whole)}.`);
    console.log(`Its \`createPalette\` and \`toCss\` alone: ${target(some)}.`);
  },
  async math() {
    console.log('\n| Our own math | Work | With colorjs.io | Medians | Core, gzipped | Lines of CSS that change |');
    console.log('|---|---|---|---|---|---|');
    for (const { piece, work, ratio, subject, baseline, addedBytes, changedLines } of await measureMath()) {
      const medians = `${subject.toFixed(0)} ms against ${baseline.toFixed(0)} ms`;
      const added = `${addedBytes < 0 ? '−' : '+'}${Math.abs(addedBytes / 1000).toFixed(1)} kB`;
      console.log(`| ${piece} | ${work} | ${ratio.toFixed(2)}× | ${medians} | ${added} | ${changedLines} |`);
    }
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!chosen.every((name) => Object.hasOwn(PARTS, name)))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);

const installed = installPackage();
const { root, bin } = installed;
try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, ${process.platform}, Node ${process.version}\n`);
  console.log('| Work | Ratio | Medians | Target |\n|---|---|---|---|');
  for (const name of chosen) await PARTS[name]();
} finally {
  rmSync(root, { recursive: true, force: true });
}
