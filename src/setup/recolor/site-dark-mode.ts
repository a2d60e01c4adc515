// Whether a site that is recolored gets its dark mode from the theme, or has one already.
import { list } from 'postcss';
import type { Chooser } from '../../css/cascade/choosers.js';
import type { Kit } from '../../kits/kit.js';
import type { App } from '../app/app.js';
import { StyleReader } from '../app/style-reader.js';
import type { AppDeclaration } from '../app/stylesheets.js';
import { usesTailwind } from '../app/tailwind.js';
import { type DarkMode, findDarkMode } from '../dark/dark-mode.js';
import { type DarkSettings, darkModeSettings, MEDIA } from '../dark/dark-settings.js';
import { PLAIN_PAGE, schemeOfPage } from '../dark/page-colors.js';
import { asPattern } from '../source/as-pattern.js';
import { stringOf } from '../source/script.js';
import { SCRIPT_OR_MARKUP, type SourceFile, TEMPLATE } from '../source/source-file.js';
import type { Survey } from './survey.js';

interface SiteDarkMode extends DarkSettings {
  /** `ui.recolor.dark`. */
  readonly darkens: boolean;
  readonly doubt?: string;
}

const THEME_SWITCH = /next-themes|color-mode|dark-?mode|mode-watcher|theme-change|remix-themes/;
const DARK_CLASS = /(?:^|\s)bg-(?:black|[a-z]+-(?:800|900|950))(?:\s|$)/;

/** Those of `<html>` and of `<body>`. */
const rootAttributes = ({ elements }: SourceFile): Readonly<Record<string, string>>[] =>
  elements.flatMap(({ name, attributes }) => (/^(?:html|body)$/i.test(name) ? [attributes] : []));

/** A library may have rules for a dark mode that the site never switches on, as Bootstrap and shadcn/ui do. */
function isSwitched({ name, marks }: Chooser, app: App, pages: readonly SourceFile[]): boolean {
  if (app.dependencies.some((dependency) => THEME_SWITCH.test(dependency))) return true;
  const [mark = ''] = marks;
  const isClass = mark.startsWith('.');
  const word = isClass ? mark.slice(1) : (/[\w-]+/.exec(mark)?.[0] ?? name);
  // A script may also set `data-bs-theme` as `dataset.bsTheme`.
  const key = word.replace(/^data-/, '').replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const named = new RegExp(`(?<![\\w-])${asPattern(word)}(?![\\w:-])${isClass ? '' : `|dataset\\.${key}\\b`}`);
  const sources = [...pages, ...app.sourcesWith(/dark|theme|night/i, SCRIPT_OR_MARKUP, TEMPLATE)];
  return sources.some((source) => {
    if (/(?:tailwind|postcss)\.config/.test(source.file)) return false;
    const inScript = source.nodes.some((node) =>
      named.test(
        stringOf(node) ??
          (node.type === 'MemberExpression'
            ? source.text.slice(node.property.start - 'dataset.'.length, node.end)
            : ''),
      ),
    );
    // A template's script often does not parse, and Alpine and Vue set a class in an attribute.
    const inUnparsed = source.elements.some(
      ({ name: tag, attributes, end }) =>
        tag === 'script' &&
        !attributes.src &&
        !source.scripts.some(({ start }) => start === end) &&
        named.test(source.text.slice(end, source.text.indexOf('</script', end))),
    );
    return (
      inScript ||
      inUnparsed ||
      rootAttributes(source).some((attributes) => named.test(Object.entries(attributes).flat().join(' ')))
    );
  });
}

/** Those of the app's model, and of the other stylesheets that the pages of a site with no bundler link. */
function declarationsOf(app: App, { site, styles }: Survey): AppDeclaration[] {
  const more = new StyleReader(app);
  for (const { file, error } of site.make === 'bundled' ? [] : styles.sheets) {
    if (!error && !app.styles.has(file)) more.readStylesheet(file);
  }
  return [...app.styles.declarations, ...more.declarations];
}

/** A site may follow the system only under a class or an attribute that its pages have from the start. */
function followsSystemAsMarked(declarations: readonly AppDeclaration[], { styles }: Survey): boolean {
  const attributes = styles.views.flatMap(({ markup }) => rootAttributes(markup)).flatMap((one) => Object.entries(one));
  const marks = new Set(
    attributes.flatMap(([name, value]) =>
      /^class(?:Name)?$/.test(name)
        ? value.split(/\s+/).map((one) => `.${one}`)
        : [`[${name}]`, `[${name}="${value}"]`],
    ),
  );
  const [light, dark] = (['light', 'dark'] as const).map((system) => schemeOfPage(declarations, { marks, system }));
  return dark === 'dark' && light !== 'dark';
}

function modeOf(app: App, survey: Survey, declarations: AppDeclaration[]): DarkMode {
  const { site } = survey;
  const mode = findDarkMode(app, { followsSystem: followsSystemAsMarked(declarations, survey) }, declarations);
  const hasDarkRules =
    !usesTailwind(app) ||
    app.occurrencesOf(/\bdark:[a-z]/g).length > 0 ||
    declarations.some(({ place }) => place.label.includes('dark'));
  return { ...mode, choosers: mode.choosers.filter((chooser) => hasDarkRules && isSwitched(chooser, app, site.pages)) };
}

/** The audit sets the class or attribute of the theme's first selector, and the site's rules may want that on `<body>`. */
function isSwitchedOnBody({ choosers: [first] }: DarkMode, declarations: readonly AppDeclaration[]): boolean {
  const onBody = `body${first?.marks.join('')}`;
  return declarations.some(({ place }) => place.selectors?.some((selector) => selector.startsWith(onBody)));
}

export function siteDarkMode(app: App, survey: Survey, kit?: Kit): SiteDarkMode {
  const declarations = declarationsOf(app, survey);
  const found = modeOf(app, survey, declarations);
  const { colors, styles } = survey;
  const hasDarkBody = styles.views.some(({ markup }) =>
    rootAttributes(markup).some((one) => DARK_CLASS.test(one.class ?? one.className ?? '')),
  );
  // A light site may lie on a dark body, so the color of its text tells more.
  // But a short light page may have most of its text in a colored hero.
  const hasLightBody = !hasDarkBody && schemeOfPage(declarations, PLAIN_PAGE) === 'light';
  const isDark = !hasLightBody && (colors.isDark ?? (found.byDefault === 'dark' || hasDarkBody));
  const byDefault = found.byDefault === 'dark' && !isDark ? 'light' : found.byDefault;
  if (found.choosers.length > 0 || byDefault === 'system') {
    const { themes, themeSelector, summary } = darkModeSettings(app, { ...found, byDefault }, kit);
    const { dark: _, ...others } = themes;
    return {
      darkens: false,
      themeSelector:
        themeSelector && isSwitchedOnBody(found, declarations)
          ? `body${list.comma(themeSelector)[0]}, ${themeSelector}`
          : themeSelector,
      doubt: found.doubt,
      themes: { ...(byDefault !== 'light' && { dark: { $media: MEDIA[byDefault] } }), ...others },
      summary: `The site has a dark mode of its own, in which only the brand changes. ${summary}`,
    };
  }
  if (isDark)
    return { darkens: false, themes: {}, summary: 'The site is dark to begin with, so only its brand changes.' };
  const { themes } = darkModeSettings(app, { choosers: [], byDefault: 'system' }, kit);
  return { darkens: true, themes, summary: "The site gets a dark mode, which follows the system's." };
}
