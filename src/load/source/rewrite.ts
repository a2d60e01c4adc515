import { isDeepStrictEqual } from 'node:util';
import type { AnyNode as Node, ObjectExpression } from 'acorn';
import type { Path } from '../../problems/problem.js';
import { positionAt } from '../encoding.js';
import { languageOf } from '../language.js';
import { ConfigSyntax } from './config-syntax.js';
import { toSource } from './to-source.js';

/** An edit in the config's own terms. */
export interface Change {
  readonly path: Path;
  readonly from: unknown;
  readonly to: unknown;
  /** The entry is only a color so far, and must become `{ base }` to take the key. */
  readonly expands: boolean;
  /** The whole entry afterward. */
  readonly entry: unknown;
}

/** Thrown with the reason why a value must be changed by hand. */
export class NotEditable extends Error {}

interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function span(node: Node): [start: number, end: number] {
  return [node.start, node.end];
}

function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** For the text between two nodes, which holds no string. Every other character keeps its place. */
function withoutComments(text: string): string {
  return text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, (comment) => ' '.repeat(comment.length));
}

function isLiteral(node: Node): boolean {
  if (node.type === 'TemplateLiteral') return node.expressions.length === 0;
  if (node.type === 'UnaryExpression') return isLiteral(node.argument);
  if (node.type === 'ArrayExpression') return node.elements.every((item) => item && isLiteral(item));
  if (node.type === 'ObjectExpression') {
    return node.properties.every((property) => property.type === 'Property' && isLiteral(property.value));
  }
  return node.type === 'Literal';
}

/** Changes one value in the text of a config, and no other character. */
class Rewriter {
  private readonly syntax: ConfigSyntax;
  private readonly json: boolean;

  constructor(
    private readonly text: string,
    file: string,
    private readonly asciiOnly: boolean,
  ) {
    this.syntax = new ConfigSyntax(text, file);
    this.json = languageOf(file) === 'json';
  }

  splices({ path, from, to, expands }: Change): Splice[] {
    const key = String(path.at(-1));
    const trail = this.syntax.find(expands ? path.slice(0, -1) : path);
    if (!trail) throw new NotEditable('The config does not spell out its palette: it is computed or imported.');
    const { node, anchor, rest } = trail;
    if (rest.length === 0) return expands ? this.expand(anchor, key, to) : this.replace(node, from, to);
    if (node.type !== 'ObjectExpression') throw this.computed(node);
    if (path.length === 3 && !expands && rest.length === 1 && from === undefined) return this.append(node, key, to);
    throw new NotEditable('The value is not written in this place: it is spread in, computed or imported.');
  }

  private computed(node: Node): NotEditable {
    const source = this.text.slice(...span(node)).replace(/\s+/g, ' ');
    const shown = source.length > 50 ? `${source.slice(0, 50)}…` : source;
    return new NotEditable(
      `The value is computed or imported (${shown}, line ${positionAt(this.text, node.start).line}).`,
    );
  }

  /** Writes a value with the quotes of the first string in or after `near`. */
  private write(value: unknown, near: Node): string {
    const [start, end] = span(near);
    const quoteIn = (text: string): string | undefined => /(?:^|[:[]\s*)(['"`])/.exec(text)?.[1];
    const quote = this.json ? '"' : (quoteIn(this.text.slice(start, end)) ?? quoteIn(this.text) ?? "'");
    return toSource(value, quote, this.asciiOnly);
  }

  private replace(node: Node, from: unknown, to: unknown): Splice[] {
    if (isDeepStrictEqual(from, to)) return [];
    const [start, end] = span(node);
    if (node.type === 'ArrayExpression' && Array.isArray(to) && Array.isArray(from)) {
      // Item by item, which keeps the comments and any computed item that does not change.
      const items = node.elements as Node[];
      const last = items.at(-1);
      const added = to.slice(items.length).map((item) => this.write(item, node));
      return [
        ...items.flatMap((item, index) => this.replace(item, from[index], to[index])),
        ...(added.length > 0
          ? [insertion(last ? span(last)[1] : start + 1, (last ? ', ' : '') + added.join(', '))]
          : []),
      ];
    }
    if (!isLiteral(node)) throw this.computed(node);
    if (node.type === 'ObjectExpression' && /\/[/*]/.test(this.text.slice(start, end))) {
      throw new NotEditable('The value has a comment inside it, which replacing it would lose.');
    }
    return [{ start, end, text: this.write(to, node) }];
  }

  /** Turns `name: color` into `name: { base: color, key: value }`. */
  private expand(property: Node, key: string, value: unknown): Splice[] {
    if (property.type !== 'Property') throw this.computed(property);
    const mark = this.json ? '"' : '';
    const name = property.shorthand ? `${this.text.slice(...span(property.key))}: ` : '';
    // A value in parentheses starts inside them.
    const opening = withoutComments(this.text.slice(property.key.end, property.value.start)).indexOf('(');
    const start = opening < 0 ? property.value.start : property.key.end + opening;
    return [
      insertion(start, `${name}{ ${mark}base${mark}: `),
      insertion(span(property)[1], `, ${mark}${key}${mark}: ${this.write(value, property)} }`),
    ];
  }

  /** Adds a last property, laid out like the one before it. */
  private append(object: ObjectExpression, key: string, value: unknown): Splice[] {
    const last = object.properties.at(-1) as Node;
    const [start, end] = span(last);
    const mark = /^['"]/.exec(this.text.charAt(start))?.[0] ?? '';
    const property = `${mark}${key}${mark}: ${this.write(value, object)}`;
    const newLine = /\r?\n[ \t]*$/.exec(this.text.slice(Math.max(0, start - 200), start))?.[0];
    if (!newLine) return [insertion(end, `, ${property}`)];
    // The new line goes below any comment that follows the last property.
    const tail = this.text.slice(end, span(object)[1] - 1).trimEnd();
    const hasComma = withoutComments(tail).includes(',');
    return [
      insertion(end, hasComma ? '' : ','),
      insertion(end + tail.length, newLine + property + (hasComma ? ',' : '')),
    ];
  }
}

/** The text of a config with one value changed. Throws `NotEditable` if the source does not spell that value out. */
export function rewrite(text: string, file: string, change: Change, asciiOnly: boolean): string {
  const splices = new Rewriter(text, file, asciiOnly).splices(change);
  return splices.reduceRight(
    (result, splice) => result.slice(0, splice.start) + splice.text + result.slice(splice.end),
    text,
  );
}
