/** A config with brands, given swatches, a translucent entry, a group of roles and a role named like a family. */
export const BRANDED = `exports.config = { tailwindPrefix: 'tw' };

exports.palette = {
  primary: { base: '#1d4ed8', scale: true },
  accent: { base: '#cc3300', gradations: 1 },
  teal: ['#e6fcf5', '#c3fae8', '#96f2d7'],
  veil: { swatches: { thin: '#00000020', thick: '#000000c0' }, base: 'thin' },
  lone: { DEFAULT: '#aa00aa' },
  glass: { color: '#336699', alpha: 0.5 },
};

exports.themes = {
  light: {
    surface: '#ffffff',
    primary: { color: '{primary.base}', on: '{surface}' },
    accent: '#000080',
    text: { DEFAULT: '#111111', muted: { color: '#555555', on: '{surface}' } },
  },
  dark: { surface: '#000000', primary: '{primary.300}', text: { DEFAULT: '#eeeeee', muted: '#444444' } },
  bold: { $extends: 'dark', $highContrast: true, text: { muted: '#ffffff' } },
};

exports.brands = {
  acme: {},
  zen: { palette: { primary: '#0f766e' } },
  '<b>pale</b>': { palette: { primary: '#99ccff' } },
};
`;
