// `npm run bench`: the speed of the packed package. Each figure is the median of ratios between runs that alternate.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { CONFIGS, colorAt, env, installPackage, makeProject, median } from './fixtures.mjs';
import { measureInitFrom } from './from-stylesheets.mjs';
import { measureMath } from './math.mjs';
import { measureRepaints } from './repaint.mjs';
import { leonardoRamp, materialRamp, materialSchemes } from './rivals.mjs';
import { measureTokens } from './tokens.mjs';

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Both arguments give a time in milliseconds. The first round only warms up. */
function compare(subject, baseline, rounds) {
  const pairs = Array.from({ length: rounds + 1 }, () => [subject(), baseline()]).slice(1);
  return {
    ratio: median(pairs.map(([a, b]) => a / b)),
    ms: median(pairs.map(([a]) => a)),
    baseline: median(pairs.map(([, b]) => b)),
  };
}

function row(work, { ratio, ms, baseline }, target = '', unit = 'ms') {
  console.log(
    `| ${work} | ${ratio.toFixed(ratio < 0.1 ? 3 : 2)}× | ${ms.toFixed(0)} ${unit} against ${baseline.toFixed(0)} ${unit} | ${target} |`,
  );
}

function node(args, cwd, moreEnv) {
  const result = spawnSync(process.execPath, args, { cwd, env: { ...env, ...moreEnv }, encoding: 'utf8' });
  if (result.status !== 0) throw new Error(result.stderr);
  return result.stdout;
}

function bytesIn(folder) {
  const stats = readdirSync(folder, { recursive: true }).map((file) => statSync(path.join(folder, file)));
  return stats.reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0);
}

const sizeOf = (folder) => `${(bytesIn(folder) / 1e6).toFixed(1)} MB`;

const installed = installPackage();
const { root, bin } = installed;

/** Times a build that has to write its output. */
function builder(name, moreEnv) {
  const [file, text] = CONFIGS[name];
  const cwd = makeProject(root, name, { [file]: text });
  return () => {
    rmSync(path.join(cwd, 'src'), { recursive: true, force: true });
    return time(() => node([bin, 'build'], cwd, moreEnv));
  };
}

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, ${process.platform}, Node ${process.version}\n`);
  console.log('| Work | Ratio | Medians | Target |\n|---|---|---|---|');
  const bare = () => time(() => node(['-e', '']));
  const plain = builder('plain');
  row('The plainest `plab build`, against `node -e ""`', compare(plain, bare, 41), '1.7×');
  row('With one warning, against the plainest', compare(builder('warning'), plain, 31), '1.3×');
  row('ESM, against the plainest', compare(builder('esm'), plain, 31), '1.3×');
  const typescript = compare(builder('typescript'), plain, 31);
  row('TypeScript with `defineConfig` and an `oklch()` color, against the plainest', typescript, '1.7×');
  row('A `ui` config, against the plainest', compare(builder('ui'), plain, 31), '1.5×');
  row('1,200 colors with 3 warnings, against `node -e ""`', compare(builder('large'), bare, 21), '5×');
  row('12,000 colors against 1,200', compare(builder('huge'), builder('large'), 7), '10×');
  row('200 brands against 20, with every output', compare(builder('manyBrands'), builder('someBrands'), 7), '10×');
  const written = (name) => () => bytesIn(path.join(root, name, 'src')) / 1000;
  row('The same, in bytes written', compare(written('manyBrands'), written('someBrands'), 1), '10×', 'kB');
  const uncached = (name) => builder(name, { NODE_DISABLE_COMPILE_CACHE: '1' });
  row('The plainest with no code cache, against `node -e ""`', compare(uncached('plain'), bare, 21));
  row('TypeScript with no code cache, against `node -e ""`', compare(uncached('typescript'), bare, 21));

  for (const figures of [await measureInitFrom(installed), measureTokens(bin)]) row(figures.work, figures, '10×');

  const repaints = await measureRepaints(installed);
  row('Save to repaint, 12 colors, against Vite updating a CSS file', repaints.small, '1.5×');
  row('The same from a TypeScript config that imports a package', repaints.typescript, '1.5×');
  row('Save to repaint, one color of 1,200, against 12 colors', repaints.large, '10×');
  row('A step of dragging the brand, to the screen, against that repaint of 12 colors', repaints.drag, '2×');
  row('The same with 20 brands', repaints.dragBrands, '2×');

  const { createPalette } = await import(pathToFileURL(path.join(path.dirname(bin), 'index.js')));
  const bases = Array.from({ length: 1000 }, (_, index) => colorAt(index));
  const palette = Object.fromEntries(bases.map((base, index) => [`c${index}`, { base, scale: true }]));
  const scales = () => time(() => createPalette({ palette }));
  row(
    "1,000 scales in process, against Material's `TonalPalette`",
    compare(scales, () => time(() => bases.map(materialRamp)), 15),
    '2×',
  );
  row(
    'The same, against Leonardo',
    compare(scales, () => time(() => bases.map(leonardoRamp)), 1),
    '1×',
  );

  const some = bases.slice(0, 100);
  const themes = () => time(() => some.map((ui) => createPalette({ ui })));
  const schemes = () => time(() => some.map(materialSchemes));
  row("Four themes from each of 100 colors, against Material's four schemes", compare(themes, schemes, 7), '2×');

  for (const { work, ...figures } of await measureMath()) row(work, figures);

  const probe = path.join(root, 'peak.cjs');
  writeFileSync(probe, "process.on('exit', () => console.log(process.resourceUsage().maxRSS));");
  rmSync(path.join(root, 'huge/src'), { recursive: true });
  const peak = Number(node(['--require', probe, bin, 'build'], path.join(root, 'huge')).trim().split('\n').at(-1));
  console.log(`\nPeak memory at 12,000 colors: ${Math.round((peak * 1024) / 1e6)} MB (target: 400 MB).`);
  const modules = path.join(root, 'node_modules');
  console.log(
    `Installed size: ${sizeOf(modules)}, of which ${sizeOf(path.join(modules, 'palette-lab'))} is the package itself.`,
  );
} finally {
  rmSync(root, { recursive: true, force: true });
}
