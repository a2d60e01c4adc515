import { FORMATS, GAMUTS, MIX_SPACES } from '../color/choices.js';
import { listOf, printable, quote } from '../problems/wording.js';
import type { Field } from './field.js';
import type { Settings } from './input.js';
import type { Expansion } from './layers.js';
import { LIMITS } from './limits.js';
import { parsePreviewUrl } from './preview-url.js';
import { isSelectorTemplate } from './selector-template.js';

export const DEFAULT_SETTINGS: Settings = {
  scssFile: './src/scss/_palette-lab.scss',
  scssFn: 'color',
  previewUrl: 'localhost:3330',
  cssFile: false,
  tailwindFile: false,
  tokensFile: false,
  jsFile: false,
  htmlFile: false,
  space: 'lab',
  format: 'hex',
  gamut: 'srgb',
  cssPrefix: 'color',
  themeSelector: '[data-theme="{name}"]',
  brandSelector: '[data-brand="{name}"]',
  tailwindPrefix: '',
  tokensFormat: 'objects',
};

/** Sass parses calls to these as its own syntax. */
const RESERVED_FUNCTIONS = ['type', 'element', 'expression', 'url', 'and', 'or', 'not', 'calc', 'clamp', 'if'];

/** `templates/accessor.scss` calls these with no namespace. */
const CALLED_FUNCTIONS = ['rgba', 'linear-gradient'];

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

function readOutput(field: Field, output: keyof typeof CONTENTS): string | false | undefined {
  const path = readFile(field);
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

/** Why Sass could not use the accessor under this name. https://sass-lang.com/documentation/at-rules/function/ */
function flawOfFunctionName(name: string): string | undefined {
  if (RESERVED_FUNCTIONS.includes(name.toLowerCase())) return 'is reserved by Sass';
  if (/^[-_]/.test(name)) return `starts with ${quote(name[0])}, which makes it private in Sass`;
  // To Sass, `_` and `-` are the same character in a name.
  const isCalled = CALLED_FUNCTIONS.includes(name.replaceAll('_', '-'));
  return isCalled ? 'would hide the function of that name, which the SCSS output calls' : undefined;
}

function readFunctionName(field: Field): string | undefined {
  const valid = (text: string): boolean => /^-?[a-z_\xc0-\uffff][\w\xc0-\uffff-]*$/i.test(text);
  const name = readText(field, valid, "a Sass function name, such as 'color'");
  const flaw = name && flawOfFunctionName(name);
  return flaw ? field.error(`${quote(name)} ${flaw}. Choose another name, such as 'color'.`) : name;
}

function readSelector(field: Field): string | undefined {
  return readText(field, isSelectorTemplate, "a selector with {name} in it, such as '.{name}'");
}

/** `kit` is the config's kit, if it has one. */
function readKitPrefix(field: Field, { kit, usualPrefix }: Partial<Expansion>): string | undefined {
  const what = `a prefix of letters, digits and dashes without the leading --, such as '${usualPrefix || 'ui-'}'`;
  const prefix = readText(field, (text) => /^(?!-)[\w-]*$/.test(text), what);
  if (prefix === undefined) return undefined;
  if (!kit) field.warn('has no effect without ui.kit. For the variables of the palette itself, set cssPrefix.');
  else if (usualPrefix === undefined)
    field.warn(`has no effect, since the variables of the ${kit} kit have no prefix.`);
  else if (usualPrefix.endsWith('-') && /[a-z\d]$/i.test(prefix)) {
    field.warn(`gives names such as --${prefix}primary. For --${prefix}-primary, write '${prefix}-'.`);
  }
  return prefix;
}

const READERS: { [Key in keyof Settings]-?: (field: Field, ui: Partial<Expansion>) => Settings[Key] | undefined } = {
  scssFile: (field) => readOutput(field, 'scssFile'),
  scssFn: readFunctionName,
  previewUrl: (field) =>
    readText(field, (text) => parsePreviewUrl(text) !== undefined, "a host and a port, such as 'localhost:3330'"),
  cssFile: (field) => readOutput(field, 'cssFile'),
  tailwindFile: (field) => readOutput(field, 'tailwindFile'),
  tokensFile: (field) => readOutput(field, 'tokensFile'),
  jsFile: (field) => readFile(field, ['.ts', '.mts', '.js', '.mjs', '.json']),
  htmlFile: (field) => readFile(field, ['.html', '.htm']),
  space: (field) => field.choice(MIX_SPACES),
  format: (field) => field.choice(FORMATS),
  gamut: (field) => field.choice(GAMUTS),
  cssPrefix: (field) =>
    readText(field, (text) => /^(?!-)[\w-]*$/.test(text), "a prefix of letters, digits and dashes, such as 'color'"),
  themeSelector: readSelector,
  brandSelector: readSelector,
  tailwindPrefix: (field) =>
    readText(field, (text) => /^[a-z]*$/.test(text), "a prefix of small letters, such as 'tw' for prefix(tw)"),
  kitPrefix: readKitPrefix,
  tokensFormat: (field) => field.choice(['objects', 'strings', 'figma']),
};

/** `ui` is what the config's `ui` stands for. Its kit has defaults of its own for some settings. */
export function readSettings(field: Field | undefined, ui: Partial<Expansion> = {}): Settings {
  const defaults = { ...DEFAULT_SETTINGS, ...ui.settings };
  if (!field?.options([...Object.keys(READERS), 'url'])) return defaults;
  const entries = Object.entries(READERS).map(([key, read]) => {
    const given = field.optional(key) ?? (key === 'previewUrl' ? field.optional('url') : undefined);
    return [key, (given && read(given, ui)) ?? defaults[key as keyof Settings]];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Settings;
}
