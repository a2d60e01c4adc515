import type { Problem } from '../../problems/problem.js';
import { decodeText } from '../encoding.js';
import type { LoadedConfig } from '../load-config.js';
import { ConfigSyntax } from './config-syntax.js';

function parseConfig({ file, inputs }: LoadedConfig): ConfigSyntax | undefined {
  const bytes = inputs.get(file);
  try {
    return bytes && new ConfigSyntax(decodeText(bytes).text, file);
  } catch {
    // The problems still name their keys.
    return undefined;
  }
}

/** Gives each problem with a key the place of that key. For a computed value, it is the nearest place in the source. */
export function locateProblems(problems: readonly Problem[], loaded: LoadedConfig): Problem[] {
  const syntax = parseConfig(loaded);
  return problems.map((problem) => {
    const start = problem.path.length > 0 ? syntax?.find(problem.path)?.anchor.loc?.start : undefined;
    return { file: loaded.file, ...(start && { line: start.line, column: start.column + 1 }), ...problem };
  });
}
