import { FORMATS, GAMUTS, MIX_SPACES } from '../color/choices.js';
import { listOf, printable, quote } from '../problems/wording.js';
import type { Field } from './field.js';
import type { Settings } from './input.js';
import { LIMITS } from './limits.js';
import { parsePreviewUrl } from './preview-url.js';

export const DEFAULT_SETTINGS: Settings = {
  scssFile: './src/scss/_palette-lab.scss',
  scssFn: 'color',
  previewUrl: 'localhost:3330',
  cssFile: false,
  tailwindFile: false,
  tokensFile: false,
  jsFile: false,
  space: 'lab',
  format: 'hex',
  gamut: 'srgb',
  cssPrefix: 'color',
  themeSelector: '[data-theme="{name}"]',
  tokensFormat: 'objects',
};

/** Sass parses calls to these as its own syntax. */
const RESERVED_FUNCTIONS = ['type', 'element', 'expression', 'url', 'and', 'or', 'not', 'calc', 'clamp', 'if'];

function readText(field: Field, valid: (text: string) => boolean, what: string): string | undefined {
  const { value } = field;
  return typeof value === 'string' && value.length <= LIMITS.nameLength && valid(value) ? value : field.expected(what);
}

function readFile(field: Field, extensions: string[] = []): string | false | undefined {
  const { value } = field;
  if (value === false) return false;
  if (typeof value !== 'string' || !/[^\s/\\]$/.test(value) || printable(value) !== value) {
    return field.expected('the path of a file, or false for none');
  }
  if (extensions.length === 0 || extensions.some((extension) => value.endsWith(extension))) return value;
  return field.expected(`a path that ends in ${listOf(extensions, 'or')}`);
}

function readFunctionName(field: Field): string | undefined {
  const valid = (text: string): boolean => /^-?[a-z_\xc0-\uffff][\w\xc0-\uffff-]*$/i.test(text);
  const name = readText(field, valid, "a Sass function name, such as 'color'");
  if (!RESERVED_FUNCTIONS.includes(name?.toLowerCase() ?? '')) return name;
  return field.error(`${quote(name)} is reserved by Sass. Choose another name, such as 'color'.`);
}

/** The selector is written into stylesheets, so it must be a list of selectors and nothing more. */
function isThemeSelector(text: string): boolean {
  let rest = text
    .replaceAll('{name}', 'a')
    .replace(/\[[\w-]+(?:[~|^$*]?=(?:[\w-]+|"[\w .:-]*"|'[\w .:-]*'))?\]/g, '.a');
  while (/\([^()]+\)/.test(rest)) rest = rest.replace(/\(([^()]+)\)/, ' $1');
  const compound = /^(?:\*|[a-z][\w-]*)?(?:[.#:][a-z_-][\w-]*)*$/i;
  const compounds = rest.trim().split(/\s*[,>+~]\s*| +/);
  return text.includes('{name}') && compounds.every((part) => part !== '' && compound.test(part));
}

const READERS: { [Key in keyof Settings]: (field: Field) => Settings[Key] | undefined } = {
  scssFile: (field) => readFile(field),
  scssFn: readFunctionName,
  previewUrl: (field) =>
    readText(field, (text) => parsePreviewUrl(text) !== undefined, "a host and a port, such as 'localhost:3330'"),
  cssFile: (field) => readFile(field),
  tailwindFile: (field) => readFile(field),
  tokensFile: (field) => readFile(field),
  jsFile: (field) => readFile(field, ['.ts', '.mts', '.js', '.mjs', '.json']),
  space: (field) => field.choice(MIX_SPACES),
  format: (field) => field.choice(FORMATS),
  gamut: (field) => field.choice(GAMUTS),
  cssPrefix: (field) =>
    readText(field, (text) => /^(?!-)[\w-]*$/.test(text), "a prefix of letters, digits and dashes, such as 'color'"),
  themeSelector: (field) => readText(field, isThemeSelector, "a selector with {name} in it, such as '.{name}'"),
  tokensFormat: (field) => field.choice(['objects', 'strings']),
};

export function readSettings(field: Field | undefined): Settings {
  if (!field?.options([...Object.keys(READERS), 'url'])) return DEFAULT_SETTINGS;
  const entries = Object.entries(READERS).map(([key, read]) => {
    const given = field.optional(key) ?? (key === 'previewUrl' ? field.optional('url') : undefined);
    return [key, (given && read(given)) ?? DEFAULT_SETTINGS[key as keyof Settings]];
  });
  return Object.fromEntries(entries) as Settings;
}
