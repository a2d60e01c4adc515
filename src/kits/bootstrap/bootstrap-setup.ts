import type { App, StyleLoad } from '../app.js';
import type { FrameworkDarkMode, KitSetup } from '../kit.js';
import { type Addition, afterLoad, atTopOf, cssImport, entryStylesheets, inModule, type Loading } from '../loading.js';
import { findBootstrap } from './find-bootstrap.js';

const UNKNOWN_PREFIX =
  "Only Sass could tell Bootstrap's $prefix here. If it is not 'bs-', set config.kitPrefix to it, or buttons keep their colors.";

function afterBootstrap(app: App, load: StyleLoad): Addition | undefined {
  const beside = afterLoad(app, load);
  if (beside) return beside;
  const comesLater = (later?: StyleLoad): boolean => !!later && app.loads.indexOf(later) > app.loads.indexOf(load);
  const sheet = entryStylesheets(app).find(({ loadedBy }) => comesLater(loadedBy[0]));
  return sheet ? atTopOf(sheet) : app.rootModule && inModule(app.rootModule);
}

/** The output is always CSS: most projects `@import` Bootstrap, and Sass allows no `@use` after that. */
function loading(app: App): Loading {
  const found = findBootstrap(app);
  const addition = found?.load && afterBootstrap(app, found.load);
  return {
    setting: 'cssFile',
    settings: { kitPrefix: found?.prefix === 'bs-' ? undefined : found?.prefix },
    note: found && !found.isOld && found.prefix === undefined ? UNKNOWN_PREFIX : undefined,
    ...(addition ?? { place: { advice: "after Bootstrap's CSS" }, line: cssImport }),
  };
}

function darkMode(app: App): FrameworkDarkMode {
  const found = findBootstrap(app);
  return found?.isRead ? {} : { selector: '[data-bs-theme="dark"]', followsSystem: found?.followsSystem };
}

export const bootstrapSetup: KitSetup = {
  isUsedBy: (app) => findBootstrap(app) !== undefined,
  unmetNeed: (app) => (findBootstrap(app)?.isOld ? 'Bootstrap 5.3' : undefined),
  loading,
  darkMode,
  firstTry: '<button class="btn btn-primary">Save</button>',
};
