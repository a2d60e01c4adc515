// The places where an MUI app paints its old primary color without asking the theme. The brand does not reach those.

import type { AnyNode } from 'acorn';
import { groupBy } from '../../../css/collections.js';
import { dottedName, keyName } from '../../../load/source/syntax-nodes.js';
import { type Problem, warningAt } from '../../../problems/problem.js';
import { plural, printable } from '../../../problems/wording.js';
import type { App } from '../../app/app.js';
import { asPattern } from '../../source/as-pattern.js';
import { parentOf, stringOf } from '../../source/script.js';
import { lineAt, SCRIPT, type SourceFile } from '../../source/source-file.js';
import type { Value } from '../../source/values.js';

interface OldUse {
  readonly source: SourceFile;
  readonly offset: number;
  readonly name: string;
}

function isInPrimary(node: AnyNode | undefined): boolean {
  if (!node) return false;
  return (node.type === 'Property' && keyName(node.key, node.computed) === 'primary') || isInPrimary(parentOf(node));
}

/** `brand[500]`, where `main` is `brand[400]` and the app defines `brand`. */
function usesOfShades(app: App, { node }: Value): OldUse[] {
  const property = parentOf(node);
  const shades = property?.type === 'Property' ? parentOf(property) : undefined;
  const variable = shades && parentOf(shades);
  const isScale =
    shades?.type === 'ObjectExpression' && shades.properties.some((one) => Object(one).key?.value === 500);
  if (!isScale || variable?.type !== 'VariableDeclarator' || variable.id.type !== 'Identifier') return [];
  const { name } = variable.id;
  return app.sourcesWith(new RegExp(`${asPattern(name)}\\[`), SCRIPT).flatMap((source) => {
    const members = source.nodes.filter((one) => one.type === 'MemberExpression' && dottedName(one.object) === name);
    const ofScale = members.filter((one) => app.values.at([{ node: Object(one).object, source }])[0]?.node === shades);
    return ofScale
      .filter((one) => !isInPrimary(one))
      .map(({ start }) => ({ source, offset: start, name: `${name}[…]` }));
  });
}

/** Each place where the same hex color is written. */
function copiesOf(app: App, { node }: Value): OldUse[] {
  const color = stringOf(node) ?? '';
  if (!/^#[\da-f]{6}$/i.test(color) || /^#(\w\w)\1\1$/.test(color)) return [];
  const copies = app.occurrencesOf(new RegExp(`${color}\\b`, 'gi'));
  return copies.map((copy) => ({ ...copy, name: color }));
}

/** One warning for each file. `primaries` are the values that `primary.main` had. */
export function oldPrimaryUses(app: App, primaries: readonly Value[]): Problem[] {
  const defining = new Set(primaries.map(({ source }) => source.file));
  const uses = primaries.flatMap((primary) => [
    ...usesOfShades(app, primary),
    ...copiesOf(app, primary).filter(({ source }) => !defining.has(source.file)),
  ]);
  return Array.from(
    groupBy(uses, ({ source }) => source),
    ([source, own]) => {
      const count = new Set(own.map(({ offset }) => offset)).size;
      const message = `${printable(own[0].name)} is the old primary color, and stays so in ${plural(count, 'place', 'places')} of this file. Use the theme's palette.primary there.`;
      return warningAt(source.file, lineAt(source, own[0].offset), message);
    },
  );
}
