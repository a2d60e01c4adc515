import { listOf, printable, quote } from '../problems/wording.js';
import type { Field } from './field.js';

/** Reads a path, or `false` for no file. With `extensions`, any other ending is an error. */
export function readFilePath(field: Field, extensions: string[] = []): string | false | undefined {
  const { value } = field;
  if (value === false) return false;
  if (typeof value !== 'string' || !/[^\s/\\]$/.test(value) || printable(value) !== value) {
    return field.expected('the path of a file, or false for none');
  }
  if (extensions.length === 0 || extensions.some((extension) => value.endsWith(extension))) return value;
  return field.expected(`a path that ends in ${listOf(extensions, 'or')}`);
}

const CODE = ['js', 'cjs', 'mjs', 'jsx', 'ts', 'cts', 'mts', 'tsx'];
const OTHER_TEXT = ['html', 'md', 'xml', 'svg', 'toml'];
const NOT_STYLESHEETS = [...CODE, ...OTHER_TEXT, 'json', 'yaml', 'yml'];

const FOR_TAILWIND_3 =
  "For Tailwind 3, set jsFile instead, and give its palette export to theme.extend.colors in Tailwind's config.";

/** What each output holds, and the extensions that plainly promise something else. An unknown one may be right. */
const CONTENTS = {
  scssFile: { holds: 'SCSS', usual: 'scss', wrong: [...NOT_STYLESHEETS, 'css', 'pcss', 'sass', 'less', 'styl'] },
  cssFile: { holds: 'CSS', usual: 'css', wrong: [...NOT_STYLESHEETS, 'sass'] },
  tailwindFile: { holds: 'CSS for Tailwind 4', usual: 'css', wrong: [...NOT_STYLESHEETS, 'sass'] },
  tokensFile: { holds: 'JSON', usual: 'json', wrong: [...CODE, ...OTHER_TEXT, 'css', 'scss', 'sass', 'less'] },
};

/** Reads the path of an output whose format does not depend on its extension. A misleading one gets a warning. */
export function readOutputPath(field: Field, output: keyof typeof CONTENTS): string | false | undefined {
  const path = readFilePath(field);
  const extension = path && /\.(\w+)$/.exec(path)?.[1]?.toLowerCase();
  const { holds, usual, wrong } = CONTENTS[output];
  if (!extension || !wrong.includes(extension)) return path;
  const advice = [`${quote(path)} ends in .${extension}, but this output is ${holds}. End it in .${usual}.`];
  if ([...CODE, 'json'].includes(extension)) {
    advice.push(output === 'tailwindFile' ? FOR_TAILWIND_3 : 'For a module of the colors, set jsFile.');
  }
  field.warn(advice.join(' '));
  return path;
}
