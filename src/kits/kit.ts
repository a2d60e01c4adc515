import type { Paint } from '../color/color.js';
import type { ColorSource } from '../config/definition.js';
import type { CssRule } from '../emit/css-rules.js';
import type { Mode } from '../ui/mode.js';
import type { RoleSpec, Roles } from '../ui/spec.js';

/** What a framework needs, to be painted in a `ui` theme. */
export interface Kit {
  /** How the framework chooses dark mode. It is the default of that setting. */
  readonly themeSelector: string;
  /** The stylesheet that it shapes: `cssFile` and the `properties` mixin, or `tailwindFile`. */
  readonly output: 'css' | 'tailwind';
  /** Roles under the framework's own names, with rules for the pairs that its components paint. */
  roles(mode: Mode): Roles;
  /** What a high-contrast theme makes of a role that the user wrote, where fitting it to its rule would not do. */
  stricter?(name: string, own: ColorSource, mode: Mode): RoleSpec | false | undefined;
  /** The framework's variables in one theme. They switch with the theme, the brand and the gamut. */
  values(paintOf: (role: string) => Paint, write: (paint: Paint) => string): Iterable<readonly [string, string]>;
  /** Rules that are the same in every theme. `variableOf` gives a role's `var()`. */
  rules(variableOf: (role: string) => string): CssRule[];
}
