// One file of an app, parsed: its scripts, its markup and its styles.
import type { AnyNode } from 'acorn';
import type { AtRule, ChildNode } from 'postcss';
import { isMarkup, syntaxOf } from '../../css/parse/extensions.js';
import { parseStylesheet, type Stylesheet } from '../../css/parse/parse-stylesheet.js';
import { blank, StylesheetError } from '../../css/parse/source-text.js';
import { FRONT_MATTER } from '../../css/parse/style-blocks.js';
import { positionAt } from '../../files/lines.js';
import { type Element, inDocumentOrder, type MarkupNode, parseMarkup } from './markup.js';
import { type JsxElement, jsxElementsIn, parseScript, type Script } from './script.js';

export const SCRIPT = /\.[cm]?[jt]sx?$/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;
export const PAGE = /\.html?$/;
/** Scripts, and the components and pages that may hold one. */
export const SCRIPT_OR_MARKUP = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|html?)$/;
/** A stylesheet that is a file of its own, and no `<style>` element. */
export const STYLESHEET = /\.(?:p?css|postcss|s[ac]ss|less)$/;
export const SASS = /\.s[ac]ss$/;
/** What a server or a site generator makes pages from. It is read as HTML. */
export const TEMPLATE = /\.(?:php|erb|h?eex|twig|njk|liquid|hbs|handlebars|ejs|jinja2?|j2|cshtml|razor|templ|mdx?)$/;

export interface SourceFile {
  readonly file: string;
  readonly text: string;
  readonly scripts: readonly Script[];
  /** The script whose imports belong to the whole file. A page has none. */
  readonly mainScript?: Script;
  /** Every node of every script. */
  readonly nodes: readonly AnyNode[];
  readonly markup: readonly MarkupNode[];
  /** Those of the markup and of JSX. */
  readonly elements: readonly (Element | JsxElement)[];
  /** The file itself, or its `<style>` elements. */
  readonly stylesheet?: Stylesheet;
  /** Every rule, at-rule and declaration of that. */
  readonly styleNodes: readonly ChildNode[];
  /** Why it does not parse. Such a file is never edited. */
  readonly error?: { readonly message: string; readonly line: number };
}

/** Where a script is in a file, and whether the file is broken if it does not parse. */
interface ScriptRange {
  readonly start: number;
  readonly end: number;
  readonly isOwn: boolean;
}

const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:javascript|typescript|babel))$/i;

function scriptRanges(file: string, text: string, markup: readonly MarkupNode[]): ScriptRange[] {
  if (SCRIPT.test(file)) return [{ start: 0, end: text.length, isOwn: true }];
  const isAstro = file.endsWith('.astro');
  const [start, end] = (isAstro && FRONT_MATTER.exec(text)?.indices?.[1]) || [];
  const ranges = start === undefined || end === undefined ? [] : [{ start, end, isOwn: true }];
  for (const node of inDocumentOrder(markup, ({ children }) => children)) {
    const { element, children } = node;
    if (element?.name !== 'script' || !SCRIPT_TYPE.test(element.attributes.type ?? '')) continue;
    // In Svelte, `{@html '<script>…'}` is a string that only looks like an element.
    const isInString = /["'`]/.test(text.charAt(element.start - 1));
    if ('src' in element.attributes || isInString) continue;
    const isOwn = COMPONENT.test(file) && !isAstro && markup.includes(node);
    ranges.push({ start: element.end, end: children.at(-1)?.end ?? element.end, isOwn });
  }
  return ranges;
}

function describe(error: unknown, text: string): SourceFile['error'] {
  if (error instanceof StylesheetError) return { message: error.message, line: error.place.line };
  const { message, pos = 0 } = error as Error & { pos?: number };
  // Acorn ends its message with the line and the column.
  return { message: message.replace(/ \(\d+:\d+\)$/, ''), line: positionAt(text, pos).line };
}

/** A page's inline scripts and styles may hold a server's template syntax. One that does not parse counts as text. */
export function parseSourceFile(file: string, text: string): SourceFile {
  let error: SourceFile['error'];
  const tryTo = <Result>(parse: () => Result, isOwn: boolean): Result | undefined => {
    try {
      return parse();
    } catch (thrown) {
      if (isOwn) error ??= describe(thrown, text);
      return undefined;
    }
  };
  const hasMarkup = isMarkup(file) || TEMPLATE.test(file);
  const markup = hasMarkup ? parseMarkup(text.replace(FRONT_MATTER, blank), COMPONENT.test(file)) : [];
  const expectsJsx = /\.(?:[cm]?js|[jt]sx)$/.test(file);
  const ranges = scriptRanges(file, text, markup);
  const scripts = ranges.flatMap(
    ({ start, end, isOwn }) => tryTo(() => parseScript(text, start, end, expectsJsx), isOwn) ?? [],
  );
  const hasStyles = syntaxOf(file) !== undefined || isMarkup(file);
  const stylesheet = hasStyles ? tryTo(() => parseStylesheet(text, file, ''), !PAGE.test(file)) : undefined;
  const styleNodes: ChildNode[] = [];
  for (const { root } of stylesheet?.blocks ?? []) root.walk((node) => void styleNodes.push(node));
  return {
    file,
    text,
    scripts,
    mainScript: scripts.find(({ start }) => start === ranges.find(({ isOwn }) => isOwn)?.start),
    nodes: scripts.flatMap(({ nodes }) => nodes),
    markup,
    elements: [
      ...inDocumentOrder(markup, ({ children }) => children).flatMap(({ element }) => element ?? []),
      ...scripts.flatMap((script) => jsxElementsIn(script, text)),
    ],
    stylesheet,
    styleNodes,
    error,
  };
}

export function hasElement({ elements }: SourceFile, name: string): boolean {
  return elements.some((element) => element.name === name);
}

export function atRulesOf({ styleNodes }: SourceFile, ...names: string[]): AtRule[] {
  return styleNodes.filter((node): node is AtRule => node.type === 'atrule' && names.includes(node.name));
}

/** The selector of the innermost rule around an offset. */
export function selectorAt({ styleNodes }: SourceFile, offset: number): string | undefined {
  const rules = styleNodes.filter((node) => node.type === 'rule');
  return rules.findLast(({ source }) => (source?.start?.offset ?? 0) <= offset && offset < (source?.end?.offset ?? 0))
    ?.selector;
}

export function lineAt({ text }: SourceFile, offset: number): number {
  return positionAt(text, offset).line;
}
