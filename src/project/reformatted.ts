// Tells an output that a formatter has laid out anew from one that was changed, by comparing their tokens.
import type { AnyNode } from 'acorn';
import type { Output } from '../core/emitters.js';
import { attempt } from '../files/attempt.js';
import { parseTypeScript } from '../load/source/parse-typescript.js';
import { childrenOf } from '../load/source/syntax-nodes.js';

/** Reads a text from a position on. Each call gives the next token in one spelling, and `undefined` at the end. */
type Reader = (text: string, from: number) => () => string | undefined;

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const NUMBER = String.raw`(?:\d*\.\d+|\d+)(?:[eE][+-]?\d+)?`;
/** In a hexadecimal escape, the space belongs to the name. */
const CSS_NAME = String.raw`(?:[\w\u0080-\uffff-]|\\[\da-fA-F]{1,6}[ ]?|\\.)+`;

/** A string's content, whichever quotes it had. */
function unquoted(string: string): string {
  const content = string.slice(1, -1);
  return content.includes('\\') ? content.replace(/\\(["'])|(\\.)/g, '$1$2') : content;
}

function isNext(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

const STYLE_TOKEN = String.raw`([ \t\n]*)(?:(${COMMENT})|(${STRING})|(-?${NUMBER})|([#@:]?${CSS_NAME})|([^ \t\n]))`;
/** Space beside these means nothing. Elsewhere it may be a combinator, or part two values. */
const SPACE_OPTIONAL_AFTER = '{};,([:=<>+~/\n';
const SPACE_OPTIONAL_BEFORE = '{};,)]=<>+~/';
const CLOSING_PARENTHESIS = /\s*\)/y;

const readStyles: Reader = (text, from) => {
  const pattern = new RegExp(STYLE_TOKEN, 'y');
  pattern.lastIndex = from;
  /** The last character of the last token. */
  let last = '\n';
  let inQuery = false;
  let inAttribute = false;
  let isAfterVariable = false;

  function next(): string | undefined {
    const match = pattern.exec(text);
    if (!match) return undefined;
    const [, space, comment, string, number, name, sign = ''] = match;
    // A list of Sass may end in a comma, but the one in `var(--a,)` is an empty fallback.
    if (sign === ',' && !isAfterVariable && isNext(CLOSING_PARENTHESIS, text, pattern.lastIndex)) return next();
    isAfterVariable = name?.startsWith('--') === true;
    if (comment) {
      last = '\n';
      return comment.trimEnd();
    }
    // In a query a colon starts no pseudo-class, so it is a token of its own.
    if (inQuery && name?.startsWith(':')) pattern.lastIndex -= name.length - 1;
    const written = inQuery && name?.startsWith(':') ? ':' : (string ?? number ?? name ?? sign);
    const spaceIsOptional =
      SPACE_OPTIONAL_AFTER.includes(last) ||
      (sign !== '' && SPACE_OPTIONAL_BEFORE.includes(sign)) ||
      // A role that depends on the brand is a row of `var()`, which a formatter may put on lines of their own.
      (last === ')' && written === 'var') ||
      (inQuery && (last === ')' || written === ':')) ||
      (inAttribute && (last === '"' || last === "'"));

    let token = written;
    if (string) token = `"${unquoted(string)}`;
    else if (inAttribute && last === '=') token = `"${written}`;
    else if (number) token = String(Number(number));
    else if (inQuery || written.startsWith(':')) token = written.toLowerCase();

    if (name === '@media' || sign === '{') inQuery = sign === '';
    if (sign === '[' || sign === ']') inAttribute = sign === '[';
    last = written.at(-1) as string;
    return space && !spaceIsOptional ? ` ${token}` : token;
  }
  return next;
};

const SCRIPT_TOKEN = String.raw`\s*(?:(${COMMENT})|(${STRING})|(${NUMBER})|([\p{ID_Continue}$]+|\S))`;
const COLON = /[\s,)]*:/y;
const CLOSING_BRACKET = /\s*[}\])]/y;
/** A formatter adds and removes these by its options, and as it breaks lines. `hasSameSyntaxTree` checks them. */
const OPTIONAL = [';', '(', ')'];

const readScript: Reader = (text, from) => {
  const pattern = new RegExp(SCRIPT_TOKEN, 'uy');
  pattern.lastIndex = from;

  function next(): string | undefined {
    const match = pattern.exec(text);
    if (!match) return undefined;
    const [, comment, string, number, other] = match;
    if (comment) return comment.trimEnd();
    if (string) return `"${unquoted(string)}`;
    if (other === ',' && isNext(CLOSING_BRACKET, text, pattern.lastIndex)) return next();
    if (OPTIONAL.includes(other ?? '')) return next();
    // A key is the same with quotes and without.
    const word = number ? String(Number(number)) : other;
    return isNext(COLON, text, pattern.lastIndex) ? `"${word}` : word;
  }
  return next;
};

/** How a script's nodes are nested. A name and a literal count as the same, since a key may be either. */
function shapeOf(node: AnyNode): string {
  const type: string = node.type;
  if (type === 'EmptyStatement') return '';
  const inside = childrenOf(node).map(shapeOf).join('');
  if (type === 'TSParenthesizedType') return inside;
  return `${type === 'Literal' ? 'Identifier' : type}(${inside})`;
}

/** Whether two scripts with the same tokens also agree in what their parentheses, semicolons and line breaks do. */
function hasSameSyntaxTree(written: string, found: string): boolean {
  return (
    written === found || attempt(() => shapeOf(parseTypeScript(found)) === shapeOf(parseTypeScript(written))) === true
  );
}

const readJson: Reader = (text, from) => {
  const pattern = /[ \t\n]*("(?:[^"\\\n]|\\.)*"|[\w.+-]+|[^ \t\n])/y;
  pattern.lastIndex = from;
  return () => pattern.exec(text)?.[1];
};

function readerOf({ setting, path }: Output): Reader {
  if (setting === 'tokensFile') return readJson;
  if (setting === 'jsFile') return path.endsWith('.json') ? readJson : readScript;
  return readStyles;
}

/** The start of a line before the first difference, where a reader needs to know nothing of what came before. */
function startOfComparison(written: string, found: string): number {
  let length = 0;
  while (length < written.length && written[length] === found[length]) length++;
  const shared = written.slice(0, length);
  // No token of an output spans lines. The line's own comma or semicolon is read again, since it may be optional.
  for (let end = shared.lastIndexOf('\n'); end > 0; end = shared.lastIndexOf('\n', end - 1)) {
    if (';,{('.includes(shared.charAt(end - 1))) return shared.lastIndexOf('\n', end - 1) + 1;
  }
  return 0;
}

/** A formatter is told to leave the `html` element alone, so only what stands around it may differ. */
function withoutOuterLayout(html: string): string {
  const start = Math.max(0, html.indexOf('<html'));
  return html.slice(0, start).replace(/\s+/g, '').replace('DOCTYPE', 'doctype') + html.slice(start).trimEnd();
}

/**
 * Whether a text is the output, apart from what a formatter such as Prettier changes: layout, quotes, optional commas
 * and semicolons, and the spelling of numbers. It reads from the first changed byte to the first changed token.
 */
export function isReformatted(output: Output, text: string): boolean {
  // A checkout may also have changed the line ends.
  const found = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  if (output.setting === 'htmlFile') return withoutOuterLayout(found) === withoutOuterLayout(output.text);
  const read = readerOf(output);
  const from = startOfComparison(output.text, found);
  const [nextWritten, nextFound] = [read(output.text, from), read(found, from)];
  for (;;) {
    const token = nextWritten();
    if (token !== nextFound()) return false;
    if (token === undefined) return read !== readScript || hasSameSyntaxTree(output.text, found);
  }
}
