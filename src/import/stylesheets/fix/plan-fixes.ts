import { dirname } from 'node:path';
import { sameColor, withAlpha } from '../../../color/color.js';
import { labDeltaE } from '../../../color/difference.js';
import { inGamut, settle } from '../../../color/gamut.js';
import { toCoords } from '../../../color/spaces.js';
import type { Block } from '../../../css/parse/parse-block.js';
import type { Occurrence, Stylesheet } from '../../../css/parse/parse-stylesheet.js';
import { roleNames } from '../../../emit/usage.js';
import { followLinks, resolveOutput } from '../../../files/paths.js';
import { applySplices, type Splice } from '../../../load/source/splice.js';
import type { Family, Palette, Swatch } from '../../../palette/model.js';
import { cssVariable, namingInUse, swatchSlug } from '../../../palette/naming.js';
import { describeNearest, describeRole, type Match, nearestFinder, usesScss } from '../match.js';
import type { Nearest } from '../nearest.js';
import { meantSwatch } from './coincidence.js';
import { callObstacle, variableObstacle } from './obstacles.js';
import { declaresRole, ownRole, ownSwatch, type RoleInTheme } from './own-entry.js';
import { OwnNames } from './own-name.js';
import { findTextUses } from './text-uses.js';
import { type Access, accessTo } from './use-rule.js';

export interface FixOptions {
  readonly palette: Palette;
  readonly configFile: string;
  /** The greatest ΔE2000 by which a color may change. */
  readonly within: number;
  /** Why the CSS variables may not reach the pages of a stylesheet. It is asked only if one would be written there. */
  readonly whyUnloaded?: (sheet: Stylesheet) => string | undefined;
}

export interface Rewrite {
  readonly sheet: Stylesheet;
  readonly text: string;
  readonly fixed: readonly Match[];
}

export interface Plan {
  readonly rewrites: readonly Rewrite[];
  /** Why a color stays although a swatch is near enough. */
  readonly reasons: ReadonlyMap<Occurrence, string>;
}

/** Why a swatch's variable does not always hold the swatch's color, if it does not. */
function whyVariableVaries(
  palette: Palette,
  sheets: readonly Stylesheet[],
): (family: Family, swatch: Swatch) => string | undefined {
  const roles = roleNames(palette.themes);
  const { prefix, toSlug } = namingInUse(palette.settings);
  const overridden = new Set(sheets.flatMap(({ variables }) => variables.map(({ name }) => name)));
  const brands = palette.brands.map(({ families }) => new Map(families.map((family) => [family.name, family])));
  return ({ name }, { key, color, p3 }) => {
    const variable = cssVariable(prefix, swatchSlug(name, key, toSlug));
    if (key === 'base' && roles.has(name)) return `${variable} is a role, which changes with the theme`;
    if (overridden.has(variable)) return `the stylesheets set ${variable} themselves`;
    const inBrands = brands.map((families) => families.get(name)?.swatches.find((swatch) => swatch.key === key));
    if (inBrands.some((own) => !own || !sameColor(own.color, color))) return `${variable} changes with the brand`;
    return p3 || inBrands.some((own) => own?.p3) ? `${variable} is another color in Display P3` : undefined;
  };
}

/** Whether it has `@include pl.properties`, which gives a page the CSS variables without `cssFile`. */
export function includesProperties({ root }: Block): boolean {
  return root.nodes.some(
    (node) => node.type === 'atrule' && node.name === 'include' && /^(?:[\w-]+\.)?properties\b(?!-)/.test(node.params),
  );
}

/** How far a color would move, apart from its alpha. One beyond sRGB only comes to equal a swatch by gamut mapping. */
function distanceTo({ swatch, distance }: Nearest, { color }: Occurrence): number {
  if (!inGamut(color, 'srgb')) return labDeltaE(toCoords(color, 'lab'), toCoords(swatch.color, 'lab'));
  return sameColor(withAlpha(settle(color, 'srgb'), 1), withAlpha(swatch.color, 1)) ? 0 : distance;
}

/**
 * The new text of each stylesheet that has a color to rewrite. It writes nothing. It knows only the stylesheets that
 * it is given, so it cannot see that a file which was not scanned sets a variable or uses a color as text.
 */
export function planFixes(sheets: readonly Stylesheet[], options: FixOptions): Plan {
  const { palette, configFile, within, whyUnloaded } = options;
  const { scssFile, cssFile, tailwindFile, format } = palette.settings;
  const outputs = [scssFile, cssFile, tailwindFile].map((file) => file && followLinks(resolveOutput(configFile, file)));
  const [scssOutput] = outputs;
  const hasVariables = Boolean(
    cssFile || tailwindFile || (scssFile && sheets.some(({ blocks }) => blocks.some(includesProperties))),
  );
  const whyItVaries = whyVariableVaries(palette, sheets);
  const nearestOfAll = nearestFinder(palette);
  const nearestConstant = nearestFinder(palette, (family, swatch) => !whyItVaries(family, swatch));
  const uses = findTextUses(sheets);
  const names = new OwnNames(sheets, dirname(configFile));
  const reasons = new Map<Occurrence, string>();

  /** The swatch or role to write, the reason to write none, or nothing if no swatch is near enough. */
  const choose = (occurrence: Occurrence, sheet: Stylesheet): Nearest | RoleInTheme | string | undefined => {
    const source = sheet.text;
    const isScss = usesScss(occurrence, palette);
    const isNear = (nearest: Nearest): boolean => distanceTo(nearest, occurrence) <= within;
    const all = nearestOfAll(occurrence.color).filter(isNear);
    const own = ownSwatch(occurrence, all, palette, names);
    const role = isScss ? ownRole(occurrence, own, palette, names) : undefined;
    if (role) return callObstacle(occurrence, source, uses, within > 0) ?? role;
    if (declaresRole(occurrence, palette)) return 'the outputs set this variable too, so load them and delete it here';
    const [first] = all;
    if (!first) return undefined;
    if (!isScss && !hasVariables) return 'the CSS variables need cssFile or the properties mixin';
    const usable = isScss ? all : nearestConstant(occurrence.color).filter(isNear);
    if (!usable[0]) return whyItVaries(first.family, first.swatch);
    const ownVaries = own && !isScss && whyItVaries(own.family, own.swatch);
    if (ownVaries) return ownVaries;
    const changes = distanceTo(usable[0], occurrence) > 0;
    const meant = own ?? meantSwatch(occurrence, usable, changes);
    if (typeof meant === 'string') return meant;
    const obstacle = isScss
      ? callObstacle(occurrence, source, uses, within > 0)
      : (variableObstacle(occurrence, source, meant, format === 'oklch') ?? whyUnloaded?.(sheet));
    return obstacle ?? meant;
  };

  const rewrite = (sheet: Stylesheet): Rewrite[] => {
    const isOutput = outputs.includes(followLinks(sheet.file));
    const accesses = new Map<Block, Access>();
    const edits = new Set<Splice>();
    const fixed: Match[] = [];
    for (const occurrence of sheet.colors) {
      const { block, offset, text } = occurrence;
      const choice = isOutput ? 'the config names this file as an output' : choose(occurrence, sheet);
      if (typeof choice === 'string') reasons.set(occurrence, choice);
      if (typeof choice !== 'object') continue;
      if (scssOutput && usesScss(occurrence, palette) && !accesses.has(block)) {
        accesses.set(block, accessTo(scssOutput, sheet, block));
      }
      const access = accesses.get(block);
      if (access && offset < access.from) {
        reasons.set(occurrence, 'it comes before the @use of the palette');
        continue;
      }
      const nearest =
        'swatch' in choice
          ? describeNearest(choice, occurrence, palette, access?.namespace)
          : describeRole(choice, occurrence, palette, access?.namespace);
      if (access?.edit) edits.add(access.edit);
      // In the indented syntax, `color:pl.color(a)` would be a selector.
      const gap = block.syntax === 'sass' && sheet.text[offset - 1] === ':' ? ' ' : '';
      edits.add({ start: offset, end: offset + text.length, text: gap + nearest.replacement });
      fixed.push({ file: sheet.file, occurrence, nearest });
    }
    return fixed.length > 0 ? [{ sheet, text: applySplices(sheet.text, [...edits]), fixed }] : [];
  };

  return { rewrites: sheets.flatMap(rewrite), reasons };
}
