// The configs that `ui` must keep its promises for, each from a brand color.
import { rgb } from 'culori';
import { faultsOf } from '../../bench/ui-quality.mjs';
import { createPalette } from '../../src/index.js';

export const EDGES = '#000 #fff #f00 #0f0 #00f #ff0 #0ff #f0f #111 #444 #767676 #777 #999 #eee'.split(' ');

const pages = (light, dark) => (ui) => [{ ui, themes: { light: { page: light }, dark: { page: dark } } }];

function inP3(brand) {
  const { r, g, b } = rgb(brand);
  return `color(display-p3 ${r} ${g} ${b})`;
}

/** Each gives the config, and `false` if the button may differ from the brand. */
export const VARIANTS = {
  'Display P3': (brand) => [{ ui: inP3(brand), config: { gamut: 'p3' } }],
  'a cool neutral': (brand) => [{ ui: { brand, neutral: '#64748b' } }],
  'a black neutral': (brand) => [{ ui: { brand, neutral: '#000' } }],
  'a light danger': (brand) => [{ ui: { brand, danger: '#ff4d4f' } }],
  'the brand as danger': (brand) => [{ ui: { brand, danger: '{brand}' } }],
  'entries of the palette': (brand) => [
    {
      ui: '{logo}',
      palette: { logo: { base: brand, gradations: 0 }, danger: '#c00', neutral: ['#eee', '#78716c', '#111'] },
    },
  ],
  'white and black pages': pages('#fff', '#000'),
  'cream and slate pages': pages('#faf5ee', '#1e293b'),
  'gray pages': pages('#e8e8f0', '#2b2b2b'),
  'white text on the brand': (brand) => [{ ui: { brand, onBrand: '#fff' } }, false],
  'dark text on the brand': (brand) => [{ ui: { brand, onBrand: '#111' } }, false],
  brands: (brand) => [
    { ui: '#2563eb', brands: { a: { ui: { brand } }, b: { palette: { brand }, themes: { dark: { page: '#000' } } } } },
  ],
};

/** Every warning, and all that culori finds wrong in the config and in its brands. */
export function faultsIn(config, exact = true) {
  const palette = createPalette(config);
  return [
    ...palette.warnings.map(({ message }) => message),
    ...[palette, ...palette.brands].flatMap((colors) => faultsOf(colors, exact)),
  ];
}
