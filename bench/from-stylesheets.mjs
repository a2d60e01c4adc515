import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { colorAt, env, makeProject } from './fixtures.mjs';
import { compare } from './timing.mjs';

/** In equal parts: Sass variables, colors computed from them, roles with a dark value, and aliases of those. */
function stylesheet(count) {
  const each = (line) => Array.from({ length: count / 4 }, (_, index) => line(index)).join('\n');
  const swatch = (index) => `$hue${Math.floor(index / 10)}-${index % 10}`;
  return `${each((index) => `${swatch(index)}: ${colorAt(index)};\n$hover${index}: darken(${swatch(index)}, 5%);`)}
:root {\n${each((index) => `--fill${index}: #{${swatch(index)}};\n--edge${index}: var(--fill${index});`)}\n}
.dark {\n${each((index) => `--fill${index}: ${colorAt(index + count)};`)}\n}`;
}

/** `plab init --from` at ten times the usual size. It takes what `installPackage()` gives. */
export function measureInitFrom({ root, bin }) {
  const timer = (count) => {
    const cwd = makeProject(root, `from-${count}`, { 'package.json': '{}', 'colors.scss': stylesheet(count) });
    // The project has its own Sass, which gives the values.
    mkdirSync(path.join(cwd, 'node_modules'), { recursive: true });
    symlinkSync(
      path.join(import.meta.dirname, '../node_modules/sass'),
      path.join(cwd, 'node_modules/sass'),
      'junction',
    );
    return () => {
      rmSync(path.join(cwd, '.palette-lab.js'), { force: true });
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, [bin, 'init', '--from', 'colors.scss'], { cwd, env });
      if (status !== 0 || stderr.length > 0) throw new Error(String(stderr));
      return performance.now() - start;
    };
  };
  return compare(timer(10_000), timer(1000), 3);
}
