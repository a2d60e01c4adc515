// What an ES module imports and exports, and its code without those statements. The terms follow
// https://tc39.es/ecma262/#sec-source-text-module-records.
import type { AnyNode, Identifier, Literal, Pattern, Program } from 'acorn';
import { applySplices, type Splice } from '../source/splice.js';
import { withoutComments } from '../source/without-comments.js';

/** The variable that replaces the keyword in `import()` and `import.meta`. */
export const IMPORT = '__plab_import';

/** The variable for a default export that has no name. */
const DEFAULT = '__plab_default';

/** One `import … from` or `export … from`. */
export interface Request {
  readonly specifier: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** Where it stands in the code. */
  readonly at: number;
}

/** A name that another module exports. With no `name`, it is that module's namespace. */
export interface ImportedName {
  readonly request: Request;
  readonly name?: string;
  readonly at: number;
}

export interface ModuleSyntax {
  /** The body, with every line where it was. */
  readonly code: string;
  /** Whether it has top-level `await`. */
  readonly awaits: boolean;
  readonly requests: readonly Request[];
  /** By their local names. */
  readonly imports: ReadonlyMap<string, ImportedName>;
  /** Each is one of the module's own variables, or passed on from another module. */
  readonly exports: ReadonlyMap<string, string | ImportedName>;
  /** The requests of `export * from`. */
  readonly starExports: readonly Request[];
  /** The variables that it tests for, as in `typeof require`. */
  readonly testedNames: ReadonlySet<string>;
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

/** The variables that a declaration's left side makes. */
function variablesOf(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => variablesOf(part.type === 'Property' ? part.value : part));
    case 'ArrayPattern':
      return pattern.elements.flatMap(variablesOf);
    case 'RestElement':
      return variablesOf(pattern.argument);
    case 'AssignmentPattern':
      return variablesOf(pattern.left);
    default:
      return [];
  }
}

class ModuleReader {
  awaits = false;
  readonly requests: Request[] = [];
  readonly imports = new Map<string, ImportedName>();
  readonly exports = new Map<string, string | ImportedName>();
  readonly starExports: Request[] = [];
  readonly testedNames = new Set<string>();
  private readonly edits: Splice[] = [];
  private readonly statementStarts = new Set<number>();

  constructor(private readonly source: string) {}

  get code(): string {
    return applySplices(this.source, this.edits);
  }

  /** Keeps the line breaks of what it replaces, so that an error's line is the one in the file. */
  private replace(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text: text + this.source.slice(start, end).replace(/./g, '') });
  }

  private request(source: Literal, attributes: readonly { key: Identifier | Literal; value: Literal }[]): Request {
    const pairs = attributes.map(({ key, value }) => [nameOf(key), nameOf(value)]);
    const request = { specifier: nameOf(source), attributes: Object.fromEntries(pairs), at: source.start };
    this.requests.push(request);
    return request;
  }

  readStatement(node: Program['body'][number]): void {
    if (node.type === 'ImportDeclaration') {
      const request = this.request(node.source, node.attributes);
      for (const item of node.specifiers) {
        const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : 'default';
        const whole = item.type === 'ImportNamespaceSpecifier';
        this.imports.set(item.local.name, { request, name: whole ? undefined : name, at: item.start });
      }
      this.replace(node.start, node.end, ';');
    } else if (node.type === 'ExportAllDeclaration') {
      const request = this.request(node.source, node.attributes);
      if (node.exported) this.exports.set(nameOf(node.exported), { request, at: node.start });
      else this.starExports.push(request);
      this.replace(node.start, node.end, ';');
    } else if (node.type === 'ExportNamedDeclaration') {
      const { declaration, source } = node;
      const request = source && this.request(source, node.attributes);
      for (const { local, exported, start } of node.specifiers) {
        this.exports.set(nameOf(exported), request ? { request, name: nameOf(local), at: start } : nameOf(local));
      }
      const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const name of declared.flatMap((item) => variablesOf(item?.id ?? null))) this.exports.set(name, name);
      this.replace(node.start, declaration?.start ?? node.end, ';');
    } else if (node.type === 'ExportDefaultDeclaration') {
      this.readDefault(node);
    }
  }

  private readDefault({ start, end, declaration }: AnyNode & { type: 'ExportDefaultDeclaration' }): void {
    const isDeclaration = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
    const name = isDeclaration ? declaration.id?.name : undefined;
    this.exports.set('default', name ?? DEFAULT);
    if (name) {
      this.replace(start, declaration.start, ';');
    } else if (declaration.type === 'FunctionDeclaration') {
      // It stays a declaration, so that a module in a cycle can call it before this one has run.
      const head = withoutComments(this.source.slice(declaration.start, declaration.body.start));
      const opening = declaration.start + head.indexOf('(');
      this.replace(start, declaration.start, ';');
      this.replace(opening, opening, ` ${DEFAULT}`);
    } else {
      // The node of an expression in parentheses starts inside them, so the opening ones are put back.
      const opening = withoutComments(this.source.slice(start, declaration.start)).replace(/[^(]/g, '');
      this.replace(start, declaration.start, `;const ${DEFAULT} = ${opening}`);
      this.replace(end, end, ';');
    }
  }

  /** Visits every node, for `import()`, `import.meta`, top-level `await`, `typeof` and calls of imported functions. */
  readExpressions(node: AnyNode, inFunction: boolean): void {
    if (node.type === 'ImportExpression' || (node.type === 'MetaProperty' && node.meta.name === 'import')) {
      this.replace(node.start, node.start + 'import'.length, IMPORT);
    } else if (node.type === 'ExpressionStatement') {
      this.statementStarts.add(node.start);
    } else if (node.type === 'UnaryExpression' && node.operator === 'typeof' && node.argument.type === 'Identifier') {
      this.testedNames.add(node.argument.name);
    } else if (node.type === 'CallExpression' && node.callee.type === 'Identifier') {
      // Imports are properties of a scope object, which a plain call would pass as `this`. A statement may not start
      // with a parenthesis, since the line before may lack its semicolon.
      const { name, start, end } = node.callee;
      if (this.imports.has(name)) this.replace(start, end, `${this.statementStarts.has(start) ? '0,' : ''}(0,${name})`);
    }
    const awaits =
      node.type === 'AwaitExpression' ||
      (node.type === 'ForOfStatement' && node.await) ||
      (node.type === 'VariableDeclaration' && node.kind === 'await using');
    this.awaits ||= awaits && !inFunction;

    const inside = inFunction || node.type.includes('Function');
    for (const value of Object.values(node)) {
      if (typeof value !== 'object') continue;
      for (const child of Array.isArray(value) ? value : [value]) if (child?.type) this.readExpressions(child, inside);
    }
  }
}

export function readModuleSyntax(program: Program, source: string): ModuleSyntax {
  const reader = new ModuleReader(source);
  for (const statement of program.body) reader.readStatement(statement);
  reader.readExpressions(program, false);
  const { code, awaits, requests, imports, exports, starExports, testedNames } = reader;
  for (const [name, variable] of exports) exports.set(name, imports.get(variable as string) ?? variable);
  return { code, awaits, requests, imports, exports, starExports, testedNames };
}
