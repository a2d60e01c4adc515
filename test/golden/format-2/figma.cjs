exports.sources = ['./tokens/figma'];

exports.config = {
  scssFile: false,
  cssFile: './figma/palette.css',
  jsFile: './figma/palette.mjs',
};
