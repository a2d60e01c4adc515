// The files that a script, a component or a page refers to.
import type { AnyNode } from 'acorn';
import { dottedName } from '../../load/source/syntax-nodes.js';
import type { Element } from './markup.js';
import { type Script, stringOf } from './script.js';
import type { SourceFile } from './source-file.js';

interface Reference {
  /** `script` is the `src` of a `<script>`. An `import` may mean a script or a stylesheet, and may be a `require()`. */
  readonly by: 'import' | 'link' | 'script';
  readonly address: string;
  /** The offset after the statement or the tag. */
  readonly end: number;
}

/** The `a` of `require('a')`. */
export function requiredBy(node: AnyNode | null | undefined): string | undefined {
  const isRequire = node?.type === 'CallExpression' && dottedName(node.callee) === 'require';
  return isRequire ? stringOf(node.arguments[0]) : undefined;
}

function addressesIn(statement: AnyNode): (string | undefined)[] {
  if (statement.type === 'ExpressionStatement') return [requiredBy(statement.expression)];
  if (statement.type === 'VariableDeclaration') return statement.declarations.map(({ init }) => requiredBy(init));
  const { source, importKind, exportKind } = statement as {
    source?: AnyNode;
    importKind?: string;
    exportKind?: string;
  };
  return importKind === 'type' || exportKind === 'type' ? [] : [stringOf(source)];
}

/** What a script loads as it starts. An `import()` is left out: what it loads is not on every page. */
export function importsIn({ program }: Script): Reference[] {
  return program.body.flatMap((statement) =>
    addressesIn(statement).flatMap((address) =>
      address ? { by: 'import' as const, address, end: statement.end } : [],
    ),
  );
}

function inTag({ name, attributes: { rel = '', href, src, media }, end }: Element): Reference[] {
  const isStylesheet = rel.toLowerCase().split(' ').includes('stylesheet') && media !== 'print';
  if (name === 'link' && href && isStylesheet) return [{ by: 'link', address: href, end }];
  if (name === 'style' && src) return [{ by: 'link', address: src, end }];
  return name === 'script' && src ? [{ by: 'script', address: src, end }] : [];
}

/** In the order of the file. */
export function referencesIn({ scripts, elements }: SourceFile): Reference[] {
  return [...scripts.flatMap(importsIn), ...elements.flatMap(inTag)].sort((a, b) => a.end - b.end);
}
