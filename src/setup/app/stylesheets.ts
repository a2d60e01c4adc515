// What init knows about the stylesheets that an app loads.
import type { Node } from 'postcss';
import type { Property } from '../../css/cascade/cascade.js';
import type { SourceFile } from '../source/source-file.js';

/** A place where the app loads a stylesheet. */
export interface StyleLoad {
  /**
   * `import` is a script's. `setting` is a load that the theme's line cannot follow: a list in the framework's
   * config, or a `<link>` in a page that the bundler does not read.
   */
  readonly by: '@import' | '@use' | 'import' | 'link' | 'setting';
  readonly from: SourceFile;
  /** The offset after the statement or the tag. */
  readonly end: number;
  readonly address: string;
  /** The file that it means. There is none for a CDN, or for a package that is not installed. */
  readonly target?: string;
}

/** A stylesheet that the app loads, or a component or a page with `<style>` elements. */
export interface AppStylesheet extends SourceFile {
  /** Whether the user wrote it. A library's file, or a compiled one, is never edited. */
  readonly isOwn: boolean;
  /** The loads that lead to it, from the app's entry on. There are none if init has not seen what loads it. */
  readonly loadedBy: readonly StyleLoad[];
  /** For a source that the app loads only once it is compiled: the CSS file that it is compiled to. */
  readonly compiledTo?: string;
  readonly loads: readonly StyleLoad[];
  /** The names of the custom properties that it sets. */
  readonly properties: ReadonlySet<string>;
  /** For a Sass or Less entry, those of its CSS, if the app's compiler could make that. */
  readonly compiledProperties?: ReadonlySet<string>;
  /** Its global Sass variables, and those that it gives to a module in `with (…)`. */
  readonly variables: readonly { readonly name: string; readonly value: string; readonly isDefault: boolean }[];
}

/** A custom property, or a declaration that colors something. */
export interface AppDeclaration extends Property {
  readonly file: string;
  /** There is none for a declaration that only the compiled CSS shows. */
  readonly line?: number;
  readonly isOwn: boolean;
  /** The rule or at-rule that it stands in. */
  readonly rule: Node;
}
