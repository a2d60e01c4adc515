import type { Additions } from '../emit/additions.js';
import type { KitThemes } from '../ui/generate-themes.js';
import type { App } from './app.js';
import type { Loading } from './loading.js';

/** How `plab init` recognizes a framework, and loads the theme into an app that has it. */
export interface KitSetup {
  isUsedBy(app: App): boolean;
  /** What the kit needs and the app lacks, such as "Tailwind 4". */
  unmetNeed(app: App): string | undefined;
  loading(app: App): Loading;
}

/** All that Palette Lab knows of one framework. */
export interface Kit extends KitThemes {
  /** The framework's name, as its makers write it. */
  readonly title: string;
  readonly additions: Additions;
  readonly setup: KitSetup;
}
