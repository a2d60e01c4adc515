import type { Settings } from '../../config/input.js';
import type { Palette } from '../../palette/model.js';
import type { App } from '../app/app.js';
import type { StyleLoad } from '../app/stylesheets.js';
import {
  afterLoad,
  afterModules,
  atTopOf,
  cssImport,
  entryStylesheets,
  hasOldSass,
  inModule,
  sassAddress,
  useAndInclude,
} from '../loading/additions.js';
import type { Addition, Loading } from '../loading/loading.js';
import type { BrandCheck } from '../verdict/brand-check.js';
import { fixedButtonText, ownStatusColors, repaintedButton, usesOfSassPrimary } from './bootstrap-overrides.js';
import { findBootstrap } from './find-bootstrap.js';
import type { FrameworkDarkMode, KitSetup } from './kit-setup.js';

const UNKNOWN_PREFIX =
  "Only Sass could tell Bootstrap's $prefix here. If it is not 'bs-', set config.kitPrefix to it, or buttons keep their colors.";

function afterBootstrap(app: App, load: StyleLoad): Addition | undefined {
  const beside = afterLoad(app, load);
  if (beside) return beside;
  const comesLater = (later?: StyleLoad): boolean => !!later && app.loads.indexOf(later) > app.loads.indexOf(load);
  const sheet = entryStylesheets(app).find(({ loadedBy }) => comesLater(loadedBy[0]));
  return sheet ? atTopOf(app, sheet) : app.rootModule && inModule(app, app.rootModule);
}

/**
 * Many templates compile their Sass by a script of their own, whose watcher looks at `.scss` files alone. There a save
 * only reaches the page through the SCSS output. It goes at the very end, where its functions can hide no others.
 */
function inScriptedSass(app: App, { by, from }: StyleLoad): Addition | undefined {
  const sheet = app.stylesheets.find(({ file }) => file === from.file);
  const canReadOutput = (app.versionOf('sass') ?? app.versionOf('sass-embedded')) !== undefined && !hasOldSass(app);
  if (!sheet?.file.endsWith('.scss') || sheet.loadedBy.length > 0 || !canReadOutput) return undefined;
  if (by === '@use') return { place: afterModules(sheet), line: useAndInclude };
  // Sass allows no `@use` after an `@import`. Bootstrap's rules for Stylelint want two lines, and the parentheses.
  return {
    place: { file: sheet.file, after: 'the end' },
    line: (address) => `@import '${sassAddress(address)}';\n@include properties();`,
  };
}

function loading(app: App, existing?: Settings): Loading {
  const found = findBootstrap(app);
  const asScss = found?.load && !existing?.cssFile ? inScriptedSass(app, found.load) : undefined;
  const addition = asScss ?? (found?.load && afterBootstrap(app, found.load));
  return {
    setting: asScss ? 'scssFile' : 'cssFile',
    settings: { kitPrefix: found?.prefix === 'bs-' ? undefined : found?.prefix },
    ui: ownStatusColors(app, found?.prefix ?? 'bs-'),
    fixedText: fixedButtonText(app, 'primary'),
    note: found && !found.isOld && found.prefix === undefined ? UNKNOWN_PREFIX : undefined,
    ...(addition ?? { place: { advice: "after Bootstrap's CSS" }, line: cssImport }),
  };
}

function darkMode(app: App): FrameworkDarkMode {
  const found = findBootstrap(app);
  return found?.isRead ? {} : { selector: '[data-bs-theme="dark"]', followsSystem: found?.followsSystem };
}

function checkBrand(app: App, palette: Palette): BrandCheck {
  const { settings } = palette;
  const found = findBootstrap(app);
  if (!found)
    return {
      blockers: [{ reason: 'init found no Bootstrap in the app', step: "Load Bootstrap's CSS before the theme." }],
    };
  const { kitPrefix = 'bs-' } = settings;
  if ((found.prefix ?? settings.kitPrefix) !== kitPrefix) {
    const isDoubt = found.prefix === undefined;
    const reason = isDoubt
      ? "only Sass could tell Bootstrap's $prefix"
      : `Bootstrap's variables start with --${found.prefix}`;
    return { blockers: [{ reason, step: 'Set config.kitPrefix to that prefix.', isDoubt }] };
  }
  return {
    evidence: "it is Bootstrap's primary color",
    blockers: repaintedButton(app, palette),
    warnings: usesOfSassPrimary(app, palette),
  };
}

export const bootstrapSetup: KitSetup = {
  isUsedBy: (app) => findBootstrap(app) !== undefined,
  unmetNeed: (app) => (findBootstrap(app)?.isOld ? 'Bootstrap 5.3' : undefined),
  loading,
  darkMode,
  brandVariables: ({ kitPrefix = 'bs-' }) => [`--${kitPrefix}primary`, `--${kitPrefix}primary-rgb`],
  checkBrand,
  firstTry: '<button class="btn btn-primary">Save</button>',
};
