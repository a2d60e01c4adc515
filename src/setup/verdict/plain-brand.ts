// With no kit, the brand shows only where the app itself uses a color of the theme's.
import type { Palette } from '../../palette/model.js';
import { cssNaming, cssVariable, swatchSlug, tailwindNaming } from '../../palette/naming.js';
import type { App } from '../app/app.js';
import type { Occurrence } from '../app/app-files.js';
import type { AppDeclaration } from '../app/stylesheets.js';
import { tailwindConfigOf } from '../app/tailwind.js';
import type { Setup } from '../choose-setup.js';
import { setupOfKit } from '../kits/kit-setups.js';
import { placeOf, someOf } from '../notes.js';
import { SCRIPT_OR_MARKUP, selectorAt, TEMPLATE } from '../source/source-file.js';
import { type Blocker, type BrandCheck, filesOf } from './brand-check.js';
import { colorUses } from './color-uses.js';
import type { ThemedApp } from './themed-app.js';

export const hasBrand = ({ themes }: Palette): boolean => !!themes[0]?.roles.some(({ name }) => name === 'brand-solid');

/** The names after `--color-` that hold the brand. Without `ui`, every color counts. */
function brandNames(palette: Palette): string[] {
  const swatches = palette.families.flatMap(({ name, swatches: all }) => all.map(({ key }) => swatchSlug(name, key)));
  const names = [...swatches, ...(palette.themes[0]?.roles ?? []).map(({ name }) => name)];
  return hasBrand(palette) ? names.filter((name) => /^brand(?:-|$)|^link(?:-|$)/.test(name)) : names;
}

/** With Tailwind, the app's own `--color-brand-500` stays, and so every class of that name keeps its color. */
function ownScale(themed: ThemedApp, own: readonly [AppDeclaration, ...AppDeclaration[]]): Blocker {
  const [{ file, rule }] = own;
  const { tailwindOmit = [] } = themed.palette.settings;
  const variables = someOf([...new Set(own.map(({ name }) => name))]);
  const isInConfig = tailwindOmit.some((name) => name.startsWith('brand')) || own.some(({ name }) => !/\d$/.test(name));
  return {
    reason: `the app has its own ${variables} in ${placeOf(file, themed.lineOf(file, rule))}, and its classes keep those colors`,
    step: `Remove those declarations${isInConfig ? ', and those names from tailwindOmit or themes in the config' : ''}. The classes then take the theme's scale. For the exact brand, use bg-brand-solid with text-on-brand.`,
  };
}

/** Whether a use stands in a rule for one class, which no markup or script of the app names. */
function isInUnusedRule(app: App, { source, offset }: Occurrence): boolean {
  const name = /^\.([\w-]+)$/.exec(selectorAt(source, offset) ?? '')?.[1];
  return name !== undefined && app.sourcesWith(new RegExp(name), SCRIPT_OR_MARKUP, TEMPLATE).length === 0;
}

/** The app's components are a library's, so the brand has arrived only once their primary color is made from it. */
function withoutKit(
  themed: ThemedApp,
  { kit, need }: NonNullable<Setup['unmetNeed']>,
  uses: readonly Occurrence[],
): BrandCheck {
  const { app, palette } = themed;
  const config = tailwindConfigOf(app);
  const forPrimary = uses.filter(({ source, text }) => source === config || /^[\w$-]*primary\s*:/.test(text));
  if (forPrimary.length > 0) return { evidence: `${filesOf(forPrimary)} gives it to the components` };
  const step =
    setupOfKit(kit)?.withoutKit?.(app, palette.settings) ??
    'Change the app to that, delete the config, and run init again.';
  return { blockers: [{ reason: `the components keep their colors, since the ${kit} kit needs ${need}`, step }] };
}

export function checkPlainBrand(themed: ThemedApp): BrandCheck {
  const { app, setup, palette, output } = themed;
  const { settings } = palette;
  const isTailwind = setup.setting === 'tailwindFile';
  const { prefix } = isTailwind ? tailwindNaming(settings) : cssNaming(settings);
  const usesOf = (names: readonly string[]): Occurrence[] =>
    colorUses(app, {
      classes: isTailwind ? names : [],
      variables: names.map((name) => cssVariable(prefix, name)),
      sassNames: settings.scssFile ? names : [],
    });
  const all = brandNames(palette);
  const nameOf = ({ name }: AppDeclaration): string => name.replace('--color-', '');
  const own = themed.declarations.filter(
    (one) => isTailwind && one.file !== output && all.includes(nameOf(one)) && !one.text?.includes('--color-brand-'),
  );
  const isOmitted = (name: string): boolean =>
    isTailwind && [name, name.replace(/-\d+$/, '-*')].some((one) => settings.tailwindOmit?.includes(one));
  const uses = usesOf(all.filter((name) => !isOmitted(name) && !own.map(nameOf).includes(name)));
  const [first, ...others] = own.filter((one) => nameOf(one).startsWith('brand'));
  if (first && (uses.length === 0 || usesOf([first, ...others].map(nameOf)).length > 0)) {
    return { blockers: [ownScale(themed, [first, ...others])] };
  }
  if (setup.unmetNeed) return withoutKit(themed, setup.unmetNeed, uses);
  const seen = uses.filter((use) => !isInUnusedRule(app, use));
  if (seen.length > 0)
    return { evidence: `its colors are used in ${filesOf(seen)}. The app's own colors stay as they are` };
  const reason =
    uses.length > 0
      ? `no element has the class of the rule in ${filesOf(uses)}`
      : "nothing in the app uses the theme's colors";
  const step = hasBrand(palette)
    ? "To have the app's CSS recolored, delete the config and run init again with --recolor. Or put the theme's roles in the place of the app's own colors: brand-solid for a fill, on-brand for the text on it, and brand-text for colored text."
    : 'Use them in your styles.';
  return { blockers: [{ reason, step }] };
}
