import type { Color } from '../../color/color.js';
import type { BaselessRecipe, BaseRecipe, ColorSource, Kind, Recipe, RecipeOf } from '../../config/definition.js';
import type { FamilyContext, Swatches } from '../swatch.js';
import { makeDistinct } from './distinct.js';
import { makeGradations } from './gradations.js';
import { makeGradient } from './gradient.js';
import { makeRatios } from './scale/ratios.js';
import { makeScale } from './scale/scale.js';
import { makeGivenSwatches } from './swatches.js';

interface Maker<Own extends Recipe> {
  /** The colors in the recipe. What they refer to is made first, and one outside the gamut gets a warning. */
  sources(recipe: Own): readonly ColorSource[];
  /** Whether neighboring steps may be one color on purpose. Otherwise that gets a warning. */
  readonly mayRepeat: boolean;
  /** Whether the user names the steps, so that two of one family can end up with the same CSS variable. */
  readonly namedSteps: boolean;
  /** Whether its colors come from elsewhere, so that one outside the gamut is no slip and gets no warning. */
  readonly asGiven?: true;
}

interface BaseMaker<Own extends Recipe> extends Maker<Own> {
  /** Makes the swatches from the base color, which has been mixed and adjusted but not yet gamut mapped. */
  grow(base: Color, recipe: Own, context: FamilyContext): Swatches;
  /** Whether a harmony turns the colors in the recipe along with the base. */
  readonly sourcesTurn: boolean;
}

interface BaselessMaker<Own extends Recipe> extends Maker<Own> {
  make(recipe: Own, context: FamilyContext): Swatches;
}

type MakerOf<Own extends Recipe> = Own extends BaseRecipe ? BaseMaker<Own> : BaselessMaker<Own>;

/** How each kind of family is made. */
export const KINDS: { readonly [Name in Kind]: MakerOf<RecipeOf<Name>> } = {
  gradations: { grow: makeGradations, sources: () => [], sourcesTurn: false, mayRepeat: false, namedSteps: false },
  scale: {
    grow: makeScale,
    sources: ({ pins }) => [...pins.values()],
    sourcesTurn: true,
    mayRepeat: false,
    namedSteps: false,
  },
  ratios: { grow: makeRatios, sources: ({ on }) => [on], sourcesTurn: false, mayRepeat: true, namedSteps: true },
  gradient: {
    make: makeGradient,
    sources: ({ stops }) => stops.flatMap((stop) => stop.color ?? []),
    mayRepeat: true,
    namedSteps: false,
  },
  distinct: { grow: makeDistinct, sources: () => [], sourcesTurn: false, mayRepeat: false, namedSteps: false },
  swatches: {
    make: makeGivenSwatches,
    sources: ({ base, steps }) => [base, ...steps.values()],
    mayRepeat: true,
    namedSteps: true,
    asGiven: true,
  },
};

/** The row for a recipe, typed so that its functions take that recipe. */
export function makerOf(recipe: BaseRecipe): BaseMaker<BaseRecipe>;
export function makerOf(recipe: BaselessRecipe): BaselessMaker<BaselessRecipe>;
export function makerOf(recipe: Recipe): Maker<Recipe>;
export function makerOf(recipe: Recipe): Maker<Recipe> {
  return KINDS[recipe.kind];
}
