// The values that an expression may have, as far as the source shows. Nothing is run.
//
// It follows variables, imports, members, spreads and what functions return. A condition gives both of its sides. What
// it cannot follow, such as a parameter, stays the expression that it is, so a caller can tell unknown from absent.
import type { AnyNode, CallExpression } from 'acorn';
import { childrenOf, keyName } from '../../load/source/syntax-nodes.js';
import { type Binding, bindingOf, exportsNamed } from './bindings.js';
import { inDocumentOrder } from './markup.js';
import { stringOf } from './script.js';
import type { SourceFile } from './source-file.js';

export interface Value {
  readonly node: AnyNode;
  readonly source: SourceFile;
}

/** Gives the app's own file that an import means. */
type FindModule = (address: string, from: SourceFile) => SourceFile | undefined;

/** Stands for every key of an object. */
export const ANY_KEY = '*';

/** Ends a search through modules that export each other, or through conditions that multiply. */
const MOST_STEPS = 2000;
const TYPE_WRAPPER = /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|ChainExpression)$/;

const isFunction = (node: AnyNode): boolean => 'params' in node && 'body' in node;

function returnedBy(node: AnyNode): AnyNode[] {
  const { body } = node as { body: AnyNode };
  if (body.type !== 'BlockStatement') return [body];
  const inside = inDocumentOrder<AnyNode>([body], (child) => (isFunction(child) ? [] : childrenOf(child)));
  return inside.flatMap((child) => (child.type === 'ReturnStatement' && child.argument) || []);
}

class Search {
  private steps = 0;
  /** The expressions that are being followed. One that leads back to itself is unknown. */
  private readonly open = new Set<AnyNode>();

  constructor(private readonly findModule: FindModule) {}

  at(value: Value, keys: readonly string[]): Value[] {
    return keys.reduce((found, key) => found.flatMap((one) => this.member(one, key)), this.resolve(value));
  }

  follow(binding: Binding, source: SourceFile, more: readonly string[] = []): Value[] {
    if (this.steps++ > MOST_STEPS) return [];
    if ('value' in binding) return this.at({ node: binding.value, source }, [...binding.keys, ...more]);
    const [name = 'default', ...rest] = [...binding.keys, ...more];
    const module = this.findModule(binding.module, source);
    return module ? exportsNamed(name, module).flatMap((exported) => this.follow(exported, module, rest)) : [];
  }

  private resolve(value: Value): Value[] {
    if (this.open.has(value.node) || this.steps++ > MOST_STEPS) return [value];
    this.open.add(value.node);
    const found = this.lookThrough(value);
    this.open.delete(value.node);
    return found?.length ? found : [value];
  }

  private lookThrough({ node, source }: Value): Value[] | undefined {
    const all = (...nodes: AnyNode[]): Value[] => nodes.flatMap((one) => this.resolve({ node: one, source }));
    if (TYPE_WRAPPER.test(node.type)) return all((node as { expression: AnyNode }).expression);
    switch (node.type) {
      case 'Identifier': {
        const binding = bindingOf(node.name, node);
        return binding && this.follow(binding, source);
      }
      case 'ConditionalExpression':
        return all(node.consequent, node.alternate);
      case 'LogicalExpression':
        return node.operator === '&&' ? all(node.right) : all(node.left, node.right);
      case 'MemberExpression':
        return this.at({ node: node.object, source }, [keyName(node.property, node.computed) ?? ANY_KEY]);
      case 'CallExpression':
        return this.resultOf(node, source);
      default:
        return undefined;
    }
  }

  private returns({ node, source }: Value): Value[] {
    return isFunction(node) ? returnedBy(node).flatMap((one) => this.resolve({ node: one, source })) : [];
  }

  /** A call such as `defineConfig({…})` or `useMemo(() => ({…}))` is taken to pass on the objects that it is given. */
  private resultOf({ callee, arguments: given }: CallExpression, source: SourceFile): Value[] {
    const returned = this.resolve({ node: callee, source }).flatMap((one) => this.returns(one));
    const passed = given
      .flatMap((node) => this.resolve({ node, source }))
      .flatMap((one) => [one, ...this.returns(one)]);
    return [...returned, ...passed.filter(({ node }) => node.type === 'ObjectExpression')];
  }

  private member({ node, source }: Value, key: string): Value[] {
    const found: Value[] = [];
    // The last property of a name hides those before it.
    for (const property of node.type === 'ObjectExpression' ? node.properties.toReversed() : []) {
      if (property.type === 'SpreadElement') found.push(...this.at({ node: property.argument, source }, [key]));
      else if (key === ANY_KEY || keyName(property.key, property.computed) === key) {
        found.push(...this.resolve({ node: property.value, source }));
        if (key !== ANY_KEY) break;
      }
    }
    return found;
  }
}

/** Answers questions about the values in an app's scripts. */
export class Values {
  constructor(private readonly findModule: FindModule) {}

  /** What some expressions may have at these keys. */
  at(values: readonly Value[], ...keys: string[]): Value[] {
    const found = values.flatMap((value) => new Search(this.findModule).at(value, keys));
    return [...new Map(found.map((value) => [value.node, value])).values()];
  }

  /** The same for the default export of a file, such as a bundler's config. */
  inConfig(source: SourceFile | undefined, ...keys: string[]): Value[] {
    if (!source) return [];
    const exported = exportsNamed('default', source).flatMap((one) => new Search(this.findModule).follow(one, source));
    return this.at(this.resultsOf(exported), ...keys);
  }

  /** In the place of each function, what it returns. */
  resultsOf(values: readonly Value[]): Value[] {
    const results = values.flatMap(({ node, source }) =>
      (isFunction(node) ? returnedBy(node) : [node]).map((one) => ({ node: one, source })),
    );
    return this.at(results);
  }

  /** The items of those values that are lists. */
  itemsOf(values: readonly Value[]): Value[] {
    return values.flatMap(({ node, source }) =>
      node.type === 'ArrayExpression' ? this.at(childrenOf(node).map((item) => ({ node: item, source }))) : [],
    );
  }
}

/** Those values that are plain strings. */
export function stringsAmong(values: readonly Value[]): string[] {
  return values.flatMap(({ node }) => stringOf(node) ?? []);
}

/** The names of the properties of those values that are objects. */
export function keysAmong(values: readonly Value[]): string[] {
  const properties = values.flatMap(({ node }) => (node.type === 'ObjectExpression' ? node.properties : []));
  return properties.flatMap((one) => (one.type === 'Property' && keyName(one.key, one.computed)) || []);
}
