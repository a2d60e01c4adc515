// A style override that gives MUI's contained button a fixed fill. No change to `primary` reaches that.
import { parseCssColor } from '../../../color/parse/css-color.js';
import type { App } from '../../app/app.js';
import { placeOfValue } from '../../notes.js';
import { stringOf } from '../../source/script.js';
import { stringsAmong, type Value } from '../../source/values.js';
import type { Blocker } from '../../verdict/brand-check.js';

const SLOTS = ['root', 'contained', 'containedPrimary'];

/** The styles that apply to every contained primary button. Each may be an object, or a function that gives one. */
function stylesOfButton({ values }: App, options: readonly Value[]): Value[] {
  const button = values.at(options, 'components', 'MuiButton');
  const slots = values.resultsOf(SLOTS.flatMap((slot) => values.at(button, 'styleOverrides', slot)));
  const variants = values.itemsOf(values.at([...button, ...slots], 'variants')).filter((variant) => {
    const [look, color = 'primary'] = ['variant', 'color'].map(
      (prop) => stringsAmong(values.at([variant], 'props', prop))[0],
    );
    return look === 'contained' && color === 'primary';
  });
  return [...slots, ...values.resultsOf(values.at(variants, 'style'))];
}

export function repaintedButton(app: App, options: readonly Value[]): Blocker[] {
  const styles = stylesOfButton(app, options);
  const isFixed = ({ node }: Value): boolean => parseCssColor(stringOf(node) ?? '')?.alpha === 1;
  return ['backgroundColor', 'background'].flatMap((property) => {
    const painting = styles.filter((style) => app.values.at([style], property).some(isFixed));
    if (painting.length === 0) return [];
    const places = painting.map(placeOfValue);
    const reason = `the theme gives contained buttons a fixed ${property}, in ${places.join(' and ')}`;
    return { reason, step: `Remove ${property} and color from that style, and from its hover.` };
  });
}
