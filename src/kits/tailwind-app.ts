// What any app on Tailwind needs, with a kit or without one.
import type { App, SourceFile } from './app.js';
import { CSS_ENTRY } from './loading.js';

const PACKAGES = ['tailwindcss', '@tailwindcss/vite', '@tailwindcss/postcss', '@tailwindcss/cli'];
const TAILWIND_4 = /@import\s+["']tailwindcss(\/(theme|utilities|preflight|index)(\.css)?)?["']/;
const TAILWIND_3 = /@tailwind\s|@import\s+["']tailwindcss\/base/;

export function usesTailwind(app: App): boolean {
  return PACKAGES.some((name) => app.uses(name));
}

export function findTailwind4Entry(app: App): SourceFile | undefined {
  return app.find(CSS_ENTRY, TAILWIND_4);
}

export function findTailwind3Entry(app: App): SourceFile | undefined {
  return app.find(CSS_ENTRY, TAILWIND_3);
}

/** Whether the app's Tailwind is older than 4, which is the first that can read `tailwindFile`. */
export function hasOldTailwind(app: App): boolean {
  const major = app.majorOf('tailwindcss');
  return major === undefined ? findTailwind3Entry(app) !== undefined : major < 4;
}

/** The `tw` of `@import 'tailwindcss' prefix(tw)`. */
export function tailwindPrefixIn(entry: SourceFile | undefined): string | undefined {
  return entry?.code.match(/@import[^;]*\bprefix\(([a-z]+)\)/)?.[1];
}
