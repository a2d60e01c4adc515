exports.sources = ['./tokens/loose'];

exports.ui = '#2563eb';

exports.config = {
  scssFile: false,
  cssFile: './loose/palette.css',
  jsFile: './loose/palette.mjs',
};
