import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { attempt } from '../files/attempt.js';
import { createFile } from '../files/replace.js';
import { CONFIG_NAME, type ConfigOptions, searchConfig } from '../load/find.js';
import { languageOf } from '../load/language.js';
import { fileError, PaletteError } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { packageOf, readText } from './app/list-files.js';

const SCHEMA = './node_modules/palette-lab/schema.json';

/** The project's config, or the place where it belongs. */
export function configPlace({ config }: ConfigOptions): string {
  if (config !== undefined) return resolve(config);
  const { file, root } = searchConfig(process.cwd());
  return file ?? join(root, CONFIG_NAME);
}

function isInEsmPackage(file: string): boolean {
  const root = packageOf(file);
  return root !== undefined && attempt(() => JSON.parse(readText(join(root, 'package.json')) ?? '').type) === 'module';
}

/** Any syntax would load, but the project's linter and editor expect the one that the file's name stands for. */
function inSyntaxOf(file: string, commonJs: string): string {
  if (languageOf(file) === 'json') {
    const exported = existsSync(join(dirname(file), SCHEMA)) ? { $schema: SCHEMA } : {};
    compileFunction(commonJs, ['exports'])(exported);
    return `${JSON.stringify(exported, null, 2)}\n`;
  }
  const esm = /\.(mjs|m?ts)$/.test(file) || (file.endsWith('.js') && isInEsmPackage(file));
  return esm ? commonJs.replace(/^exports\.(\w+) =/gm, 'export const $1 =') : commonJs;
}

export function alreadyExists(file: string, advice = ''): PaletteError {
  return new PaletteError([fileError(file, `There is a config already, and it stays as it is.${advice}`)]);
}

/** Writes a new config from CommonJS source, and never over an existing file. */
export function writeNewConfig(file: string, commonJs: string): void {
  let isWritten: boolean;
  try {
    isWritten = createFile(file, inSyntaxOf(file, commonJs));
  } catch (error) {
    throw new PaletteError([fileError(file, `The config cannot be written: ${describeSystemError(error)}.`)]);
  }
  if (!isWritten) throw alreadyExists(file);
}
