import type { AtRule, ChildNode, Container } from 'postcss';
import type { Stylesheet } from '../../parse-stylesheet.js';
import { enterAtRule, enterRule, type Place, TOP } from '../cascade/place.js';
import type { Surroundings } from './evaluate.js';
import { addressesOf } from './files.js';
import { callBuiltin } from './functions.js';
import type { Binding, Output } from './output.js';
import { toText, UNKNOWN, type Value } from './values.js';

interface Statement {
  readonly node: ChildNode;
  readonly file: string;
}

/** The name and the value, if this is `@name: value`. The parser may leave the colon on either. */
function variableOf(node: ChildNode): [name: string, source: string] | undefined {
  if (node.type !== 'atrule' || node.nodes) return undefined;
  const colon = (node as AtRule & { variable?: boolean }).variable && !node.params.startsWith(':') ? ':' : '';
  const [, name, source = ''] = /^([^\s:]+)\s*:(.*)$/s.exec(`${node.name}${colon} ${node.params}`) ?? [];
  return name === undefined ? undefined : [`@${name}`, source.replace(/!important\s*$/, '').trim()];
}

/** Follows one entry file of Less. In each block the last declaration of a variable wins, also for uses above it. */
export class LessRun {
  private readonly loaded = new Set<Stylesheet>();

  constructor(private readonly output: Output) {}

  start(sheet: Stylesheet): void {
    this.loaded.add(sheet);
    const blocks = sheet.blocks.filter(({ syntax }) => syntax === 'less');
    for (const { root } of blocks) this.block(this.statements(root, sheet.file), TOP);
  }

  /** A block's statements, with each import replaced by those of its file. */
  private statements({ nodes = [] }: Container, file: string): Statement[] {
    return nodes.flatMap((node) => {
      if (node.type !== 'atrule' || node.name !== 'import') return [{ node, file }];
      return addressesOf(node).flatMap((address) => {
        const sheet = this.output.files.find(address, file);
        if (!sheet) this.output.missing.add(address);
        if (!sheet || this.loaded.has(sheet)) return [];
        this.loaded.add(sheet);
        const read = (): Statement[] => sheet.blocks.flatMap(({ root }) => this.statements(root, sheet.file));
        return this.output.descend(file, read) ?? [];
      });
    });
  }

  /** Declares a block's variables. Each is worked out when it is first read. */
  private scope(statements: readonly Statement[], outer?: Surroundings): Surroundings {
    const { output } = this;
    const declarations = statements.flatMap(({ node, file }) => {
      const [name, source = ''] = variableOf(node) ?? [];
      return name ? [{ name, source, file, isDefault: false }] : [];
    });
    const winners = new Map(declarations.map((declaration) => [declaration.name, declaration]));
    const values = new Map<object, Value>();
    const workOut = (declaration: Omit<Binding, 'value'>): Value => {
      if (!values.has(declaration)) {
        // A cycle comes back to this.
        values.set(declaration, UNKNOWN);
        const value = output.descend(declaration.file, () => output.evaluator.read(declaration.source, where));
        values.set(declaration, value ?? UNKNOWN);
      }
      return values.get(declaration) as Value;
    };
    const where: Surroundings = {
      call: (name, args) => callBuiltin(name, args, true),
      variable: (name) => {
        if (name.startsWith('@@'))
          return where.variable(`@${toText(where.variable(name.slice(1)))?.replace(/^@+/, '')}`);
        const own = winners.get(name);
        if (outer) return own ? workOut(own) : outer.variable(name);
        const value = own ? workOut(own) : (output.ambient(name)?.value ?? UNKNOWN);
        return value.kind === 'color' ? { ...value, from: name } : value;
      },
    };
    for (const declaration of declarations) {
      const binding = { ...declaration, value: workOut(declaration) };
      if (outer) output.locals.push(binding);
      else if (winners.get(binding.name) === declaration) output.offer(binding.name, binding);
      else output.overridden.push(binding);
    }
    return where;
  }

  private block(statements: readonly Statement[], place: Place, outer?: Surroundings): void {
    const { output } = this;
    const where = this.scope(statements, outer);
    const fill = (text: string, bare = false): string | undefined => output.evaluator.interpolate(text, where, bare);
    for (const { node, file } of statements) {
      if (node.type === 'decl') {
        const name = fill(node.prop);
        if (name !== 'color-scheme' && !name?.startsWith('--')) continue;
        const value = output.evaluator.read(node.value, where);
        output.declare(node, place, name, toText(value) ?? fill(node.value, true), value);
      } else if (node.type === 'rule' || (node.type === 'atrule' && (node.nodes || node.name === 'layer'))) {
        const inner =
          node.type === 'rule'
            ? enterRule(place, fill(node.selector))
            : enterAtRule(place, node.name, fill(node.params, true), output.layers);
        output.descend(file, () => this.block(this.statements(node, file), inner, where));
      }
    }
  }
}
