// What `plab init` prints last: whether the brand has arrived, as far as the app's source shows.
import { shortPath } from '../../files/paths.js';
import type { Palette } from '../../palette/model.js';
import type { Problem } from '../../problems/problem.js';
import { listOf } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { Setup } from '../choose-setup.js';
import { setupOfKit } from '../kits/kit-setups.js';
import { editsOf, type LinePlan } from '../loading/theme-line.js';
import type { Blocker, BrandCheck } from './brand-check.js';
import { gapsInLoading } from './other-pages.js';
import { overridesOf } from './overridden-brand.js';
import { checkPlainBrand, hasBrand } from './plain-brand.js';
import { checkRecoloredBrand } from './recolored-brand.js';
import { findObstacles } from './theme-obstacles.js';
import { ThemedApp } from './themed-app.js';

interface Verdict {
  readonly isApplied: boolean;
  /** One line that says it, and below that the reasons and the next steps. */
  readonly lines: readonly string[];
  /** What else stands in the theme's way. */
  readonly warnings: readonly Problem[];
}

/** How far init got with the lines. `command` is the one that would add them. */
interface Progress {
  readonly plan: LinePlan;
  readonly isLoaded: boolean;
  readonly command: string;
  /** What came of recoloring the site's files in place. */
  readonly blockers?: readonly Blocker[];
}

function missingLine(app: App, { plan, command }: Progress, { place, recoloring }: Setup): Blocker {
  const reason = recoloring
    ? 'the site is not set up to load the theme and be recolored'
    : 'the app does not load the theme';
  if (place.file === undefined && app.packages.length > 0 && app.stylesheets.length === 0) {
    const step = `Delete this config, and run init in the folder of the app, such as ${listOf(app.packages.map(shortPath), 'or', 3)}.`;
    return { reason: 'this folder holds other packages, and no app of its own', step };
  }
  return { reason, step: `Make the change above${editsOf(plan).length > 0 ? `, or run ${command}` : ''}.` };
}

function checkBrand(app: App, setup: Setup, palette: Palette, themed: ThemedApp | undefined): BrandCheck {
  if (setup.recoloring) return checkRecoloredBrand(app, setup.recoloring, palette);
  const kit = setupOfKit(setup.kit);
  if (!kit) return themed ? checkPlainBrand(themed) : {};
  const need = kit.unmetNeed(app);
  if (need) return { blockers: [{ reason: `the ${setup.kit} kit needs ${need}`, step: 'Upgrade the app to that.' }] };
  const check = kit.checkBrand(app, palette);
  const variables = kit.brandVariables?.(palette.settings);
  const overrides = themed && variables ? overridesOf(themed, variables) : [];
  return { ...check, blockers: [...overrides, ...(check.blockers ?? [])] };
}

/** Whether the lines were planned for the pages one by one, or for the CSS that the built pages were seen to have. */
function isOnEachPage({ servedFrom, recoloring, kit }: Setup): boolean {
  return (
    servedFrom !== undefined ||
    (!kit && !!recoloring && (recoloring.site.pages.length > 0 || recoloring.site.make === 'built'))
  );
}

export function judge(app: App, setup: Setup, palette: Palette, progress: Progress): Verdict {
  const { plan, isLoaded } = progress;
  const themed =
    setup.setting === 'jsFile' ? undefined : new ThemedApp(app, setup, palette, isLoaded ? [] : editsOf(plan));
  // With `jsFile`, the brand can be checked only once the script imports it.
  const check = themed || isLoaded ? checkBrand(app, setup, palette, themed) : {};
  const ofLoading = !isLoaded
    ? [missingLine(app, progress, setup)]
    : themed && !isOnEachPage(setup)
      ? gapsInLoading(themed)
      : [];
  const blockers = [...ofLoading, ...(progress.blockers ?? []), ...(check.blockers ?? [])].sort(
    (a, b) => Number(!!a.isDoubt) - Number(!!b.isDoubt),
  );
  const warnings = [...(themed && !setup.recoloring ? findObstacles(themed) : []), ...(check.warnings ?? [])];
  const subject = palette.recolor?.from.length === 0 ? 'The theme' : hasBrand(palette) ? 'The brand' : 'The palette';
  const [first, ...others] = blockers;
  if (!first) {
    const rest = warnings.length > 0 ? ['The warnings above name what stands in its way in other places.'] : [];
    return { isApplied: true, lines: [`${subject} is applied: ${check.evidence}.`, ...rest], warnings };
  }
  const lines = [
    `${subject} is not applied yet${first.isDoubt ? ', as far as init can see' : ''}: ${first.reason}.`,
    `Next: ${first.step}`,
    ...others.flatMap(({ reason, step }) => [`Also, ${reason}.`, `Next: ${step}`]),
  ];
  return { isApplied: false, lines, warnings };
}
