// A page or a component as a tree that selectors can be tried on.
import type { AnyNode } from 'acorn';
import { type ChildNode, Document, Element, Text } from 'domhandler';
import { childrenOf } from '../../../load/source/syntax-nodes.js';
import { inDocumentOrder, type MarkupNode } from '../../source/markup.js';
import { type JsxElement, stringOf } from '../../source/script.js';
import { hasElement, type SourceFile } from '../../source/source-file.js';

const DEEPEST = 200;
const NOT_SHOWN = /^(?:head|script|style|noscript|template|svg|pre|code)$/;

function withChildren<Parent extends Document | Element>(parent: Parent, children: ChildNode[]): Parent {
  parent.children = children;
  for (const [index, child] of children.entries()) {
    Object.assign(child, { parent, prev: children[index - 1] ?? null, next: children[index + 1] ?? null });
  }
  return parent;
}

/** A component such as `Button` or `NavLink` is taken for the tag that it most likely makes. */
function tagOf(name: string): string {
  return /^(?:[A-Z].*)?Link$/.test(name) ? 'a' : name.toLowerCase();
}

/** The classes that an expression may give: its strings, and the `button` of a CSS module's `styles.button`. */
function classesIn(expression: AnyNode | undefined): string {
  const wordOf = (node: AnyNode): string | undefined => {
    if (node.type === 'TemplateElement') return node.value.raw;
    return node.type === 'Identifier' ? node.name : stringOf(node);
  };
  return (expression ? inDocumentOrder([expression], childrenOf) : []).flatMap((node) => wordOf(node) ?? []).join(' ');
}

function fromJsx({ name, attributes, expressions }: JsxElement): Element {
  const classes = classesIn(expressions.get('className') ?? expressions.get('class'));
  return new Element(tagOf(name), { ...attributes, class: classes });
}

function fromMarkup(nodes: readonly MarkupNode[], text: string, depth: number): ChildNode[] {
  return nodes.flatMap(({ element, children, start, end }): ChildNode | [] => {
    if (!element) return text.startsWith('<!', start) ? [] : new Text(text.slice(start, end));
    if (NOT_SHOWN.test(element.name) || depth > DEEPEST) return [];
    return withChildren(
      new Element(tagOf(element.name), { ...element.attributes }),
      fromMarkup(children, text, depth + 1),
    );
  });
}

/** Gives the root element. A part of a page gets an `<html>` and a `<body>` around it. */
export function treeOf(source: SourceFile): Element {
  const jsx = source.elements.flatMap((element) => ('expressions' in element ? fromJsx(element) : []));
  const nodes = [...fromMarkup(source.markup, source.text, 0), ...jsx];
  const body = jsx.length === 0 && hasElement(source, 'body') ? nodes : [withChildren(new Element('body', {}), nodes)];
  const own = body.find((node): node is Element => node instanceof Element && node.name === 'html');
  const root = own ?? withChildren(new Element('html', {}), body);
  withChildren(new Document([]), [root]);
  return root;
}
