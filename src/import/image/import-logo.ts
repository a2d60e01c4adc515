import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { toHex } from '../../color/format.js';
import type { KitName } from '../../config/input.js';
import { fileError, PaletteError } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { writeUiConfig } from '../../setup/ui-config.js';
import { logoColors } from './logo-colors.js';
import { ImageError } from './pixels.js';

const MOST_BYTES = 100e6;

function readLogo(path: string): ReturnType<typeof logoColors> {
  const refusal = (message: string): PaletteError => new PaletteError([fileError(resolve(path), message)]);
  try {
    if (statSync(path).size > MOST_BYTES)
      throw new ImageError(`is larger than ${MOST_BYTES / 1e6} MB, which is the limit.`);
    return logoColors(readFileSync(path));
  } catch (error) {
    if (error instanceof ImageError) throw refusal(`This image ${error.message}`);
    if ((error as NodeJS.ErrnoException).syscall) throw refusal(`This cannot be read: ${describeSystemError(error)}.`);
    throw error;
  }
}

/** Writes a `ui` config in the main color of a logo, with its other colors as scales. Gives the exit code. */
export function writeFromLogo(file: string, path: string, kit?: KitName): Promise<number> {
  const { brand, others } = readLogo(path);
  const scales = Object.fromEntries(others.map((color, index) => [`logo-${index + 2}`, toHex(color)]));
  return writeUiConfig(file, { brand: toHex(brand), kit, scales });
}
