// Whether the time to build from design tokens grows in step with their number.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { colorAt, env, median } from './fixtures.mjs';

const USUAL = 1000;

function groupsOfTen(prefix, count, valueAt) {
  const groups = {};
  for (let index = 0; index < count; index++) {
    const name = `${prefix}${Math.floor(index / 10)}`;
    groups[name] ??= {};
    groups[name][index % 10] = { $type: 'color', $value: valueAt(index) };
  }
  return JSON.stringify(groups, null, 2);
}

/** Half of the tokens are swatches, and half are roles that refer to them in two modes. */
function makeTokenProject(folder, count) {
  const half = count / 2;
  const aliasAt = (index) => `{hue${Math.floor(index / 10)}.${index % 10}}`;
  const files = {
    '.palette-lab.js': "exports.sources = ['./tokens']; exports.config = { cssFile: 'colors.css' };",
    'tokens/base.json': groupsOfTen('hue', half, colorAt),
    'tokens/light.json': groupsOfTen('part', half, aliasAt),
    'tokens/dark.json': groupsOfTen('part', half, (index) => aliasAt(half - 1 - index)),
  };
  mkdirSync(path.join(folder, 'tokens'), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  return folder;
}

/** A row for `plab build` on ten times the usual number of tokens, against the usual number. `bin` is the command. */
export function measureTokens(bin = path.resolve(import.meta.dirname, '../dist/cli.cjs'), rounds = 5) {
  const root = mkdtempSync(path.join(tmpdir(), 'plab-tokens-'));
  const build = (cwd) => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [bin, 'build'], { cwd, env, encoding: 'utf8' });
    if (status !== 0 || stderr) throw new Error(stderr);
    return performance.now() - start;
  };
  try {
    const projects = [10 * USUAL, USUAL].map((count) => makeTokenProject(path.join(root, String(count)), count));
    // The first round only warms up.
    const pairs = Array.from({ length: rounds + 1 }, () => projects.map(build)).slice(1);
    return {
      work: '`plab build` from 10,000 design tokens, against 1,000',
      ratio: median(pairs.map(([a, b]) => a / b)),
      ms: median(pairs.map(([a]) => a)),
      baseline: median(pairs.map(([, b]) => b)),
    };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
