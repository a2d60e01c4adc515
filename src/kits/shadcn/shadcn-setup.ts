import { type App, textAt } from '../app.js';
import type { KitSetup } from '../kit.js';
import { cssImport, type Loading } from '../loading.js';
import { findTailwind4Entry, hasOldTailwind, tailwindPrefixIn } from '../tailwind-app.js';

const SETTINGS_FILE = 'components.json';

function isUsedBy(app: App): boolean {
  // Other tools use that file name too. A broken one is most likely still shadcn's.
  const settings = app.json(SETTINGS_FILE);
  return app.has(SETTINGS_FILE) && (settings === undefined || 'tailwind' in Object(settings));
}

function loading(app: App): Loading {
  const settings = app.json(SETTINGS_FILE);
  const stylesheet = textAt(settings, 'tailwind', 'css');
  const entry = (stylesheet && app.source(stylesheet)) || findTailwind4Entry(app);
  const tailwindPrefix =
    tailwindPrefixIn(entry) ?? textAt(settings, 'tailwind', 'prefix')?.match(/^([a-z]+)[-:]?$/)?.[1];
  const output = { setting: 'tailwindFile', tailwindPrefix, line: cssImport } as const;
  if (!entry) {
    const folder = stylesheet ? `${stylesheet}/..` : undefined;
    return { ...output, place: { folder, advice: 'after Tailwind' } };
  }
  // Tailwind inlines an import where it stands, so at the end it wins over the colors that shadcn wrote.
  const note = 'There it overrides the colors in :root and .dark. Among the other imports, it would lose to them.';
  const hasColors = /--primary\s*:/.test(entry.code);
  return { ...output, place: { file: entry.file, after: 'the end' }, note: hasColors ? note : undefined };
}

export const shadcnSetup: KitSetup = {
  isUsedBy,
  unmetNeed: (app) => (hasOldTailwind(app) ? 'Tailwind 4' : undefined),
  loading,
};
