// An MUI app that keeps its own theme, with `withBrand`. It has none of the config's roles, brands or high contrast.
import type { Color } from '../../color/color.js';
import { clamp } from '../../color/color.js';
import { lightnessOf } from '../../color/contrast.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { remember } from '../../css/collections.js';
import { brandScale } from '../../kits/mui/mui-brand.js';
import { variableFor } from '../../kits/mui/mui-scheme.js';
import type { Palette } from '../../palette/model.js';
import type { Session } from '../session.js';
import { type View, viewsOf, viewTitle } from './views.js';

/** Whether the kit is MUI, and the page lacks a variable that only `muiTheme` has. */
export async function hasOwnMuiTheme(session: Session, { kit, settings }: Palette): Promise<boolean> {
  if (kit !== 'mui') return false;
  const [value] = await session.ask('variables', [variableFor('palette.primary.onSolid', settings.kitPrefix)]);
  return !value;
}

/** A channel is rounded once in the scale, and once more in a shade. */
const ROUNDING = 1.5 / 255;

function liesBetween(color: Color, from: Color, to: Color): boolean {
  const channels = (['r', 'g', 'b'] as const).map((key) => [color[key] - from[key], to[key] - from[key]] as const);
  const along = channels.reduce((sum, [offset, span]) => sum + offset * span, 0);
  const length = channels.reduce((sum, [, span]) => sum + span ** 2, 0);
  const share = clamp(along / (length || 1));
  return channels.every(([offset, span]) => Math.abs(offset - span * share) <= ROUNDING);
}

/** Near white and black, every scale looks alike. So such a color counts only if it is the brand itself. */
async function hasBrandColor(session: Session, palette: Palette): Promise<boolean> {
  const scale = brandScale(palette);
  const fills = palette.themes.flatMap(({ roles }) => roles.filter(({ name }) => name === 'brand-solid'));
  const isBrand = (color: Color): boolean =>
    fills.some((fill) => liesBetween(color, fill.color, fill.color)) ||
    (Math.abs(lightnessOf(color) - 50) < 35 &&
      scale.some((step, index) => liesBetween(color, step, scale[index + 1] ?? step)));
  return (await session.ask('declaredColors')).some((value) => {
    const color = parseCssColor(value.trim());
    return color !== undefined && isBrand(color);
  });
}

/** The tally joins the findings of several pages by their view, so each page must get the same objects. */
const modesByPalette = new WeakMap<Palette, View[]>();

/** Light and dark, as views with no roles. The advice then names none. */
function modesOf(palette: Palette): View[] {
  return remember(modesByPalette, palette, () => {
    const themes = viewsOf(palette, [], []);
    return viewsOf(undefined, [], []).map((mode) => ({
      ...mode,
      choices: themes.find(({ name }) => name === mode.name)?.choices ?? [],
    }));
  });
}

/** Those of the `wanted` views that the page has, and what the user should know about the others. */
export async function viewsOfOwnTheme(
  session: Session,
  palette: Palette,
  wanted: readonly View[],
  switchTo: (view: View) => Promise<void>,
): Promise<{ views: View[]; warnings: string[] }> {
  const modes = modesOf(palette);
  const looks = new Set<string>();
  for (const mode of modes) {
    await switchTo(mode);
    looks.add(await session.ask('fingerprint'));
  }
  const [bodyColor = ''] = await session.ask('variables', ['color']);
  const text = parseCssColor(bodyColor);
  const only = text && lightnessOf(text) > 50 ? 'dark' : 'light';
  const shown = modes.filter(({ name }) => looks.size > 1 || name === only);
  const isSame = (view: View, mode: View): boolean => view.name === mode.name && view.brand === undefined;
  const views = shown.filter((mode) => wanted.some((view) => isSame(view, mode)));
  const missing = wanted.filter((view) => !shown.some((mode) => isSame(view, mode)));

  const warnings = [];
  if (!(await hasBrandColor(session, palette))) {
    warnings.push(
      'The page has no color of the brand. Give createTheme the options from withBrand, or muiTheme. If it has them, run plab build.',
    );
  }
  // Nobody expects high contrast of the app's own theme. A dark mode may be behind a switch that the audit cannot reach.
  const reported = missing.filter((view) => !view.highContrast || views.length === 0);
  if (reported.length > 0) {
    const has = shown.map(({ name }) => name).join(' and ');
    warnings.push(
      `The page has its own MUI theme, and shows only ${has}. Not measured: ${reported.map(viewTitle).join(', ')}.`,
    );
  }
  return { views, warnings };
}
