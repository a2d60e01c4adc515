// What the config says, for the theme to be dark exactly where the app is.
import { list } from 'postcss';
import type { Chooser } from '../../css/cascade/choosers.js';
import { markSets, parseSelector, testsOf } from '../../css/cascade/selector.js';
import type { Kit } from '../../kits/kit.js';
import { listOf } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { DarkMode } from './dark-mode.js';

export interface DarkSettings {
  readonly themeSelector?: string;
  readonly themes: Readonly<Record<string, object>>;
  /** For the config, above its themes. */
  readonly comment?: string;
  /** For the terminal. */
  readonly summary: string;
}

export const MEDIA = { system: '(prefers-color-scheme: dark)', dark: 'all', light: false };

const COMMENTS = {
  system: "The app follows the system's dark mode, so the theme does.",
  dark: 'The app is dark by default, so the theme is.',
  light: "The app does not follow the system's dark mode, so neither does the theme.",
};

/** An app's `html.dark` or `body.dark` is more specific than `.dark`. A kit needs the same specificity to replace its colors. */
function moreSpecificForms({ marks, template }: Chooser, app: App): string[] {
  const places = new Set(
    app.styles.declarations.filter(({ isOwn, name }) => isOwn && name.startsWith('--')).map(({ place }) => place),
  );
  return [...places]
    .flatMap(({ selectors = [] }) => selectors)
    .flatMap((text) => {
      const selector = parseSelector(text) ?? [];
      const element = testsOf(selector).findLast((test) => test.type === 'element');
      const isSame = markSets(selector).some((set) => set.join('') === marks.join(''));
      return element && isSame ? [`${element.isBody ? 'body' : ':root'}${template}`] : [];
    });
}

function summaryOf({ choosers, byDefault, isKeptByApp }: DarkMode): string {
  if (isKeptByApp) return "The app's own theme keeps its modes, and its way to choose one.";
  const ways = choosers.filter(({ name }) => name !== 'light').map(({ marks }) => marks.join(''));
  if (byDefault === 'dark') return 'The app is dark by default, and so is the theme.';
  if (byDefault === 'system') ways.unshift('the system');
  if (ways.length > 0) return `Dark mode follows ${listOf(ways, 'and')}, as it does now.`;
  return 'init found no dark mode in the app, so the theme stays light on a dark system too.';
}

export function darkModeSettings(app: App, darkMode: DarkMode, kit: Kit | undefined): DarkSettings {
  const { choosers, byDefault } = darkMode;
  const templates = choosers.flatMap((chooser) => [chooser.template, ...(kit ? moreSpecificForms(chooser, app) : [])]);
  // A selector holds a theme's name, so an app's `.night` needs a theme of that name.
  const otherNames = choosers.map(({ name }) => name).filter((name) => name !== 'dark' && name !== 'light');
  const aliases = { ...Object.fromEntries(otherNames.map((name) => [name, 'dark'])), ...darkMode.otherNames };
  // A kit may have several theme selectors. If the app's stylesheets use one of them, it gets them all.
  const ofKit = list.comma(kit?.themeSelector ?? '');
  if (ofKit.some((template) => templates.includes(template))) templates.push(...ofKit);
  const isUsual = darkMode.isKeptByApp || byDefault === (kit && !kit.followsSystem ? 'light' : 'system');
  return {
    themeSelector: [...new Set(templates)].join(', ') || undefined,
    themes: {
      ...(!isUsual && { dark: { $media: MEDIA[byDefault] } }),
      ...Object.fromEntries(Object.entries(aliases).map(([name, theme]) => [name, { $extends: theme }])),
    },
    comment: isUsual ? undefined : COMMENTS[byDefault],
    summary: summaryOf(darkMode),
  };
}
