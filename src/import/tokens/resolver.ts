// A resolver file. https://www.designtokens.org/tr/2025.10/resolver/
import { basename, dirname, resolve } from 'node:path';
import { isRecord } from '../../config/field.js';
import { quote } from '../../problems/wording.js';
import { parseRef, valueAt } from './pointer.js';
import { readSet } from './read-set.js';
import type { Option, Place, Plan, RankedSet, TokenDocument, TokenSet } from './token.js';
import { member, Refusal, textAt, Unreadable, within } from './token.js';
import type { TokenFiles } from './token-files.js';

/** Sets that each name another twice would otherwise take for ever. */
const MOST_VISITS = 10_000;
const LONGEST_CHAIN = 50;

interface Node extends Place {
  readonly value: unknown;
}

export function isResolver({ json }: TokenDocument): boolean {
  return Array.isArray(member(json, 'resolutionOrder'));
}

function child(node: Node, key: string | number): Node {
  return { ...within(node, key), value: member(node.value, key) };
}

class ResolverReader {
  private readonly sets = new Map<unknown, TokenSet>();
  private visits = 0;

  constructor(
    private readonly files: TokenFiles,
    private readonly claimed: Set<string>,
  ) {}

  /** What a `$ref` leads to. Keys beside it replace those of its target. */
  follow(node: Node, chain: readonly unknown[] = []): Node | undefined {
    const ref = textAt(node.value, '$ref');
    if (ref === undefined) return node;
    if (chain.includes(node.value) || chain.length > LONGEST_CHAIN) return this.cycle(node);
    try {
      const { file, keys } = parseRef(ref);
      const path = file === '' ? node.document.file : resolve(dirname(node.document.file), file.replaceAll('\\', '/'));
      this.claimed.add(path);
      const document = this.files.read(path);
      if (!document) return undefined;
      const value = valueAt(document.json, keys);
      if (!isRecord(value)) throw new Unreadable(`refers to ${quote(ref)}, which is not there.`);
      const target = this.follow({ document, keys, value }, [...chain, node.value]);
      const { $ref, ...beside } = node.value as Record<string, unknown>;
      if (!target || Object.keys(beside).length === 0) return target;
      return { ...target, value: { ...(target.value as object), ...beside } };
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      return this.files.warn(node, thrown.message);
    }
  }

  private cycle(node: Node): undefined {
    return this.files.warn(node, 'is left out: its $ref leads back to itself, or through too many others.');
  }

  /** The tokens that a list of sources holds. A source is tokens, or a set with sources of its own. */
  sources(list: Node, chain: readonly unknown[] = []): TokenSet[] {
    if (!Array.isArray(list.value)) return this.files.warn(list, 'is left out: it is not a list of sources.') ?? [];
    if (chain.includes(list.value) || chain.length > LONGEST_CHAIN) return this.cycle(list) ?? [];
    return list.value.flatMap((_, index) => {
      if (++this.visits > MOST_VISITS) throw new Refusal(`${basename(list.document.file)} has too many sources.`);
      const source = this.follow(child(list, index));
      if (!source) return [];
      if (!isRecord(source.value))
        return this.files.warn(source, 'is left out: it is neither tokens nor a $ref.') ?? [];
      if (Array.isArray(source.value.sources)) return this.sources(child(source, 'sources'), [...chain, list.value]);
      const { document, keys, value } = source;
      const set = this.sets.get(value) ?? readSet(basename(document.file), value, { document, keys }, this.files);
      this.sets.set(value, set);
      return [set];
    });
  }
}

/** Adds a resolver's sets and modifiers to the plan, and the files that it names to `claimed`. */
export function readResolver(
  document: TokenDocument,
  rank: number,
  plan: Plan,
  files: TokenFiles,
  claimed: Set<string>,
): void {
  const reader = new ResolverReader(files, claimed);
  const order = child({ document, keys: [], value: document.json }, 'resolutionOrder');
  for (const step of (order.value as unknown[]).keys()) {
    const item = reader.follow(child(order, step));
    if (!item) continue;
    const ranked = (list: Node): RankedSet[] =>
      reader.sources(list).map((set, index) => ({ set, rank: [rank, step, index] }));
    const contexts = child(item, 'contexts');
    if (isRecord(contexts.value)) {
      const options = Object.keys(contexts.value).map((name) => ({ name, sets: ranked(child(contexts, name)) }));
      const usual = options.find(({ name }) => name === member(item.value, 'default')) ?? options[0];
      const name = textAt(item.value, 'name') ?? String(item.keys.at(-1));
      if (usual) plan.dimensions.push({ ...within(item), name, options, usual });
      continue;
    }
    const sets = ranked(child(item, 'sources'));
    // We write a lone theme as the second file of the set, under the theme's name.
    const theme = document.own ? /\.([^.]+)\.tokens\.json$/.exec(sets[1]?.set.name ?? '')?.[1] : undefined;
    if (theme !== undefined) {
      const usual: Option = { name: theme, sets: sets.splice(1) };
      plan.dimensions.push({ ...within(item), name: 'theme', options: [usual], usual });
    }
    plan.fixed.push(...sets);
  }
}
