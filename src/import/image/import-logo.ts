import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { toHex } from '../../color/format.js';
import { fileError, PaletteError } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import type { ImportedLogo } from '../imported.js';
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

export async function importLogo(path: string): Promise<ImportedLogo> {
  const { brand, others } = readLogo(path);
  return { kind: 'logo', colors: [toHex(brand), ...others.map(toHex)], closeRivals: [], warnings: [] };
}
