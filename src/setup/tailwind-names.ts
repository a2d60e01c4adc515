// The color names that an app's Tailwind has from elsewhere than its stylesheets: its default theme, a config, a plugin.
import { isGenerated } from '../emit/mark.js';
import type { App } from './app/app.js';
import { tailwindConfigColors } from './app/tailwind.js';
import { atRulesOf } from './source/source-file.js';
import { keysAmong } from './source/values.js';
import { colorClassPattern } from './verdict/color-uses.js';

const NOT_SCANNED =
  /\.(?:png|jpe?g|gif|webp|avif|ico|svg|pdf|zip|gz|woff2?|[ot]tf|eot|mp[34]|webm|mov|wasm|map|lock)$/i;
/** Tailwind's default theme has these, and so does `ui`. */
const NEUTRAL_STEP = /^neutral-\d+$/;

function inConfig(app: App): string[] {
  const colors = tailwindConfigColors(app);
  return keysAmong(colors).flatMap((name) => [
    name,
    ...keysAmong(app.values.at(colors, name)).map((key) => `${name}-${key}`),
  ]);
}

/** Like Tailwind itself, this finds classes in any text: also in a comment, or in a language that init does not parse. */
function inUse(app: App, names: readonly string[]): string[] {
  const pattern = new RegExp(`(?:${colorClassPattern(names)}|\\(--(?:\\w+-)?color-(neutral-\\d+))(?![\\w-])`, 'g');
  const texts = app.files.filter((file) => !NOT_SCANNED.test(file)).map((file) => app.textOf(file) ?? '');
  const own = texts.filter((text) => !isGenerated(text));
  return own.flatMap((text) => Array.from(text.matchAll(pattern), (match) => (match[1] ?? match[2]) as string));
}

/** With `@source`, Tailwind also makes the classes of a library, whose use init does not see. */
function scansLibrary({ stylesheets }: App): boolean {
  return stylesheets.some((sheet) =>
    atRulesOf(sheet, 'source').some(({ params }) => !sheet.isOwn || params.includes('node_modules')),
  );
}

/** Those of the theme's names that mean another color in the app now. */
export function namesInTailwind(app: App, names: readonly string[]): string[] {
  const used = new Set(inUse(app, names));
  // An app that was written for the theme means the theme's roles.
  const isWrittenForTheme = used.has('brand-solid');
  const isTaken = (name: string): boolean => {
    if (NEUTRAL_STEP.test(name)) return used.has(name) || scansLibrary(app);
    if (isWrittenForTheme || /^brand(?:-|$)/.test(name)) return false;
    return used.has(name) || (scansLibrary(app) && /^(?:danger|warning|info|success)(?:-\d+)?$/.test(name));
  };
  const configured = inConfig(app);
  return names.filter((name) => configured.includes(name) || isTaken(name));
}
