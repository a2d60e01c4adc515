import type { GradationsRecipe } from './definition.js';
import { type Field, type NumberRange, PERCENTAGE } from './field.js';
import { LIMITS } from './limits.js';

const COUNT: NumberRange = { min: 0, max: LIMITS.steps, whole: true };

export function readGradations(field: Field): GradationsRecipe {
  const [shades, tints] = field.optional('gradations')?.pair(COUNT, '[shades, tints]') ?? [5, 5];
  const max = field.optional('max')?.pair(PERCENTAGE, '[black, white]') ?? [100, 100];
  return { kind: 'gradations', shades, tints, max, tones: field.optional('tones')?.number(COUNT) ?? 0 };
}
