// The configs whose roles are recorded in `roles.json`, by name. It never changes.
const BRANDS = '#7c3aed #2563eb #0a2540 #00c4cc #1db954 #ffd400 #ff6600 #e50914 #f9c5d1 #000000 #ffffff #777777';

export const CONFIGS = {
  ...Object.fromEntries(BRANDS.split(' ').map((ui) => [ui, { ui }])),
  own: {
    ui: { brand: '#ff6600', neutral: '#78716c', danger: '#ff4d4f', onBrand: '#fff' },
    themes: { light: { page: '#faf5ee' }, dark: { page: '#1e293b' } },
  },
  shadcn: { ui: { brand: '#0d9488', kit: 'shadcn' } },
  bootstrap: { ui: { brand: '#0d9488', kit: 'bootstrap' } },
};
