import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Output } from '../core/emitters.js';
import { isGenerated } from '../emit/mark.js';
import { decodeText } from '../files/encoding.js';
import { retryWhileInUse } from '../files/in-use.js';
import { followLinks, identityOf, resolveOutput } from '../files/paths.js';
import type { Problem } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { quote } from '../problems/wording.js';
import { isReformatted } from './reformatted.js';
import type { ConfigWithSources } from './sources.js';

/** An output, and what is on the disk at its path now. */
export interface PlannedFile extends Output {
  /** The absolute path that the config names. */
  readonly file: string;
  /** Where that leads through symbolic links. Writing here leaves a link a link. */
  readonly target: string;
  /** `foreign` is a file that holds someone else's text. */
  readonly state: 'current' | 'missing' | 'stale' | 'foreign';
  readonly existing?: { readonly bytes: Buffer; readonly mode: number };
}

export function outputError({ setting, path: written }: Output, message: string): Problem {
  return { severity: 'error', path: ['config', setting], message: `${quote(written)} ${message}` };
}

function inspect(output: Output, target: string): Pick<PlannedFile, 'state' | 'existing'> {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (!stats) return { state: 'missing' };
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  const existing = { bytes: retryWhileInUse(() => readFileSync(target)), mode: stats.mode };
  const { text } = decodeText(existing.bytes);
  if (text === output.text || isReformatted(output, text)) return { state: 'current', existing };
  return { state: isGenerated(text) || text.trim() === '' ? 'stale' : 'foreign', existing };
}

/** Compares each output with the disk, and reports any whose path is taken by an input or another output. */
export function planFiles(
  outputs: readonly Output[],
  project: ConfigWithSources,
): { files: PlannedFile[]; problems: Problem[] } {
  const owners = new Map<string, string>();
  const input = `a file that the config imports${project.sources ? ' or has among its sources' : ''}`;
  for (const [file, bytes] of project.inputs) if (bytes) owners.set(identityOf(file), input);
  owners.set(identityOf(followLinks(project.file)), 'the config itself');

  const files: PlannedFile[] = [];
  const problems: Problem[] = [];
  for (const output of outputs) {
    try {
      const file = resolveOutput(project.file, output.path);
      const target = followLinks(file);
      const owner = owners.get(identityOf(target));
      if (owner) throw new Error(`it is ${owner}`);
      owners.set(identityOf(target), `also written by ${output.setting}`);
      files.push({ ...output, file, target, ...inspect(output, target) });
    } catch (error) {
      problems.push(outputError(output, `cannot be written: ${describeSystemError(error)}.`));
    }
  }
  for (const file of files) {
    const inner = files.find(({ target }) => identityOf(target).startsWith(identityOf(file.target) + path.sep));
    if (inner) problems.push(outputError(file, `cannot be written: ${inner.setting} needs it as a folder.`));
  }
  return { files, problems };
}
