// Loaded at the first call (see `scripts/build.mjs`), so it imports nothing of the project's.
import { transform } from 'sucrase';

/** TypeScript as JavaScript, with every line where it was. Imports and exports stay as they are. */
export function stripTypes(text: string): string {
  return transform(text, { transforms: ['typescript'], disableESTransforms: true }).code;
}
