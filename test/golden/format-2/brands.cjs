exports.palette = {
  brand: { base: '#1d4ed8', scale: true },
  clay: { base: '#b9694a', gradations: 2 },
  sand: { 100: '#f5efe6', 500: '#a8946f', 900: '#3b3222' },
};

exports.themes = {
  light: { surface: '#fff', link: { pick: 'brand', on: '{surface}' }, note: { fill: '{sand.100}', edge: '{clay}' } },
  dark: { surface: '{brand.950}', note: { fill: '{sand.900}' } },
  'dark-contrast': { $extends: 'dark', $highContrast: true, surface: '#000', link: { contrast: 9 } },
  print: { $media: 'print', $scheme: 'light', link: '#000' },
};

exports.brands = {
  acme: {},
  zen: { palette: { brand: '#0d9488' } },
  night: { palette: { brand: '#f43f5e', clay: '#885544' }, themes: { dark: { surface: '#000' } } },
};

exports.config = {
  scssFile: './brands/_palette.scss',
  cssFile: './brands/palette.css',
  tailwindFile: './brands/tailwind.css',
  tokensFile: './brands/palette.tokens.json',
  jsFile: './brands/palette.mjs',
};
