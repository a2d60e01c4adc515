// What can be told without a compiler: the literals, and plain aliases of them, that nothing could have changed.
import { type Assignment, aliasIn, isLoad, type Leaf, type Load, variableKey, writtenLeaves } from './outline.js';

/** A module's statements in the order that they run, with those of each `@import` in its place. */
type Statements = readonly (Assignment | Load)[];

/** The assignment that gives a variable its last value, unless that is in doubt. */
function winnerOf(own: readonly Assignment[], statements: Statements): Assignment | undefined {
  const winner = own.findLast(({ isDefault }) => !isDefault) ?? own[0];
  const isNull = winner?.value === 'null' && own.at(-1) !== winner;
  if (isNull) return winnerOf(own.slice(own.indexOf(winner) + 1), statements);
  if (!winner || own.some(({ scope }) => scope === 'conditional')) return undefined;
  // A file that was not read could come before a `!default`, or after a declaration of Less.
  const at = statements.indexOf(winner);
  const rivals = winner.isDefault ? statements.slice(0, at) : winner.name.startsWith('@') ? statements.slice(at) : [];
  return rivals.some(isLoad) ? undefined : winner;
}

/**
 * The values of the variables of one entry's modules. The only loads among their statements are imports that were not
 * read. `disputed` are the names that one module may set for another.
 */
export function literalValues(modules: readonly Statements[], disputed: readonly string[]): Map<Assignment, Leaf[]> {
  const values = new Map<Assignment, Leaf[]>();
  const known = modules.map((statements) => {
    const byKey = new Map<string, Assignment[]>();
    for (const one of statements) {
      if (isLoad(one) || one.scope === 'local' || one.scope === 'foreign') continue;
      byKey.set(variableKey(one.name), [...(byKey.get(variableKey(one.name)) ?? []), one]);
    }
    // `@forward … as a-*` can put a prefix before the name.
    const isDisputed = (key: string): boolean => disputed.some((name) => name.endsWith(key.slice(1)));
    const winners = new Map(
      Array.from(byKey, ([key, own]) => [key, isDisputed(key) ? undefined : winnerOf(own, statements)]),
    );
    return { statements, winners };
  });

  const leavesOf = (assignment: Assignment, home: (typeof known)[number]): Leaf[] => {
    if (values.has(assignment)) return values.get(assignment) as Leaf[];
    // A cycle of aliases comes back to this.
    values.set(assignment, [{ keys: [], text: undefined }]);
    const leaves = writtenLeaves(assignment.value).flatMap(({ keys, text = '' }): Leaf[] => {
      const key = aliasIn(text);
      if (!key) return [{ keys, text: /[$@`]/.test(text) ? undefined : text }];
      const isOwn = home.winners.has(key) && !text.includes('.');
      const [module, another] = isOwn ? [home] : known.filter((one) => one !== home && one.winners.has(key));
      const target = another ? undefined : module?.winners.get(key);
      // Sass takes the value that the target has at that line, and Less its last one.
      const isSetLater = target && home.statements.indexOf(target) > home.statements.indexOf(assignment);
      if (!module || !target || (isSetLater && key.startsWith('$'))) return [{ keys, text: undefined }];
      return leavesOf(target, module).map((leaf) => ({ ...leaf, keys: [...keys, ...leaf.keys] }));
    });
    values.set(assignment, leaves);
    return leaves;
  };

  for (const home of known) {
    // What a project gives to a module in `with (…)` is its own choice.
    const given = home.statements.filter((one) => !isLoad(one) && one.scope === 'foreign' && !one.isDefault);
    for (const one of [...home.winners.values(), ...(given as Assignment[])]) if (one) leavesOf(one, home);
  }
  return values;
}
