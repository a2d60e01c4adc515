import valueParser from 'postcss-value-parser';
import { type Color, clip } from '../../color/color.js';
import { parseCssColor } from '../../color/parse/css-color.js';

/** The colors in a computed value, such as a shadow or a gradient. Unlike `findColors`, it keeps transparent ones. */
export function colorsIn(value: string): Color[] {
  const colors: Color[] = [];
  valueParser(value).walk((node) => {
    const color = node.type === 'function' ? parseCssColor(valueParser.stringify(node)) : undefined;
    if (color) colors.push(clip(color));
    return !color;
  });
  return colors;
}
