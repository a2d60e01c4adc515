import type { DistinctRecipe } from './definition.js';
import type { Field } from './field.js';
import { LIMITS } from './limits.js';

export function readDistinct(field: Field): DistinctRecipe | undefined {
  const count = field.at('distinct').number({ min: 1, max: LIMITS.distinct, whole: true });
  return count === undefined ? undefined : { kind: 'distinct', count };
}
