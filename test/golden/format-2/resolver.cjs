exports.sources = ['./tokens/resolver'];

exports.themes = { light: { 'text-link': { on: '{surface}' } } };

exports.config = {
  scssFile: false,
  cssFile: './resolver/palette.css',
  jsFile: './resolver/palette.mjs',
};
