import { parse, parseExpression } from '@babel/parser';
import type { Node, ObjectExpression, ObjectProperty, Statement } from '@babel/types';
import type { Path } from '../../problems/problem.js';
import { languageOf } from '../language.js';

/** How far a path could be followed through the source. */
export interface Trail {
  /** The value that was reached. It is the one asked for if `rest` is empty. */
  readonly node: Node;
  /** The last property or list item on the way, which is where a reader would look. */
  readonly anchor: Node;
  readonly rest: Path;
}

/** Looks through `as const`, `satisfies`, `defineConfig()` and `Object.freeze()`. */
function unwrap(node: Node): Node {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') return unwrap(node.expression);
  if (node.type !== 'CallExpression' || !node.arguments[0]) return node;
  return /(^|\.)defineConfig$|^Object\.freeze$/.test(dottedName(node.callee)) ? unwrap(node.arguments[0]) : node;
}

function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** `module.exports.palette` for that expression, and text that matches no name for any other. */
function dottedName(node: Node): string {
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' ? `${dottedName(node.object)}.${keyName(node.property, node.computed)}` : '?';
}

/** The source of a config, parsed so that its values can be found by their path. */
export class ConfigSyntax {
  private readonly variables = new Map<string, Node>();
  /** By name. A default export and `module.exports` are `default`. */
  private readonly exports = new Map<string, Node>();
  private readonly properties = new WeakMap<ObjectExpression, Map<string | undefined, ObjectProperty>>();

  /** Throws on a syntax error. */
  constructor(text: string, file: string) {
    if (languageOf(file) === 'json') {
      this.exports.set('default', parseExpression(text, { errorRecovery: true }));
      return;
    }
    const { program } = parse(text, {
      sourceType: 'module',
      // Sloppy-mode CommonJS breaks rules of modules that do not matter here.
      errorRecovery: true,
      attachComment: false,
      plugins: languageOf(file) === 'typescript' ? ['typescript'] : [],
    });
    for (const statement of program.body) this.collect(statement, false);
  }

  private collect(statement: Statement, exported: boolean): void {
    if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        if (id.type !== 'Identifier' || !init) continue;
        this.variables.set(id.name, init);
        if (exported) this.exports.set(id.name, init);
      }
    } else if (statement.type === 'ExportNamedDeclaration' && !statement.source) {
      if (statement.declaration) this.collect(statement.declaration, true);
      for (const specifier of statement.specifiers) {
        if (specifier.type !== 'ExportSpecifier') continue;
        this.exports.set(keyName(specifier.exported, false) ?? '', specifier.local);
      }
    } else if (statement.type === 'ExportDefaultDeclaration') {
      this.exports.set('default', statement.declaration);
    } else if (statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression') {
      const match = /^(?:module\.)?exports(?:\.([^.]+))?$/.exec(dottedName(statement.expression.left));
      if (match) this.exports.set(match[1] ?? 'default', statement.expression.right);
    }
  }

  /** Follows a variable to the object or list that it holds. A variable with a plain value is left as it is. */
  private container(node: Node): Node {
    const value = unwrap(node);
    const held = value.type === 'Identifier' && this.variables.get(value.name);
    return held && /^(Object|Array)Expression$/.test(unwrap(held).type) ? unwrap(held) : value;
  }

  private member(node: Node, key: string | number): { anchor: Node; value: Node } | undefined {
    if (node.type === 'ArrayExpression') {
      const item = node.elements.some((element) => element?.type === 'SpreadElement') ? null : node.elements[+key];
      return item ? { anchor: item, value: item } : undefined;
    }
    if (node.type !== 'ObjectExpression') return undefined;
    if (!this.properties.has(node)) {
      const own = node.properties.filter((property) => property.type === 'ObjectProperty');
      this.properties.set(node, new Map(own.map((property) => [keyName(property.key, property.computed), property])));
    }
    const property = this.properties.get(node)?.get(String(key));
    return property && { anchor: property, value: property.value };
  }

  /** Gives `undefined` if the source does not even show the export that the path starts at. */
  find(path: Path): Trail | undefined {
    const named = this.exports.get(String(path[0]));
    const start = named ?? this.exports.get('default');
    if (!start) return undefined;
    let trail: Trail = { node: this.container(start), anchor: start, rest: named ? path.slice(1) : path };
    for (const key of trail.rest) {
      const member = this.member(trail.node, key);
      if (!member) break;
      trail = { node: this.container(member.value), anchor: member.anchor, rest: trail.rest.slice(1) };
    }
    return trail;
  }
}
