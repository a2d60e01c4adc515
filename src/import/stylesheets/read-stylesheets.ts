import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CssSyntaxError } from 'postcss';
import { isGenerated } from '../../emit/mark.js';
import { decodeText } from '../../load/encoding.js';
import { fileError, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { printable } from '../../problems/wording.js';
import { parseStylesheet, type Stylesheet } from './parse-stylesheet.js';

const STYLESHEET = /\.(?:s|p)?css$/i;

/**
 * Parses the CSS and SCSS at the paths. Inside a folder, it skips `node_modules` and hidden folders. It always skips
 * Palette Lab's own outputs. A file that does not parse is a problem with a line, and the rest go on.
 */
export function readStylesheets(
  paths: readonly string[],
  accessor = 'color',
): { sheets: Stylesheet[]; problems: Problem[] } {
  const sheets: Stylesheet[] = [];
  const problems: Problem[] = [];
  const seen = new Set<string>();

  const visit = (path: string, named: boolean): void => {
    const isStylesheet = STYLESHEET.test(path);
    try {
      const real = realpathSync(path);
      if (seen.has(real)) return;
      const stats = statSync(real);
      if (stats.isDirectory()) {
        seen.add(real);
        const names = readdirSync(path).filter((name) => name !== 'node_modules' && !name.startsWith('.'));
        for (const name of names.sort()) visit(join(path, name), false);
      } else if (isStylesheet && stats.isFile()) {
        seen.add(real);
        const { text } = decodeText(readFileSync(path));
        if (!isGenerated(text)) sheets.push(parseStylesheet(text, path, accessor));
      } else if (named) {
        problems.push(fileError(path, 'This is not a .css or .scss file.'));
      }
    } catch (error) {
      if (error instanceof CssSyntaxError) {
        const message = `This does not parse, and was skipped: ${printable(error.reason.slice(0, 100))}.`;
        problems.push({ ...fileError(path, message), line: error.line ?? 1, column: error.column });
      } else if (named || isStylesheet || (error as NodeJS.ErrnoException).code === 'EACCES') {
        problems.push(fileError(path, `This cannot be read: ${describeSystemError(error)}.`));
      }
    }
  };
  for (const path of paths) visit(resolve(path), true);
  return { sheets, problems };
}
