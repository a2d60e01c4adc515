import type { Color } from '../../color/color.js';
import { settle } from '../../color/gamut.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import type { Stylesheet, Variable } from './parse-stylesheet.js';

/** A variable that holds a color, itself or through plain aliases. */
export interface NamedColor {
  /** Without its `$`, `--` or `--color-`, which the outputs add again. */
  readonly name: string;
  /** As a swatch would hold it. */
  readonly color: Color;
  /** The color as the end of the chain spells it. */
  readonly text: string;
  /** The variable that it is an alias of. */
  readonly aliasOf?: NamedColor;
  readonly global: boolean;
}

/** The variable that a value consists of: `$blue`, `theme.$blue`, `#{$blue}` or `var(--blue)`. */
function aliasTarget(value: string): string | undefined {
  const match = /^(?:#\{\s*)?(?:[\w-]+\.)?(\$[^\s(){},]+)\s*\}?$|^var\(\s*(--[^\s(),]+)\s*(?:,.*)?\)$/s.exec(value);
  return match?.[1] ?? match?.[2];
}

/** The variables that hold a color, in the order of their declaration. The first global declaration of a name counts. */
export function namedColors(sheets: readonly Stylesheet[]): NamedColor[] {
  const declared = new Map<string, Variable>();
  for (const variable of sheets.flatMap((sheet) => sheet.variables)) {
    const first = declared.get(variable.name);
    // A name with `#{…}` in it is only known once Sass has run, and the config has a limit on length.
    if (/^(?:\$|--)[^{}]{1,190}$/.test(variable.name) && (!first || (variable.global && !first.global)))
      declared.set(variable.name, variable);
  }

  const resolved = new Map<Variable, NamedColor | undefined>();
  for (const start of declared.values()) {
    const chain: Variable[] = [];
    let next: Variable | undefined = start;
    for (; next && !resolved.has(next); next = declared.get(aliasTarget(next.value) ?? '')) {
      resolved.set(next, undefined);
      chain.push(next);
    }
    let aliasOf = next && resolved.get(next);
    for (const variable of chain.reverse()) {
      const color = aliasOf?.color ?? parseCssColor(variable.value);
      if (!color || color.alpha === 0) break;
      const name = variable.name.replace(/^(?:\$|--color-(?=.)|--)/, '');
      aliasOf = {
        name,
        color: settle(color, 'srgb'),
        text: aliasOf?.text ?? variable.value,
        aliasOf,
        global: variable.global,
      };
      resolved.set(variable, aliasOf);
    }
  }
  return [...declared.values()].flatMap((variable) => resolved.get(variable) ?? []);
}
