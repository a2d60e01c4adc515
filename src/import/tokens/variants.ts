// Decides which choice makes the themes and which the brands, and works out the colors of each pair.
import { LIMITS } from '../../config/limits.js';
import { quote } from '../../problems/wording.js';
import { choiceNames, findThemeChoice, joinAlike, varyingTokens } from './dimensions.js';
import { leadingMode, soundsOrdinary } from './mode-names.js';
import { isPartOf, isSameEverywhere, type Scope, Scopes, sameScope } from './scopes.js';
import { type Dimension, type Option, type Plan, refuseAbove, refuseManyModes } from './token.js';
import { isPlainlyColor } from './token-colors.js';
import type { TokenFiles } from './token-files.js';

export interface Variant {
  /** Missing for colors that are no brand's. */
  readonly brand?: string;
  /** One for each mode. Without modes there is one. */
  readonly scopes: readonly Scope[];
}

export interface Variants {
  readonly modes: readonly string[];
  readonly all: readonly Variant[];
  /** The one of `all` that applies while no brand is chosen. */
  readonly usual: Variant;
  /** The paths of the tokens that are in a theme's own sets, and not in those that all themes share. */
  readonly modal: ReadonlySet<string>;
  /** The names of the modes that change no color, and so are neither themes nor brands. */
  readonly colorless: readonly string[];
}

/** A choice that changes no color, such as one among fonts or sizes, gives neither themes nor brands. */
function changesColors(dimension: Dimension, scopes: Scopes): boolean {
  const { document, name, options, usual } = dimension;
  if (document.isGenerated && name) return true;
  if (options.length < 2) return false;
  const enablesColors = options.some(({ hasNoColors }) => !hasNoColors);
  if (enablesColors && varyingTokens(dimension).some(({ type }) => type === 'color')) return true;
  // A number may be the amount of a modifier.
  const plain = scopes.of([], false);
  return options.some((one) => one !== usual && !sameScope(plain, scopes.of([one], false)));
}

/** Leaves out a theme of only fonts or sizes: one whose colors, if it has any, another theme has too. */
function withColorThemes(dimension: Dimension, scopes: Scopes): Dimension {
  const colorful = dimension.options.filter(({ hasNoColors }) => !hasNoColors);
  if (colorful.length === 0) return dimension;
  const theirs = colorful.map((option) => scopes.of([option], false));
  const options = dimension.options.filter((option) => {
    const own = option.hasNoColors && scopes.of([option], false);
    return !own || (own.size > 0 && soundsOrdinary(option.name)) || !theirs.some((scope) => isPartOf(own, scope));
  });
  return { ...dimension, options, usual: options[0] as Option };
}

/** Every way to take one option of each choice. */
function combine(dimensions: readonly Dimension[]): Option[][] {
  let combinations: Option[][] = [[]];
  for (const { options } of dimensions) {
    combinations = combinations.flatMap((chosen) => options.map((option) => [...chosen, option]));
    refuseAbove(combinations.length, LIMITS.brands + 1, 'brands');
  }
  return combinations;
}

/** The colors of each brand in each mode. The work for the first one foretells whether all would be over a limit. */
function workOut(brands: readonly Option[][], modes: readonly Option[], scopes: Scopes, files: TokenFiles): Scope[][] {
  const inModes = modes.length > 0 ? modes.map((mode) => [mode]) : [[]];
  return brands.map((brand, brandIndex) => {
    const own = inModes.map((mode, modeIndex) => {
      const before = files.totals.steps;
      const scope = scopes.of([...mode, ...brand]);
      const left = brands.length * inModes.length - 1;
      if (brandIndex === 0 && modeIndex === 0) files.checkRoomFor('steps', (files.totals.steps - before) * left);
      return scope;
    });
    if (brandIndex === 0) refuseAbove(countColors(own) * brands.length, LIMITS.swatches, 'swatches and roles');
    return own;
  });
}

/** With several choices besides that of the theme, each combination of their options is a brand. */
export function toVariants(given: Plan, files: TokenFiles): Variants {
  for (const { options } of given.dimensions) refuseManyModes(options.length);
  const dimensions = joinAlike(given.dimensions);
  refuseAbove(dimensions.length, LIMITS.themes, 'groups of modes');
  const written = dimensions.flatMap(({ options }) => (options.length > 1 ? options : []));
  const scopes = new Scopes({ ...given, dimensions }, files);
  const findActive = (): Dimension[] => dimensions.filter((dimension) => changesColors(dimension, scopes));
  let active = findActive();
  const candidate = findThemeChoice(active);
  if (candidate?.options.some(({ hasNoColors }) => hasNoColors)) {
    dimensions[dimensions.indexOf(candidate)] = withColorThemes(candidate, scopes);
    active = findActive();
  }
  const theme = findThemeChoice(active);
  const modes = theme ? [...new Set([leadingMode(theme), ...theme.options])] : [];
  refuseAbove(modes.length, LIMITS.themes, 'modes');

  const others = active.filter((one) => one !== theme);
  if (others.length > 0) scopes.outcome = 'It is left out, unless another brand has a color to stand in.';
  const combinations = combine(others);
  const isGenerated = others.length === 1 && others[0]?.document.isGenerated === true;
  const brands = choiceNames(combinations, isGenerated);
  const all = workOut(combinations, modes, scopes, files).map((inModes, index): Variant => {
    const [first] = combinations[index] as Option[];
    // In a resolver that Palette Lab wrote, an option with no file stands for the palette with no brand chosen.
    const isBrand = first && !(isGenerated && first.sets.length === 0);
    return { brand: isBrand ? brands[index] : undefined, scopes: inModes };
  });
  for (const set of scopes.unused) {
    if (set.tokens.some(isPlainlyColor)) files.warn(set, `The set ${quote(set.name)} is left out: no theme uses it.`);
  }
  const usual = combinations.findIndex((chosen) => chosen.every((option, index) => option === others[index]?.usual));
  const kept = new Set(active.flatMap(({ options }) => options));
  return {
    modes: choiceNames(
      modes.map((mode) => [mode]),
      theme?.document.isGenerated === true,
    ),
    all,
    usual: all[usual] as Variant,
    modal: new Set(theme && varyingTokens(theme).map(({ id }) => id)),
    colorless: [...new Set(written.filter((option) => !kept.has(option)).map(({ name }) => name))],
  };
}

/** A color that differs by mode counts once in each. */
function countColors(scopes: readonly Scope[]): number {
  const ids = [...(scopes[0]?.keys() ?? [])];
  return ids.reduce((sum, id) => sum + (isSameEverywhere(id, scopes) ? 1 : scopes.length), 0);
}
