import type { Family } from '../../palette/model.js';
import { slug } from '../../palette/naming.js';

/** A token, with its path. */
export type TokenAtPath = readonly [path: readonly string[], token: object];

/** Nests tokens by their paths. No name can reach a prototype. */
export function nest(tokens: Iterable<TokenAtPath>, top: () => object = () => ({})): Record<string, unknown> {
  const root: Record<string, unknown> = Object.create(null);
  for (const [path, token] of tokens) {
    let group = root;
    for (const name of path.slice(0, -1)) {
      group[name] ??= Object.assign(Object.create(null), group === root && top());
      group = group[name] as Record<string, unknown>;
    }
    group[path.at(-1) as string] = token;
  }
  return root;
}

export function toJson(document: object): string {
  // One line for each list of components, where JSON.stringify would take five.
  const text = JSON.stringify(document, null, 2);
  return `${text.replace(/\[\n\s+([\d.]+),\n\s+([\d.]+),\n\s+([\d.]+)\n\s+\]/g, '[$1, $2, $3]')}\n`;
}

/** What the names of the files beside this one start with. */
export function stemOf(path: string): string {
  return path.replace(/(\.tokens)?(\.json)?$/, '');
}

/** A token cannot also be a group, so a role with a family's name is that group's `DEFAULT`. `families` are by slug. */
export function rolePath(name: string, families: ReadonlyMap<string, Family>): string[] {
  const family = families.get(slug(name));
  if (!family) return ['color', slug(name)];
  return ['color', slug(name), family.swatches.some(({ key }) => key === 'DEFAULT') ? 'ROLE' : 'DEFAULT'];
}
