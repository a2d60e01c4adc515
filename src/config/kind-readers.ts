import type { MixSpace } from '../color/choices.js';
import type { BaselessEntry, BaseRecipe, Kind, Recipe, RecipeOf } from './definition.js';
import type { Field } from './field.js';
import type { EntryKey } from './input.js';
import type { KnownNames } from './read-color.js';
import { readDistinct } from './read-distinct.js';
import { readGradations } from './read-gradations.js';
import { readGradient } from './read-gradient.js';
import { readScale } from './read-scale.js';
import { readSwatches } from './read-swatches.js';

interface Reader<Own extends Recipe> {
  /** The key that asks for this kind. An entry with no such key makes gradations. */
  readonly key?: EntryKey;
  /** The other keys of an entry that belong to this kind. One without a base color may give `base` its own meaning. */
  readonly options: readonly EntryKey[];
  /** What a message calls it. */
  readonly noun: string;
  /** How many swatches it makes besides `base`, so that too large a palette is refused before it is made. */
  stepCount(recipe: Own): number;
}

interface BaseReader<Own extends Recipe> extends Reader<Own> {
  readonly hasBase: true;
  /** Reads the recipe. The base color, `mix`, `adjust` and `harmony` are read for it. */
  read(entry: Field, names: KnownNames): BaseRecipe | undefined;
}

interface BaselessReader<Own extends Recipe> extends Reader<Own> {
  readonly hasBase: false;
  read(name: string, entry: Field, defaultSpace: MixSpace, names: KnownNames): BaselessEntry | undefined;
}

export type KindReader = BaseReader<Recipe> | BaselessReader<Recipe>;

type ReaderOf<Own extends Recipe> = Own extends BaseRecipe ? BaseReader<Own> : BaselessReader<Own>;

/** `scale` asks for either of two kinds, and its reader tells them apart. */
const SCALE = { key: 'scale', options: [], noun: 'a scale', hasBase: true, read: readScale } as const;

/** How each kind of family is written in a config. `palette/families/kinds.ts` says how it is made. */
export const KIND_READERS: { readonly [Name in Kind]: ReaderOf<RecipeOf<Name>> } = {
  gradations: {
    options: ['gradations', 'max', 'tones'],
    noun: 'gradations',
    hasBase: true,
    read: readGradations,
    stepCount: ({ shades, tints, tones }) => shades + tints + tones,
  },
  scale: { ...SCALE, stepCount: ({ steps }) => steps.length },
  ratios: { ...SCALE, stepCount: ({ ratios }) => ratios.size },
  gradient: {
    key: 'gradient',
    options: ['steps', 'hue', 'reverse', 'loop'],
    noun: 'a gradient',
    hasBase: false,
    read: readGradient,
    stepCount: ({ steps }) => steps,
  },
  distinct: {
    key: 'distinct',
    options: [],
    noun: 'distinct colors',
    hasBase: true,
    read: readDistinct,
    stepCount: ({ count }) => count,
  },
  swatches: {
    key: 'swatches',
    options: ['base'],
    noun: 'given swatches',
    hasBase: false,
    read: readSwatches,
    stepCount: ({ steps }) => steps.size,
  },
};

export function stepCount(recipe: Recipe): number {
  const reader: KindReader = KIND_READERS[recipe.kind];
  return reader.stepCount(recipe);
}
