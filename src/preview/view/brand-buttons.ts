// On many brand colors, such as #3b82f6, white text falls just short of 4.5:1. A button can then keep the exact
// color with dark text, or be darkened until white reads. The page shows both.
import { WHITE } from '../../color/color.js';
import { contrastRatio } from '../../color/contrast.js';
import { toHex } from '../../color/format.js';
import { parseColor } from '../../color/parse/any-color.js';
import { readConfig } from '../../core/read-config.js';
import { withChange } from '../../load/source/change.js';
import { makeColors } from '../../palette/make-colors.js';
import { Report } from '../../problems/report.js';
import { whiteNearlyReads } from '../../ui/fills.js';
import { AUTO, type ButtonView, type UiColorView } from '../protocol.js';
import type { Build, View } from './palette-view.js';
import { savedUi, uiChange } from './ui-colors.js';

function isWhite(text: string): boolean {
  const color = parseColor(text)?.color;
  return color !== undefined && toHex(color) === '#ffffff';
}

function ratioOf(a: string, b: string): number {
  return contrastRatio(parseColor(a)?.color ?? WHITE, parseColor(b)?.color ?? WHITE);
}

/** The view with both buttons, if white has between 3:1 and 4.5:1 on its brand. `exported` has any draft. */
export function withButtons(view: View, { exported, sources }: Pick<Build, 'exported' | 'sources'>): View {
  const { ui, brand, themes } = view;
  if (!ui) return view;
  const colorNamed = (name: string): UiColorView => ui.colors.find(({ key }) => key === name) as UiColorView;
  const onBrand = colorNamed('onBrand');
  const ofWhite = ratioOf('#ffffff', colorNamed('brand').hex);
  if (!whiteNearlyReads(ofWhite)) return view;
  const place = { entry: 'onBrand', knob: 'ui', brand: onBrand.brand } as const;
  const present = savedUi(exported, place) as string;

  /** The button that the view does not show is made by the build's own code too, since a kit or a theme may change it. */
  const rolesWith = (value: string): { name: string; hex: string }[] => {
    const report = new Report();
    const config = withChange(exported, uiChange(exported, place, value));
    const roles = makeColors(readConfig(config, report, sources, brand), report).themes[0]?.roles ?? [];
    return roles.map(({ name, color }) => ({ name, hex: toHex(color) }));
  };
  const button = (kind: ButtonView['kind'], value: string, isChosen: boolean): ButtonView => {
    const roles = isChosen ? themes[0]?.roles : rolesWith(value);
    const hexOf = (role: string): string => roles?.find(({ name }) => name === role)?.hex ?? '';
    const [fill, text] = [hexOf('brand-solid'), hexOf('on-brand')];
    return { kind, value, isChosen, fill, text, ratio: ratioOf(text, fill) };
  };
  const exact = button('exact', AUTO, present === AUTO);
  const white = button('white', isWhite(onBrand.saved) ? onBrand.saved : '#fff', isWhite(present));
  // There is nothing to choose if the config sets the button's text in another place.
  return exact.fill && white.fill && exact.text !== white.text
    ? { ...view, ui: { ...ui, buttons: [exact, white] } }
    : view;
}
