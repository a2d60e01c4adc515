import type { AtRule, Declaration, Node, Rule } from 'postcss';
import { Lines, type SourcePosition } from '../../files/lines.js';
import { isMarkup, SYNTAXES, syntaxOf } from './extensions.js';
import { type Found, findColors, TAKES_NAMES } from './find-colors.js';
import { type Block, codeOf, parseBlock } from './parse-block.js';
import { isLessMixinCall, isLessVariable } from './parse-less.js';
import { StylesheetError, type Syntax, TOO_DEEP, withoutComments } from './source-text.js';
import { findStyleElements } from './style-blocks.js';

/** The nodes that can hold a color. A rule can if it is a Less mixin with default values. */
type Holder = Declaration | AtRule | Rule;

/** A color in a file. Its `offset` counts from the start of the file's text. */
export interface Occurrence extends Found, SourcePosition {
  readonly block: Block;
  readonly node: Holder;
}

/** `$primary: #123`, `@primary: #123` or `--brand: var(--blue)`. */
export interface Variable {
  /** With its `$`, `@` or `--`. */
  readonly name: string;
  /** Without comments and flags such as `!default`. */
  readonly value: string;
  /** Whether it is at the top of the file or on the root element, and not in a component, a theme or a mixin. */
  readonly global: boolean;
}

export interface Stylesheet {
  readonly file: string;
  readonly text: string;
  /** The file's tree, or one for each of its style blocks. */
  readonly blocks: readonly Block[];
  readonly colors: readonly Occurrence[];
  readonly variables: readonly Variable[];
  /** The language of each style block that no parser here reads, such as `stylus`. */
  readonly unread: readonly string[];
}

/** The properties in which a word such as `red` is a color. Elsewhere it may be a font, an animation or a grid area. */
export const TAKES_COLOR =
  /^(?:[$@]|--)|\.\$|color|background|border|outline|shadow|fill|stroke|decoration|emphasis|rule|caret|filter|mask|image/i;

const AT_RULES_WITH_VALUES = new Set(['include', 'mixin', 'function', 'return', 'use', 'forward', 'each']);

/** How many characters of whitespace and comments may come before a value without the parser reporting them. */
const SLACK = 1000;

function isGlobal({ parent }: Node): boolean {
  if (!parent || parent.type === 'root') return true;
  const { selector = '', name = '' } = parent as { selector?: string; name?: string };
  const isRoot = selector.split(',').some((part) => /^(?::root|html|:host)$/.test(part.trim()));
  return (isRoot || /^(?:layer|theme)$/.test(name)) && isGlobal(parent);
}

/** The property or variable that a node sets. */
export function propertyOf(node: Node): string | undefined {
  if (isLessVariable(node)) return `@${node.name}`;
  return node.type === 'decl' ? (node as Declaration).prop : undefined;
}

/**
 * Whether a word such as `red` is a color in a node's value. It is `undefined` if the value can hold no color at all.
 */
function takesWords(node: Holder, syntax: Syntax): boolean | undefined {
  if (node.type === 'rule') return syntax === 'less' && /^[.#][\w-]+\s*\(\s*@/.test(node.selector) ? false : undefined;
  const property = propertyOf(node);
  if (property !== undefined) return TAKES_COLOR.test(property) && !TAKES_NAMES.test(property);
  const { name, params } = node as AtRule;
  if (isLessMixinCall(node)) return true;
  if (syntax === 'css' || syntax === 'less' || !AT_RULES_WITH_VALUES.has(name)) return undefined;
  return name !== 'each' && (name === 'return' || params.includes('('));
}

/** Reads from the source, since PostCSS takes the comments out of a value and so shifts its offsets. */
function locateValue(node: Holder, block: Block, code: string): { offset: number; value: string } {
  if (node.type === 'rule') {
    const value = withoutComments(node.raws.selector?.raw ?? node.selector, block.syntax);
    return { offset: node.source?.start?.offset ?? 0, value };
  }
  const raw = (node.type === 'decl' ? node.raws.value : node.raws.params) as { raw: string; scss?: string } | undefined;
  const written = raw?.scss ?? raw?.raw ?? (node.type === 'decl' ? node.value : node.params);
  const start = (node.source?.start?.offset ?? 0) - block.start;
  const isShorthand = node.type === 'atrule' && /[+=]/.test(code.charAt(start));
  const from = start + (isShorthand ? 1 : (node.type === 'decl' ? node.prop : `@${node.name}`).length);
  // If a parser has rewritten the value, a search to the end of the file would find it in another statement.
  const gap = (node.type === 'decl' ? node.raws.between : node.raws.afterName) ?? '';
  const within = code.slice(from, from + gap.length + written.length + SLACK).indexOf(written);
  return { offset: block.start + from + within, value: within < 0 ? '' : withoutComments(written, block.syntax) };
}

/**
 * Finds the colors and variables of a stylesheet, or of a file's style blocks. Throws a `StylesheetError`. `accessor`
 * is the config's `scssFn`, so that `red` in `pl.color(red)` is not taken for a hard-coded color.
 */
export function parseStylesheet(text: string, file: string, accessor: string): Stylesheet {
  const lines = new Lines(text);
  const blocks: Block[] = [];
  const colors: Occurrence[] = [];
  const variables: Variable[] = [];
  const unread: string[] = [];

  const read = (syntax: Syntax, start: number, end: number): void => {
    const code = codeOf(text, { syntax, start, end });
    const block = parseBlock(code, { syntax, start, end }, lines);
    blocks.push(block);
    block.root.walk((node) => {
      if (node.type === 'comment') return;
      const words = takesWords(node, syntax);
      if (words === undefined) return;
      const name = propertyOf(node) ?? '';
      const { offset, value } = locateValue(node, block, code);
      const isCssProperty = /^[a-z*_-][^$]*$/i.test(name);
      const found = findColors(value, { words, accessor, lists: !isCssProperty });
      if (!found) throw new StylesheetError(TOO_DEEP, lines.placeOf(offset));
      for (const color of found) colors.push({ ...color, ...lines.placeOf(offset + color.offset), block, node });
      if (/^(?:\$|--|@(?!\{))/.test(name)) {
        variables.push({ name, value: value.replace(/!\s*\w+/g, '').trim(), global: isGlobal(node) });
      }
    });
  };

  if (!isMarkup(file)) read(syntaxOf(file) ?? 'scss', 0, text.length);
  for (const { language, start, end, external } of isMarkup(file) ? findStyleElements(text) : []) {
    const syntax = SYNTAXES.get(language);
    if (external) continue;
    if (syntax) read(syntax, start, end);
    else unread.push(language);
  }
  return { file, text, blocks, colors, variables, unread };
}

/** Whether a file is Sass, or has a style block that is. */
export function hasSass({ blocks }: Stylesheet): boolean {
  return blocks.some(({ syntax }) => syntax === 'scss' || syntax === 'sass');
}
