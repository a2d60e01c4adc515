import { type AtRule, type Declaration, type Node, parse as parseCss, type Root } from 'postcss';
import { parse as parseScss } from 'postcss-scss';
import { type Found, findColors } from './find-colors.js';

export interface Occurrence extends Omit<Found, 'offset'> {
  readonly line: number;
  readonly column: number;
}

/** `$primary: #123` or `--brand: var(--blue)`. */
export interface Variable {
  /** With its `$` or `--`. */
  readonly name: string;
  /** Without comments and flags such as `!default`. */
  readonly value: string;
  /** Whether it is at the top of the file or on the root element, and not in a component, a theme or a mixin. */
  readonly global: boolean;
}

export interface Stylesheet {
  readonly file: string;
  /** The file's tree, or one for each of its style blocks. */
  readonly blocks: readonly { readonly syntax: 'css' | 'scss' | 'sass' | 'less'; readonly root: Root }[];
  readonly colors: readonly Occurrence[];
  readonly variables: readonly Variable[];
}

/** The properties in which a word such as `red` is a color. Elsewhere it may be a font, an animation or a grid area. */
const TAKES_COLOR =
  /^(?:\$|--)|\.\$|color|background|border|outline|shadow|fill|stroke|decoration|emphasis|rule|caret|filter|mask|image/i;

/** Variables whose own name says that they hold names. */
const TAKES_NAMES = /(?:font|family|animation|name|area)s?$/i;

const AT_RULES_WITH_VALUES = new Set(['include', 'mixin', 'function', 'return', 'use', 'forward', 'each']);

/** Blanks out comments and keeps every offset. The value parser knows no `//`. */
function withoutComments(value: string, scss: boolean): string {
  const tokens = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)"']*\)|\/\*.*?\*\/|\/\/[^\n]*/gis;
  return value.replace(tokens, (token) =>
    token.startsWith('/*') || (scss && token.startsWith('//')) ? token.replace(/[^\n]/g, ' ') : token,
  );
}

function isGlobal({ parent }: Node): boolean {
  if (!parent || parent.type === 'root') return true;
  const { selector, name } = parent as { selector?: string; name?: string };
  return (
    (/(?:^|,)\s*(?::root|html|:host)\s*(?:,|$)/.test(selector ?? '') || /^(?:layer|theme)$/.test(name ?? '')) &&
    isGlobal(parent)
  );
}

/** Finds the colors and variables of a stylesheet. Throws PostCSS's `CssSyntaxError`. */
export function parseStylesheet(text: string, file: string, accessor: string): Stylesheet {
  const scss = !/\.p?css$/i.test(file);
  const root = (scss ? parseScss : parseCss)(text, { map: false });
  const colors: Occurrence[] = [];
  const variables: Variable[] = [];

  /** Reads from the source, since PostCSS takes the comments out of a value and so shifts its offsets. */
  const readValue = (node: Declaration | AtRule, headLength: number, words: boolean): string => {
    const start = (node.source?.start?.offset ?? 0) + headLength;
    const raw = (node.type === 'decl' ? node.raws.value : node.raws.params) as
      | { raw: string; scss?: string }
      | undefined;
    const written = raw?.scss ?? raw?.raw ?? (node.type === 'decl' ? node.value : node.params);
    const offset = Math.max(start, text.indexOf(written, start));
    const value = withoutComments(text.slice(offset, offset + written.length), scss);
    for (const { offset: within, ...found } of findColors(value, { words, accessor })) {
      const { line = 1, col = 1 } = root.source?.input.fromOffset(offset + within) ?? {};
      colors.push({ ...found, line, column: col });
    }
    return value;
  };

  root.walk((node) => {
    if (node.type === 'atrule' && scss && AT_RULES_WITH_VALUES.has(node.name)) {
      readValue(node, node.name.length + 1, /^(?:return|use|forward)$/.test(node.name) || node.params.includes('('));
    } else if (node.type === 'decl') {
      const value = readValue(node, node.prop.length, TAKES_COLOR.test(node.prop) && !TAKES_NAMES.test(node.prop));
      if (!/^(?:\$|--)/.test(node.prop)) return;
      variables.push({ name: node.prop, value: value.replace(/!\s*\w+/g, '').trim(), global: isGlobal(node) });
    }
  });
  return { file, blocks: [{ syntax: scss ? 'scss' : 'css', root: root as Root }], colors, variables };
}
