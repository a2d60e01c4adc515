// A resolver file. https://www.designtokens.org/tr/2025.10/resolver/
import { basename } from 'node:path';
import { isRecord } from '../../config/field.js';
import { quote, suggest } from '../../problems/wording.js';
import { parseRef, valueAt } from './pointer.js';
import { readSet } from './read-set.js';
import type { Option, PlacedValue, Plan, RankedSet, TokenDocument, TokenSet } from './token.js';
import { member, Refusal, textAt, Unreadable, within } from './token.js';
import type { TokenFiles } from './token-files.js';

/** Sets that each name another twice would otherwise take for ever. */
const MOST_VISITS = 10_000;
const LONGEST_CHAIN = 50;

/** Only what its `resolutionOrder` names applies. */
export function isResolver({ json }: TokenDocument): boolean {
  return Array.isArray(member(json, 'resolutionOrder'));
}

function child(node: PlacedValue, key: string | number): PlacedValue {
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
  follow(node: PlacedValue, chain: readonly unknown[] = []): PlacedValue | undefined {
    const ref = textAt(node.value, '$ref');
    if (ref === undefined) return node;
    if (chain.includes(node.value) || chain.length > LONGEST_CHAIN) return this.cycle(node);
    try {
      const { file, keys } = parseRef(ref, node.document);
      this.claimed.add(file);
      const document = this.files.read(file);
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

  private cycle(node: PlacedValue): undefined {
    return this.files.warn(node, 'is left out: its $ref leads back to itself, or through too many others.');
  }

  /** The tokens that a list of sources holds. A source is tokens, or a set with sources of its own. */
  sources(list: PlacedValue, chain: readonly unknown[] = []): TokenSet[] {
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

/** The files that the lists of sources under `value` name. They are not read. */
function filesUnder(value: unknown, document: TokenDocument): string[] {
  if (isRecord(value)) return Object.values(value).flatMap((inner) => filesUnder(inner, document));
  return (Array.isArray(value) ? value : []).flatMap((source) => {
    try {
      return parseRef(textAt(source, '$ref') ?? '', document).file;
    } catch {
      // It is not on this disk.
      return [];
    }
  });
}

/** The files of all sets and modifiers, also of those that the order leaves out. */
export function filesOfResolver(document: TokenDocument): string[] {
  return ['sets', 'modifiers'].flatMap((kind) => filesUnder(member(document.json, kind), document));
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
  const applied = new Set<unknown>();
  for (const step of (order.value as unknown[]).keys()) {
    const item = reader.follow(child(order, step));
    if (!item) continue;
    applied.add(member(item.value, 'contexts'));
    const ranked = (list: PlacedValue): RankedSet[] =>
      reader.sources(list).map((set, index) => ({ set, rank: [rank, step, index] }));
    const contexts = child(item, 'contexts');
    if (isRecord(contexts.value)) {
      const options = Object.keys(contexts.value).map((name) => ({ name, sets: ranked(child(contexts, name)) }));
      const wanted = member(item.value, 'default') ?? undefined;
      const usual = wanted === undefined ? options[0] : options.find(({ name }) => name === wanted);
      if (!usual && wanted !== undefined) {
        const advice = suggest(typeof wanted === 'string' ? wanted : '', Object.keys(contexts.value));
        files.fail(within(item, 'default'), `${quote(wanted)} is none of the modifier's contexts. ${advice}`);
      }
      const name = textAt(item.value, 'name') ?? String(item.keys.at(-1));
      if (usual) plan.dimensions.push({ ...within(item), name, options, usual, hasDefault: wanted !== undefined });
      continue;
    }
    const sets = ranked(child(item, 'sources'));
    // We write a lone theme as the second file of the set, under the theme's name.
    const theme = document.isGenerated ? /\.([^.]+)\.tokens\.json$/.exec(sets[1]?.set.name ?? '')?.[1] : undefined;
    if (theme !== undefined) {
      const usual: Option = { name: theme, sets: sets.splice(1) };
      plan.dimensions.push({ ...within(item), name: 'theme', options: [usual], usual });
    }
    plan.fixed.push(...sets);
  }
  for (const [name, modifier] of Object.entries(member(document.json, 'modifiers') ?? {})) {
    const contexts = member(modifier, 'contexts');
    if (!isRecord(contexts) || applied.has(contexts)) continue;
    files.warn({ document, keys: ['modifiers', name] }, 'is left out with its contexts: it is not in resolutionOrder.');
  }
}
