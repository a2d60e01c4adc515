module.exports = {
  ...require('./every-key.cjs'),
  config: {
    scssFile: './defaults/_palette.scss',
    cssFile: './defaults/palette.css',
    tailwindFile: './defaults/tailwind.css',
    tokensFile: './defaults/palette.tokens.json',
    jsFile: './defaults/palette.mjs',
    url: 'localhost:3330',
  },
};
