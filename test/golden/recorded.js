import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { emitOutputs } from '../../src/emit/outputs.js';
import { createPalette } from '../../src/index.js';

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

export const declarationsOf = (css) => new Set(css.match(/--[^\s:]+: [^;]+/g));
