// With `ui.recolor`, the brand shows wherever the site's CSS is recolored. This finds the CSS that will not be.

import { join } from 'node:path';
import { toHex } from '../../color/format.js';
import type { OldBrand } from '../../config/recolor.js';
import { isRemote, shortPath } from '../../files/paths.js';
import type { Palette } from '../../palette/model.js';
import { listOf, printable } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import { headTemplates } from '../app/generators.js';
import { foldersUpFrom } from '../app/list-files.js';
import { packageManagerOf } from '../app/tooling.js';
import { stylesheetAddresses } from '../recolor/linked-styles.js';
import type { Recoloring } from '../recolor/survey.js';
import { asPattern } from '../source/as-pattern.js';
import { referencesIn } from '../source/file-references.js';
import type { SourceFile } from '../source/source-file.js';
import type { Blocker, BrandCheck } from './brand-check.js';
import { unbundledBuild } from './unbundled-build.js';

/** Libraries that paint a whole page, unlike a font or a slider. */
const PAGE_FRAMEWORK =
  /bootstrap(?![-_](?:icon|date|select|table))|bootswatch|bulma|foundation(?!-icon)|tailwind|materialize|semantic|pico|uikit|daisyui|spectre|milligram|skeleton|water\.css|w3\.css|mdb/i;
const ICON_FONT = /font-?awesome|icons?\b/i;
const STYLES_IN_SCRIPTS =
  /^(?:styled-components|@emotion\/(?:styled|react)|@mui\/material|@material-ui\/core|@chakra-ui\/react|antd)$/;

function onOtherHosts(pages: readonly SourceFile[], sheets: readonly SourceFile[]): Blocker[] {
  for (const source of [...pages, ...sheets]) {
    const scripts = referencesIn(source).flatMap(({ by, address }) =>
      by === 'script' && /tailwind/.test(address) ? address : [],
    );
    const address = [...stylesheetAddresses(source), ...scripts].find(
      (one) => isRemote(one) && PAGE_FRAMEWORK.test(one.replace('bootstrapcdn', '')) && !ICON_FONT.test(one),
    );
    if (address === undefined) continue;
    const reason = `${shortPath(source.file)} gets CSS from ${printable(address)}, which cannot be recolored there`;
    return [
      { reason, step: 'Put a copy of that CSS among the files of the site, load the copy, and run plab init --write.' },
    ];
  }
  return [];
}

/** A bundler serves the files of `public` as they are, so no plugin sees them. */
function besideBundler(app: App, pages: readonly SourceFile[]): Blocker[] {
  const links = pages.flatMap(stylesheetAddresses).filter((address) => !isRemote(address) && !ICON_FONT.test(address));
  const files = links.flatMap((address) =>
    ['public', 'static'].map((folder) => join(app.projectFolder, folder, address.replace(/^%[^%]*%|[?#].*/g, ''))),
  );
  const file = files.find(
    (path) => app.source(path)?.stylesheet?.colors.length && !app.textOf(path)?.includes('--_pl-'),
  );
  if (file === undefined) return [];
  return [
    { reason: `${shortPath(file)} does not go through the bundler`, step: `Run npx plab recolor ${shortPath(file)}.` },
  ];
}

function inScripts(app: App, { site, wiring }: Recoloring): Blocker[] {
  const library = app.dependencies.find((name) => STYLES_IN_SCRIPTS.test(name));
  if (library) {
    const step =
      library === '@mui/material'
        ? 'Delete the config, and run init without --recolor, for the mui kit.'
        : "Use the theme's variables in those styles.";
    return [{ reason: `the styles that ${library} makes in the browser are not recolored`, step }];
  }
  const extracts = app.dependencies.some((name) => /mini-css-extract|extract-text/.test(name));
  if (site.make !== 'bundled' || wiring.plugin || extracts || !app.dependencies.includes('style-loader')) return [];
  const step = 'Add postcss-loader after css-loader in the webpack config, and run plab init --write.';
  return [{ reason: 'webpack puts the CSS into scripts, where plab recolor does not reach it', step }];
}

function notInstalled(app: App, { wiring }: Recoloring): Blocker[] {
  const isThere = foldersUpFrom(app.root).some((folder) => app.has(join(folder, 'node_modules/palette-lab')));
  if (!wiring.by || isThere || app.dependencies.includes('palette-lab')) return [];
  const manager = packageManagerOf(app);
  const step = `Run ${manager} ${manager === 'npm' ? 'install' : 'add'} -D palette-lab.`;
  return [{ reason: 'the build needs the package palette-lab, which the site does not have', step }];
}

function unseenCss({ styles, site }: Recoloring, { recolor }: Palette): Blocker[] {
  const mayHaveMore = styles.sheets.length === 0 || (site.make === 'built' && !styles.areFinished);
  if (!mayHaveMore || recolor?.from.length) return [];
  const step =
    site.make === 'served'
      ? 'Run init in the folder that has the pages and their CSS.'
      : 'Build the site, delete the config, and run init again.';
  return [{ reason: 'init has not seen the CSS that the pages get, which may have a brand', step, isDoubt: true }];
}

/** Only a config that was there already can name a color that init has not found. */
function unseenBrand(app: App, { colors, styles, wiring }: Recoloring, { recolor }: Palette): Blocker[] {
  const isSeen = ({ text, color, scale }: OldBrand): boolean => {
    if (colors.candidates.some(({ from }) => from === text)) return true;
    if (scale) return app.occurrencesOf(new RegExp(`-${asPattern(scale.name)}-\\d`, 'g')).length > 0;
    const all = styles.sheets.flatMap(({ stylesheet }) => stylesheet?.colors ?? []);
    return all.some((found) => color && toHex(found.color) === toHex(color));
  };
  // Recoloring in place has already reported an old brand that no file has.
  if (!recolor?.from.length || wiring.now?.length || recolor.from.some(isSeen)) return [];
  const reason = `the site's styles do not have ${listOf(
    recolor.from.map(({ text }) => printable(text)),
    'or',
  )}`;
  const [best] = colors.candidates;
  return [{ reason, step: `Check ui.recolor.from.${best ? ` init would choose ${best.from}.` : ''}`, isDoubt: true }];
}

/** A color that is on no button and no link may not be the brand. */
function doubtfulBrand({ colors }: Recoloring, { recolor }: Palette): Blocker[] {
  const chosen = colors.candidates.filter(({ from }) => recolor?.from.some(({ text }) => text === from));
  const [first] = chosen;
  if (!first || chosen.some(({ isOnControl }) => isOnControl)) return [];
  const reason = `init saw ${printable(first.from)} on no button or link, so it may not be the old brand`;
  return [{ reason, step: "Check that ui.recolor.from is the color of the site's main button.", isDoubt: true }];
}

function missingFromCopy({ site: { make, output } }: Recoloring, { settings }: Palette): Blocker[] {
  if (make !== 'served' || output === undefined || !settings.cssFile) return [];
  const step = `Check that it copies ${settings.cssFile} too, to the same place beside the pages.`;
  return [{ reason: `the build may copy the pages to ${output} without the theme`, step, isDoubt: true }];
}

function evidenceOf({ colors, wiring }: Recoloring, { recolor }: Palette): string {
  const names = recolor?.from.map(({ text }) => text) ?? [];
  const seen = colors.candidates.find(({ from }) => names.includes(from));
  const where = seen ? `, as on ${printable(seen.example)} in ${shortPath(seen.file)}` : '';
  const what =
    names.length > 0
      ? `it takes the place of ${listOf(names, 'and')}${where}`
      : 'the site gets the themes, and no brand changes';
  if (!wiring.by) return what;
  const when = wiring.now?.length ? 'From now on,' : 'That shows once you build the site:';
  return `${what}. ${when} ${wiring.by} recolors the CSS`;
}

export function checkRecoloredBrand(app: App, recoloring: Recoloring, palette: Palette): BrandCheck {
  const { site, styles, wiring } = recoloring;
  const pages = site.make === 'bundled' ? app.pageFrames : [...site.pages, ...headTemplates(app, site.output)];
  return {
    evidence: evidenceOf(recoloring, palette),
    blockers: [
      ...notInstalled(app, recoloring),
      ...(wiring.blockers ?? []),
      ...onOtherHosts(pages, styles.sheets),
      ...(wiring.plugin ? [...unbundledBuild(app, recoloring), ...besideBundler(app, pages)] : []),
      ...(palette.kit === 'mui' ? [] : inScripts(app, recoloring)),
      ...unseenBrand(app, recoloring, palette),
      ...doubtfulBrand(recoloring, palette),
      ...missingFromCopy(recoloring, palette),
      ...unseenCss(recoloring, palette),
    ],
  };
}
