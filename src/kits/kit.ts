import type { Additions } from '../emit/additions.js';
import type { KitThemes } from '../ui/generate-themes.js';

/** All that Palette Lab knows of one framework. */
export interface Kit extends KitThemes {
  /** The framework's name, as its makers write it. */
  readonly title: string;
  readonly additions: Additions;
}
