module.exports = {
  ...require('./every-key.cjs'),
  config: {
    scssFile: false,
    tokensFile: './strings/palette.tokens.json',
    jsFile: './strings/palette.json',
    format: 'hsl',
    tokensFormat: 'strings',
  },
};
