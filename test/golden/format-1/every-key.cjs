// Every key that format 1 has. The outputs beside this file were recorded from it, so it never changes.

exports.palette = {
  // Every way to write a color
  hex: '#1d4ed8',
  translucent: { base: '#3366ff80', gradations: 1 },
  named: { base: 'rebeccapurple', gradations: 0 },
  number: { base: 0xff8800, gradations: 0 },
  bare: { base: 'f0a0f6', gradations: 0 },
  'css-hsl': { base: 'hsl(200 60% 40%)', gradations: 0 },
  'css-lab': { base: 'lab(52 30 -40)', gradations: 0 },
  'css-mix': { base: 'color-mix(in oklch, teal 70%, white)', gradations: 0 },
  'css-relative': { base: 'oklch(from {hex} l calc(c / 2) calc(h + 180))', gradations: 0 },
  'css-wide': { base: 'oklch(72.3% 0.219 149.579)', gradations: 2 },
  hsb: { base: 'hsb(210, 60, 80)', gradations: 0 },
  cmyk: { base: 'cmyk(10% 60% 0% 20%)', gradations: 0 },
  ryb: { base: 'ryb(40 200 120)', gradations: 0 },
  'object-rgb': { base: { r: 20, g: 90, b: 160, alpha: 0.5 }, gradations: 0 },
  'object-hsl': { base: { h: 20, s: 70, l: '45%' }, gradations: 0 },
  'object-hsv': { base: { h: 90, s: 70, v: 60, a: 1 }, gradations: 0 },
  'object-hwb': { base: { h: 300, w: 20, b: 30 }, gradations: 0 },
  'object-cmyk': { base: { c: 80, m: 0, y: 40, k: 10 }, gradations: 0 },
  reference: { base: '{brand.200}', gradations: 0 },
  seed: { base: { seed: 'checkout', hue: [180, 280], lightness: [0.5, 0.7], chroma: 0.1 }, gradations: 0 },
  'seed-like': { base: { seed: 'search', hue: '{hex}' }, gradations: 0 },

  // Names that an output changes
  'Sea Green': { base: 'seagreen', gradations: 1 },
  grün: { base: 'green', gradations: 0 },
  100: { base: '#444', gradations: 0 },

  // Gradations
  clay: { base: '#b9694a', gradations: [3, 4], max: [80, '92%'], tones: 2 },
  ...Object.fromEntries(
    ['lab', 'lch', 'oklab', 'oklch', 'srgb', 'hsl', 'hsv', 'hwb'].map((space) => [
      `in-${space}`,
      { base: '#1d4ed8', mix: ['clay', 30], gradations: 1, max: 60, space },
    ]),
  ),

  // Scales
  brand: { base: '#4f46e5', scale: true },
  gray: { base: '#727780', mix: ['{brand}', 7], scale: true },
  saffron: { base: '#f6b40e', scale: true },
  pinned: { base: '#635bff', scale: { at: 500, pin: { 900: '#0a2540' } } },
  muted: { base: '#0d9488', scale: { steps: [25, 300, 500, 900], chroma: 0.6, hueShift: [50, -30] } },
  ratios: { base: '#e11d48', scale: { ratios: { wash: 1.15, border: 3, text: 4.5 }, on: '#fafafa' } },

  // Adjustments and harmonies
  lighter: { base: '#5577aa', gradations: 0, adjust: { lighten: 10, desaturate: 50, rotate: 90 } },
  darker: { base: '#5577aa', gradations: 0, wheel: 'hsl', adjust: { darken: 10, saturate: 20 } },
  inverted: { base: '#aa7755', gradations: 0, adjust: { invert: true, grayscale: true } },
  flat: { base: '#5577aa', gradations: 0, adjust: { alpha: 0.4, over: 'gold' } },
  combined: { base: '#804020', gradations: 0, adjust: { add: '#203040', subtract: '#101010', multiply: '#ff8080' } },
  triad: { base: '#e8590c', gradations: 0, harmony: 'triadic' },
  painted: { base: 'red', gradations: 0, harmony: 2, wheel: 'ryb' },
  turned: { base: '#0d9488', scale: { steps: [100, 500, 900] }, harmony: [40] },

  // Gradients and distinct colors
  heat: { gradient: ['#fff7d6', { at: 20 }, { color: '#f0524d', at: 60 }, '{brand.900}'], steps: 5 },
  wheel: { gradient: ['#e5677b', '#d2842b'], steps: 4, space: 'oklch', hue: 'longer', reverse: true, loop: true },
  chart: { base: '{brand}', distinct: 5 },
};

exports.themes = {
  light: {
    surface: '#ffffff',
    card: '{gray.50}',
    text: { pick: ['{gray.900}', '{gray.50}'], on: ['{surface}', '{card}'], contrast: 'AAA' },
    link: { pick: 'brand', on: '{surface}' },
    hint: { pick: 'gray', on: '{card}', contrast: { apca: 60 } },
    border: { color: '#808080', on: '{surface}', contrast: 3 },
    glass: 'color-mix(in srgb, {link} 20%, transparent)',
    vivid: '{css-wide}',
  },
  dark: { surface: '{gray.950}', card: '{gray.900}', glow: '#ffd700' },
  'High Noon': { surface: '#fffbe6' },
};
