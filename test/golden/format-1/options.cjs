module.exports = {
  ...require('./every-key.cjs'),
  config: {
    scssFile: './options/_palette.scss',
    cssFile: './options/palette.css',
    tailwindFile: './options/tailwind.css',
    tokensFile: './options/palette.tokens.json',
    jsFile: './options/palette.ts',
    scssFn: 'paint',
    previewUrl: 'palette.test:4000',
    space: 'oklab',
    format: 'oklch',
    gamut: 'p3',
    cssPrefix: 'ui',
    themeSelector: '.{name}',
  },
};
