exports.sources = ['./tokens/studio.json'];

exports.config = {
  scssFile: false,
  cssFile: './studio/palette.css',
  jsFile: './studio/palette.mjs',
};
