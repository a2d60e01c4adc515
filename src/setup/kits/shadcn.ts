import type { Settings } from '../../config/input.js';
import { shortPath } from '../../files/paths.js';
import { cssVariable } from '../../palette/naming.js';
import type { App } from '../app/app.js';
import { textAt } from '../app/app-files.js';
import { findTailwind4Entry, hasOldTailwind, tailwindConfigOf, tailwindPrefixIn } from '../app/tailwind.js';
import { cssImport } from '../loading/additions.js';
import type { Loading } from '../loading/loading.js';
import { type BrandCheck, usedIn } from '../verdict/brand-check.js';
import { colorUses } from '../verdict/color-uses.js';
import type { KitSetup } from './kit-setup.js';

const SETTINGS_FILE = 'components.json';

function isUsedBy(app: App): boolean {
  // Other tools use that file name too. A broken one is most likely still shadcn's.
  const settings = app.json(SETTINGS_FILE);
  return app.has(SETTINGS_FILE) && (settings === undefined || 'tailwind' in Object(settings));
}

function loading(app: App): Loading {
  const settings = app.json(SETTINGS_FILE);
  const path = textAt(settings, 'tailwind', 'css');
  const named = (path && app.readStylesheet(path)[0]) || findTailwind4Entry(app);
  // Where one of the app's stylesheets imports that one, its rules come later still.
  const outermost = named?.loadedBy.find(({ by }) => by === '@import')?.from ?? named;
  const sheets = outermost ? app.readStylesheet(outermost.file) : [];
  const tailwindPrefix =
    tailwindPrefixIn(sheets) ?? textAt(settings, 'tailwind', 'prefix')?.match(/^([a-z]+)[-:]?$/)?.[1];
  const output = { setting: 'tailwindFile', settings: { tailwindPrefix }, line: cssImport } as const;
  if (!outermost) return { ...output, place: { folder: path && `${path}/..`, advice: 'after Tailwind' } };
  // Tailwind inlines an import where it stands, so at the end it wins over the colors that shadcn wrote.
  const note = 'There it overrides the colors that shadcn/ui wrote. Among the other imports, it would lose to them.';
  const hasColors = sheets[0]?.properties.has('--primary');
  return { ...output, place: { file: outermost.file, after: 'the end' }, note: hasColors ? note : undefined };
}

function checkBrand(app: App): BrandCheck {
  const uses = colorUses(app, { classes: ['primary'], variables: ['--primary', '--color-primary'] });
  const hasFixedColors = Object(Object(app.json(SETTINGS_FILE)).tailwind).cssVariables === false;
  const isInButton = uses.some(({ source }) => /(?:^|[/\\])button\.\w+$/i.test(source.file));
  if (hasFixedColors && !isInButton) {
    const reason = `${SETTINGS_FILE} has cssVariables: false, so the components have fixed colors such as bg-slate-900`;
    return {
      blockers: [{ reason, step: 'Set it to true, and add the components again with npx shadcn add --overwrite.' }],
    };
  }
  if (uses.length > 0) return { evidence: `it is shadcn/ui's primary color, ${usedIn(uses)}` };
  const step = 'Add a component, as with npx shadcn add button.';
  return { blockers: [{ reason: "nothing in the app uses shadcn/ui's primary color", step }] };
}

/** On Tailwind 3, its config can point the primary classes at the roles. A fill and a text need different ones. */
function withoutKit(app: App, { cssPrefix }: Settings): string | undefined {
  const config = tailwindConfigOf(app);
  const role = (name: string): string =>
    `'color(from var(${cssVariable(cssPrefix, name)}) srgb r g b / <alpha-value>)'`;
  return (
    config &&
    [
      `In ${shortPath(config.file)}, give theme.extend.colors this primary:`,
      `  primary: { DEFAULT: ${role('brand-solid')}, foreground: ${role('on-brand')} },`,
      'and add these to theme.extend, so that text in that color stays readable:',
      ...['textColor', 'gradientColorStops'].map((key) => `  ${key}: { primary: { DEFAULT: ${role('brand-text')} } },`),
    ].join('\n')
  );
}

export const shadcnSetup: KitSetup = {
  isUsedBy,
  unmetNeed: (app) => (hasOldTailwind(app) ? 'Tailwind 4' : undefined),
  withoutKit,
  loading,
  brandVariables: () => ['--primary'],
  checkBrand,
  firstTry: '<Button>Save</Button>',
};
