// What the benchmarks share: the package installed from its tarball, configs of any size, and a median.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Node reads these certificates at every start, which would inflate the baseline and flatter every ratio. */
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Packs this repository and installs it in a new folder. */
export function installPackage() {
  const root = mkdtempSync(path.join(tmpdir(), 'plab-bench-'));
  execSync(`npm pack --pack-destination "${root}"`, { cwd: path.dirname(import.meta.dirname), stdio: 'ignore' });
  const [tarball] = readdirSync(root);
  writeFileSync(path.join(root, 'package.json'), '{}');
  execSync(`npm install --prefer-offline ./${tarball}`, { cwd: root, stdio: 'ignore' });
  return { root, bin: path.join(root, 'node_modules/palette-lab/dist/cli.cjs') };
}

/** The same colors on every run, from all over the RGB cube. */
export function colorAt(index) {
  return `#${(Math.imul(index + 1, 0x9e3779b1) >>> 8).toString(16).padStart(6, '0')}`;
}

/** A config of `count` colors with 11 swatches each. */
export function configText(count, first = colorAt(0), start = 'exports.palette =') {
  const entries = Array.from(
    { length: count },
    (_, i) => `  c${i}: { base: '${i ? colorAt(i) : first}', gradations: 5 },\n`,
  );
  return `${start} {\n${entries.join('')}};\n`;
}

/** `text` with its first `count` colors but one replaced by a white, whose tints all repeat it and get a warning. */
export function withWarnings(text, count) {
  let warned = text;
  for (let index = 1; index <= count; index++) warned = warned.replace(colorAt(index), '#ffffff');
  return warned;
}

/** The configs that people write, by what sets each apart: its file and its text. */
export const CONFIGS = {
  plain: ['.palette-lab.js', configText(12)],
  warning: ['.palette-lab.js', withWarnings(configText(12), 1)],
  esm: ['.palette-lab.mjs', configText(12, undefined, 'export const palette =')],
  typescript: [
    '.palette-lab.ts',
    `import { type Config, defineConfig } from 'palette-lab';
${configText(12, 'oklch(55% 0.15 260)', "const palette: Config['palette'] =")}export default defineConfig({ palette });\n`,
  ],
  large: ['.palette-lab.js', withWarnings(configText(1200), 3)],
  huge: ['.palette-lab.js', withWarnings(configText(12_000), 3)],
};

export function makeProject(root, name, files) {
  const folder = path.join(root, name);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);
  return folder;
}
