import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { toHex } from '../../color/format.js';
import { fileError, PaletteError, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import type { ImportedLogo } from '../imported.js';
import { decodeImage } from './decode.js';
import { logoColors } from './logo-colors.js';
import { ImageError } from './pixels.js';

const MOST_BYTES = 100e6;

export async function importLogo(path: string): Promise<ImportedLogo> {
  const problem = (message: string): Problem => fileError(resolve(path), message);
  let warnings: Problem[] = [];
  try {
    if (statSync(path).size > MOST_BYTES) throw new ImageError(`is over the limit of ${MOST_BYTES / 1e6} MB.`);
    const pixels = await decodeImage(readFileSync(path));
    warnings = pixels.warnings.map((text) => ({ ...problem(`This image ${text}`), severity: 'warning' }));
    const { brand, others, rivals } = logoColors(pixels);
    return { kind: 'logo', colors: [toHex(brand), ...others.map(toHex)], closeRivals: rivals.map(toHex), warnings };
  } catch (error) {
    // A warning may say why an image shows no color.
    if (error instanceof ImageError) throw new PaletteError([...warnings, problem(`This image ${error.message}`)]);
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new PaletteError([problem(`This cannot be read: ${describeSystemError(error)}.`)]);
  }
}
