exports.ui = { brand: '#e50914', kit: 'bootstrap' };

exports.brands = { sea: { ui: { brand: '#0d9488' } } };

exports.config = {
  scssFile: false,
  cssFile: './bootstrap/palette.css',
};
