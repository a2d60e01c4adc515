// Palette Lab. Run `npx plab` for a page that follows this file as you save it.

exports.palette = {
  // Put your own color here. Everything else in this file is made from it.
  // In SCSS it is pl.color(primary). pl.color(primary, -2) is a shade, and pl.color(primary, 2) a tint.
  primary: { base: '#0f766e', gradations: 5, max: 90 },

  // A gray with 8% of your color in it, as a scale from 50 to 950: pl.color(gray, 600)
  gray: { base: '#777777', mix: ['primary', 8], scale: true },
};

// Optional: light and dark. Each pick is the swatch nearest the base that is readable on the surface.
exports.themes = {
  light: {
    surface: '#ffffff',
    text: { pick: 'gray', on: '{surface}', contrast: 'AAA' },
    link: { pick: 'primary', on: '{surface}' },
  },
  dark: { surface: '{gray.950}' },
};

exports.config = {
  scssFile: './src/scss/_palette-lab.scss',
  // A path turns another output on:
  // cssFile: './src/palette.css',
  // tailwindFile: './src/theme.css',
  // tokensFile: './tokens/palette.tokens.json',
  // jsFile: './src/palette.ts',
};
