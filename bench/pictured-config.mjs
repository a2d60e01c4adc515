// The config in the pictures of families, themes and tuning.

export const config = { scssFile: false };

export const palette = {
  // Scales hold the exact base, and any two steps 500 apart reach 4.5:1.
  brand: { base: '#4f46e5', scale: true },
  lagoon: { base: '#0d9488', scale: true },
  saffron: { base: '#f6b40e', scale: true },
  coral: { base: '#f0524d', scale: true },
  slate: { base: '#727780', mix: ['brand', 7], scale: true },

  // Shades and tints, mixed in Lab.
  clay: { base: '#b9694a', gradations: 5, max: [80, 92] },

  dusk: { gradient: ['{brand.900}', '#b4389a', '{coral}', '{saffron.200}'], steps: 11, space: 'oklch' },
  chart: { base: '{brand}', distinct: 8 },
};

const surfaces = ['{surface}', '{card}'];

export const themes = {
  light: {
    surface: '#ffffff',
    card: '{slate.50}',
    text: { pick: ['{slate.900}', '{slate.50}'], on: surfaces, contrast: 'AAA' },
    muted: { pick: 'slate', on: surfaces },
    link: { pick: 'brand', on: surfaces },
    danger: { pick: 'coral', on: '{surface}' },
    border: { pick: 'slate', on: '{surface}', contrast: 3 },
    accent: { pick: 'brand', on: '{surface}', contrast: 3 },
    'on-accent': { pick: ['#ffffff', '#000000'], on: '{accent}' },
  },
  // Every pick above is made again for these two.
  dark: { surface: '{slate.950}', card: '{slate.900}' },
};
