// The example that `npm start` shows. Save a change, and the page follows.

export const config = {
  scssFile: './example/_palette-lab.scss',
  cssFile: './example/palette.css',
};

// One color gives six scales and four themes: light, dark, and both in high contrast.
export const ui = { brand: '#4f46e5' };

export const palette = {
  // Five shades and five tints, mixed in Lab.
  clay: { base: '#b9694a', gradations: 5, max: [80, 92] },

  // A scale holds the exact base, and any two steps 500 apart reach 4.5:1.
  lagoon: { base: '#0d9488', scale: true },

  dusk: { gradient: ['{brand.900}', '#b4389a', '#f0524d', '#fde68a'], steps: 11, space: 'oklch' },
};
