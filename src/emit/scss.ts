import template from '../../templates/accessor.scss?raw';
import { toHex, toRgb } from '../color/format.js';
import type { Family, Palette, Swatch } from '../palette/model.js';
import { printable } from '../problems/wording.js';
import { writeRules } from './css-rules.js';
import { MARK } from './mark.js';
import { sassFunctionName, sassString } from './usage.js';
import { Variables } from './variables.js';

const MODULES = ['list', 'map', 'math', 'meta', 'string'].map((name) => `@use "sass:${name}";`).join('\n');

/** An editor's hint has room for no more. */
const MOST_DOCUMENTED = 100;

function sassMap(entries: readonly string[], margin = ''): string {
  return entries.length > 0 ? `(\n${margin}  ${entries.join(`,\n${margin}  `)},\n${margin})` : '()';
}

function levelOf({ key, group }: Swatch): string {
  if (group !== 'steps') return key.slice(key.indexOf('-') + 1);
  return /^[1-9]\d{0,8}$/.test(key) ? key : sassString(key);
}

/** The name is quoted, since a bare `gray` and `grey` are one key to Sass. */
function familyEntry({ name, swatches }: Family): string {
  const stepped = swatches.some(({ group }) => group === 'steps');
  const groups = new Map<string, string[]>();
  // Stylesheets for `@v1ggs/palette-lab` count on these two, also when they are empty.
  if (!stepped) groups.set('tints', []).set('shades', []);
  for (const swatch of swatches) {
    if (swatch.group === 'base') continue;
    if (!groups.has(swatch.group)) groups.set(swatch.group, []);
    groups.get(swatch.group)?.push(`${levelOf(swatch)}: ${toRgb(swatch.color)}`);
  }
  const entries = Array.from(groups, ([group, levels]) => `${group}: (${levels.join(', ')})`);
  return `${sassString(name)}: ${sassMap([`base: ${toRgb(swatches[0].color)}`, ...entries], '  ')}`;
}

/** `primary: #334455, shade-1 to shade-3, tint-1 to tint-5`, for the accessor's SassDoc. */
function describeFamily({ name, swatches: [base, ...others] }: Family): string {
  const spans = [...new Set(others.map(({ group }) => group))].map((group) => {
    const keys = others.filter((swatch) => swatch.group === group).map(({ key }) => key);
    return group === 'steps' || keys.length < 3 ? keys.join(', ') : `${keys[0]} to ${keys.at(-1)}`;
  });
  return `///   - ${printable(`${name}: ${[toHex(base.color), ...spans].join(', ')}`)}`;
}

function accessors({ settings: { scssFn }, families }: Palette): string {
  const colors = families.slice(0, MOST_DOCUMENTED).map(describeFamily);
  if (families.length > colors.length) colors.push(`///   - and ${families.length - colors.length} more`);
  const blanks: Record<string, string> = {
    '/// __COLORS__': colors.join('\n') || '///   (none)',
    __ACCESSOR__: scssFn,
    __ROLE__: sassFunctionName('role', scssFn),
    __GRADIENT__: sassFunctionName('gradient', scssFn),
  };
  return template.replace(/(?:\/\/\/ )?__[A-Z]+__/g, (blank) => blanks[blank] ?? blank).trimEnd();
}

/** The `$palette-lab` map, the functions that read it, and the `properties` mixin. */
export function toScss(palette: Palette): string {
  const variables = new Variables(palette);
  const themes = palette.themes.map(({ name, roles }) => {
    const colors = roles.map((role) => `${sassString(role.name)}: ${toRgb(role.color)}`);
    return `${sassString(name)}: ${sassMap(colors, '  ')}`;
  });
  const roleVariables = variables.roles.map((role) => `${sassString(role)}: "${variables.nameOf(role)}"`);
  const parts = [
    `// ${MARK}`,
    MODULES,
    `$palette-lab: ${sassMap(palette.families.map(familyEntry))};`,
    `$-palette-lab-themes: ${sassMap(themes)};`,
    `$-palette-lab-variables: ${sassMap(roleVariables)};`,
    accessors(palette),
    `/// Every swatch and role as a CSS variable, with the rules that switch themes.\n@mixin properties {\n${writeRules(variables.allRules(), '  ').join('\n\n')}\n}`,
  ];
  return `${parts.join('\n\n')}\n`;
}
