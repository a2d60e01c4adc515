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

/** The setting of an output that can hold a kit. */
export type KitOutput = 'scssFile' | 'cssFile' | 'tailwindFile' | 'jsFile';

/** All that Palette Lab knows of one framework. */
export interface Kit extends KitThemes {
  /** The framework's name, as its makers write it. */
  readonly title: string;
  readonly additions: Additions;
  /** The outputs that hold the whole kit. A config that writes none of them gets a warning. */
  readonly outputs: readonly KitOutput[];
  readonly setup: KitSetup;
}
