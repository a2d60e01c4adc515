import type { Palette } from '../palette/model.js';
import { writeRules } from './css-rules.js';
import { MARK } from './mark.js';
import { asciiSlug } from './naming.js';
import { Variables } from './variables.js';

/**
 * The families of Tailwind's default theme. Only these are reset, since a reset matches by prefix: one for a family
 * named `s` would take `sky`, `slate` and `stone` with it.
 */
const BUILT_IN = new Set(
  (
    'red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose ' +
    'slate gray zinc neutral stone mauve olive mist taupe'
  ).split(' '),
);

/** A Tailwind 4 theme, to import after `tailwindcss`. */
export function toTailwind(palette: Palette): string {
  const variables = new Variables(palette, { prefix: 'color', toSlug: asciiSlug });
  const [first] = palette.themes;
  const declarations = [
    ...palette.families.filter(({ name }) => BUILT_IN.has(name)).map(({ name }) => `--color-${name}-*: initial;`),
    ...variables.swatchDeclarations(),
    // Here `initial` would remove the variable, and its classes with it.
    ...(first ? variables.roleDeclarations(first, 'unset') : []),
  ];
  // Without `static`, Tailwind drops the variables that no class uses.
  const rules = [
    { selectors: ['@theme static'], declarations },
    ...variables.themeRules(true),
    ...variables.wideGamutRules(),
  ];
  return `${[`/* ${MARK} */`, ...writeRules(rules)].join('\n\n')}\n`;
}
