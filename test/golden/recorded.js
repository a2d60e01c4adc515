import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { emitOutputs } from '../../src/core/outputs.js';
import { build, createPalette } from '../../src/index.js';

export const FOLDER = path.join(import.meta.dirname, 'format-1');

export const readRecorded = (file) => readFileSync(path.join(FOLDER, file), 'utf8');

/** Each recorded output of a config: its text as `recorded`, and its text `now`. */
export function outputsOf(name) {
  const config = createRequire(import.meta.url)(path.join(FOLDER, `${name}.cjs`));
  const current = new Map(emitOutputs(createPalette(config)).map((file) => [path.basename(file.path), file.text]));
  const recorded = readdirSync(path.join(FOLDER, name));
  return Object.fromEntries(
    recorded.map((file) => [file, { recorded: readRecorded(`${name}/${file}`), now: current.get(file) }]),
  );
}

export const FORMAT_2 = path.join(import.meta.dirname, 'format-2');

export const FORMAT_2_CONFIGS = ['shadcn', 'bootstrap', 'brands', 'resolver', 'figma', 'studio', 'loose'];

/** The same for a config of format 2. It may have `sources`, so a copy of it is built on the disk. */
export async function format2OutputsOf(name) {
  const copy = mkdtempSync(path.join(tmpdir(), 'plab-'));
  try {
    cpSync(FORMAT_2, copy, { recursive: true });
    rmSync(path.join(copy, name), { recursive: true });
    await build({ config: path.join(copy, `${name}.cjs`) });
    const read = (folder, file) => readFileSync(path.join(folder, name, file), 'utf8');
    const files = readdirSync(path.join(FORMAT_2, name));
    return Object.fromEntries(files.map((file) => [file, { recorded: read(FORMAT_2, file), now: read(copy, file) }]));
  } finally {
    rmSync(copy, { recursive: true });
  }
}

export const declarationsOf = (css) => new Set(css.match(/--[^\s:]+: [^;]+/g));
