// Writes the CSS that gives a site's color in every theme.
import type { Color } from '../color/color.js';
import { remember } from '../css/collections.js';
import { type Hook, hookName } from '../ui/recolor/hooks.js';
import { recolored, type Target } from '../ui/recolor/mapping.js';
import type { SiteColor, Use } from '../ui/recolor/site-color.js';
import { MODES, stepName, switchName, toChannels } from '../ui/recolor/variables.js';

const HOOK_USES: Record<Use, Hook['use'] | undefined> = {
  text: 'text',
  background: 'background',
  backdrop: 'backdrop',
  line: 'line',
  wash: undefined,
  shadow: undefined,
  unchanged: undefined,
};

export function hookOf({ color, use, brand, isOnDark = false }: SiteColor): string | undefined {
  const hooked = HOOK_USES[use];
  return hooked && hookName({ use: hooked, color, isBrand: brand !== undefined, isOnDark });
}

function textOf(target: Target): string {
  if (!target) return '';
  return 'ramp' in target ? `var(${stepName(target)})` : toChannels(target);
}

/** One `var()` for each group of modes. All are empty but that of the present theme. */
function byMode(site: SiteColor, isStrengthened: boolean): string {
  const groups = new Map<string, string>();
  for (const [letter, mode] of Object.entries(MODES)) {
    const text = textOf(recolored(site, mode) ?? (isStrengthened && mode.highContrast ? site.color : undefined));
    groups.set(text, (groups.get(text) ?? '') + letter);
  }
  if (groups.size === 1 && !/^\d/.test([...groups.keys()].join())) return [...groups.keys()].join();
  return Array.from(groups, ([text, letters]) => `var(${switchName(letters)}${text && `,${text}`})`).join('');
}

export class Expressions {
  /** Those that the expressions so far read. */
  readonly hooks = new Set<string>();
  private readonly known = new Map<Color, Map<string, string | undefined>>();

  /**
   * The color's channels in the present theme. The expression is invalid where the color stays as it is, and where no
   * theme is loaded, so a `var()` that reads it falls back to the original. `undefined` if it never changes.
   * `isStrengthened` says that high contrast changes its opacity, and so needs its channels in any case.
   */
  channels(site: SiteColor, isStrengthened = false): string | undefined {
    const { color, use, isOnDark, brand } = site;
    const known = remember(this.known, color, () => new Map<string, string | undefined>());
    return remember(known, `${use} ${isOnDark} ${isStrengthened} ${brand && (brand.offset ?? '')}`, () => {
      const [hook, usual] = [hookOf(site), byMode(site, isStrengthened)];
      if (!hook) return usual || undefined;
      this.hooks.add(hook);
      return `var(${hook}${usual && `,${usual}`})`;
    });
  }
}
