// How a new line is laid out in a file: its line breaks, indentation, quotes and semicolon.
import { positionAt } from '../../files/lines.js';
import { importsIn } from '../source/file-references.js';
import { stringOf } from '../source/script.js';
import { atRulesOf, type SourceFile } from '../source/source-file.js';
import type { Insertion } from './edit.js';

interface LineInsertion {
  readonly insertions: readonly Insertion[];
  /** Such as "after line 3". */
  readonly position: string;
}

/** What may follow a statement or a tag on its line, without being code: nothing, or a comment that ends there. */
const NO_MORE_CODE = /^\s*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/|<!--(?:(?!-->).)*-->)?\s*$/;

const isScriptLine = (line: string): boolean => /^(?:import|require|const)\b/.test(line);

/** The line with the quotes of the file's first import, and in a script without a semicolon if that has none. */
export function inStyleOf(source: SourceFile, line: string): string {
  const [first] = source.scripts.flatMap(importsIn);
  const address = first && source.nodes.find((node) => stringOf(node) === first.address);
  const [rule] = atRulesOf(source, 'import', 'use');
  const quote = address && isScriptLine(line) ? source.text[address.start] : /["']/.exec(rule?.params ?? '')?.[0];
  const quoted = quote === '"' && !line.includes('"') ? line.replaceAll("'", '"') : line;
  return first && isScriptLine(line) && source.text[first.end - 1] !== ';' ? quoted.replace(/;$/, '') : quoted;
}

/** The last statement of a stylesheet may lack its semicolon, and needs one before another can follow. */
function semicolonAt({ text }: SourceFile, at: number, line: string): Insertion[] {
  const isMissing = line.startsWith('@') && line.endsWith(';') && at > 0 && !/[;}>]/.test(text.charAt(at - 1));
  return isMissing ? [{ at, text: ';' }] : [];
}

function atEnd(source: SourceFile, line: string, newline: string): LineInsertion {
  const { text, styleNodes } = source;
  const last = styleNodes.findLast(({ type, parent }) => type !== 'comment' && parent?.type === 'root');
  const end = text.slice(0, last?.source?.end?.offset ?? 0).trimEnd().length;
  const added = { at: text.length, text: /[\r\n]$/.test(text) ? line + newline : newline + line };
  return { insertions: [...semicolonAt(source, end, line), added], position: 'at the end' };
}

/** Puts a line after an offset. It gets a line of its own, unless more code follows on that one. */
export function insertLine(source: SourceFile, after: number | 'the end', written: string): LineInsertion {
  const { text } = source;
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const line = written.replaceAll('\n', newline);
  if (after === 0 || text === '') return { insertions: [{ at: 0, text: line + newline }], position: 'at the top' };
  if (after === 'the end') return atEnd(source, line, newline);
  const semicolon = semicolonAt(source, after, line);
  const { line: number, column } = positionAt(text, after);
  const rest = /^[^\r\n]*/.exec(text.slice(after))?.[0] ?? '';
  if (!NO_MORE_CODE.test(rest)) {
    const gap = isScriptLine(line) && text[after - 1] !== ';' ? newline : ' ';
    const end = isScriptLine(line) && !line.endsWith(';') ? ';' : '';
    const position = `in line ${number}, after column ${column - 1}`;
    return { insertions: [...semicolon, { at: after, text: gap + line + end }], position };
  }
  const at = after + rest.length;
  // After an opening tag, the next line shows the indentation.
  const opensElement = source.elements.some(({ name, end }) => end === after && /^(?:head|script)$/.test(name));
  const model = opensElement ? text.slice(at).replace(/^\s*[\r\n]/, '') : text.slice(after - column + 1);
  const indent = line.startsWith('@use') ? '' : /^[ \t]*/.exec(model)?.[0];
  return { insertions: [...semicolon, { at, text: newline + indent + line }], position: `after line ${number}` };
}
