import { decodeText } from '../../files/encoding.js';
import { Lines } from '../../files/lines.js';
import type { Excerpt, Problem } from '../../problems/problem.js';
import type { LoadedConfig } from '../load-config.js';
import { ConfigSyntax, type Trail } from './config-syntax.js';
import { dropUnrelatedLines } from './drop-unrelated-lines.js';

/** A config with no more characters than this is parsed whole. */
const LONG_CONFIG = 4000;

/** Parses as much of the config as is needed to find the problems' keys. */
function parseFor(problems: readonly Problem[], text: string, file: string): [ConfigSyntax, Lines] | undefined {
  const keys = new Set(problems.flatMap(({ path }) => path.map(String)));
  for (const source of text.length > LONG_CONFIG ? [dropUnrelatedLines(text, keys), text] : [text]) {
    try {
      return [new ConfigSyntax(source, file), new Lines(source)];
    } catch {
      // If the whole text does not parse either, the problems still name their keys.
    }
  }
  return undefined;
}

/** What to mark: the value, or the key where that is at fault or the value is too long to show. */
function markOf({ anchor, rest }: Trail, { aboutKey }: Problem, lines: Lines): { start: number; end: number } {
  if (anchor.type !== 'Property') return anchor;
  const { key, value } = anchor;
  const oneLine = lines.placeOf(value.start).line === lines.placeOf(value.end).line;
  return oneLine && !(aboutKey && rest.length === 0) ? value : key;
}

/** For a problem that knows its own place: the word or the string at its column, or else the whole line. */
function excerptAt(lines: Lines, line: number, column?: number): Excerpt | undefined {
  const text = lines.textOf(line);
  if (text === undefined) return undefined;
  if (column === undefined) return { line, text, from: Math.max(0, text.search(/\S/)), to: text.trimEnd().length };
  const token = /^(?:#?[\w$]+|'[^']*'|"[^"]*")/.exec(text.slice(column - 1))?.[0] ?? ' ';
  return { line, text, from: column - 1, to: column - 1 + token.length };
}

/** Gives each problem its place and its line of source. For a computed value, it is the nearest place in the config. */
export function locateProblems(problems: readonly Problem[], { file, inputs }: LoadedConfig): Problem[] {
  const textOf = (name: string): string => decodeText(inputs.get(name) ?? Buffer.alloc(0)).text;
  const withKeys = problems.filter((problem) => !problem.file && problem.path.length > 0);
  const [syntax, parsed] = (withKeys.length > 0 && parseFor(withKeys, textOf(file), file)) || [];
  // The text that was parsed may have lines emptied, so an excerpt comes from the text as it is written.
  const written = syntax && new Lines(textOf(file));
  const known = new Map<string, Lines>();
  const linesOf = (name: string): Lines =>
    known.get(name) ?? (known.set(name, new Lines(textOf(name))).get(name) as Lines);

  return problems.map((problem) => {
    if (problem.file) {
      const excerpt = problem.line && excerptAt(linesOf(problem.file), problem.line, problem.column);
      return excerpt ? { excerpt, ...problem } : problem;
    }
    const trail = problem.path.length > 0 ? syntax?.find(problem.path) : undefined;
    if (!trail || !parsed || !written) return { file, ...problem };
    const mark = markOf(trail, problem, parsed);
    const [start, end] = [parsed.placeOf(mark.start), parsed.placeOf(mark.end)];
    const text = written.textOf(start.line) as string;
    const to = end.line === start.line ? end.column - 1 : text.trimEnd().length;
    const excerpt = { line: start.line, text, from: start.column - 1, to };
    const { line, column } = parsed.placeOf(trail.anchor.start);
    return { file, line, column, excerpt, ...problem };
  });
}
