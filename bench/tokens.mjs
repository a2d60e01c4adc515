// Whether the time to build from design tokens grows in step with their number.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { colorAt, env } from './fixtures.mjs';
import { compare, timed } from './timing.mjs';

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

/** `plab build` on ten times the usual number of tokens. It takes what `installPackage()` gives. */
export function measureTokens({ root, bin }) {
  const builder = (count) => {
    const cwd = makeTokenProject(path.join(root, `tokens-${count}`), count);
    return timed(() => {
      const { status, stderr } = spawnSync(process.execPath, [bin, 'build'], { cwd, env, encoding: 'utf8' });
      if (status !== 0 || stderr) throw new Error(stderr);
    });
  };
  return compare(builder(10 * USUAL), builder(USUAL), 5);
}
