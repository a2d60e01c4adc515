// Palette Lab. Run `npx plab` for a page that follows this file as you save it.

exports.config = {
  scssFile: './src/scss/_palette-lab.scss',
  // A path turns another output on:
  // cssFile: './src/palette.css',
  // tailwindFile: './src/theme.css',
  // tokensFile: './tokens/palette.tokens.json',
  // jsFile: './src/palette.ts',
};

exports.palette = {
  // Steps from 50 to 950 around the exact base: pl.color(brand, 600)
  brand: { base: '#2563eb', scale: true },

  // Shades and tints: pl.color(primary, -2), pl.color(primary), pl.color(primary, 2)
  primary: { base: '#0f766e', gradations: 5, max: 90 },

  // A gray with 8% of the brand in it
  gray: { base: '#777777', mix: ['brand', 8], scale: true },
};

// Each pick is the swatch nearest the base that is readable on the surface. `npx plab check` proves it.
exports.themes = {
  light: {
    surface: '#ffffff',
    text: { pick: 'gray', on: '{surface}', contrast: 'AAA' },
    link: { pick: 'brand', on: '{surface}' },
  },
  dark: { surface: '{gray.950}' },
};
