import { emitOutputs } from '../../src/core/outputs.js';
import { createPalette } from '../../src/index.js';

const ODD = ["it's", 'say "hi"', `both'"`, 'two  words', 'Färg色', '1st', 'UPPER', '1.50', 'x1E3', '0', 'a\\b', 'a//b'];

const themed = (config) => ({
  config,
  palette: { brand: 'oklch(0.6 0.3 150)', glass: '#ffffff80', ink: { swatches: { '050': '#eee', 1.5: '#111' } } },
  themes: {
    light: { surface: '#fff', link: '{brand}', veil: { color: '#000', alpha: 0.05 } },
    dark: { surface: '#000' },
    Strong: { $extends: 'dark', $highContrast: true, link: '#ff0' },
    wide: { $media: '(min-width:40.50em) and (min-aspect-ratio:16/9), print', surface: '#eee' },
    '2nd': { $media: 'screen and (min-resolution :1.0dppx) and (max-width:.5in)', surface: '#ddd' },
    range: { $media: '(400px<=width<=700.0px)', surface: '#ccc' },
  },
  brands: { acme: {}, Zen: { palette: { brand: '#0d9488' } } },
});

const odd = (config) => ({
  config,
  palette: Object.fromEntries(ODD.map((name) => [name, { swatches: { soft: '#555' } }])),
  themes: {
    light: Object.fromEntries(ODD.map((name) => [`r${name}`, '#123'])),
    dark: { r0: '#fff' },
    'My Thème': { r0: '#eee' },
    '1st': { r0: '#ddd' },
  },
});

export const CONFIGS = {
  themed: themed({ gamut: 'p3', format: 'oklch' }),
  classes: themed({
    format: 'hsl',
    themeSelector: 'HTML.{name}>BODY:NOT(.a), .x  .{name}',
    brandSelector: '[b={name}]',
  }),
  odd: odd({ format: 'hex', themeSelector: ":where([data-mode='{name}' i])" }),
  oddClasses: odd({ format: 'rgb', themeSelector: '.{name}', cssPrefix: 'My' }),
};

/** Every kind of output of a config. */
export function outputsOf(config) {
  const files = { scssFile: 'a.scss', cssFile: 'a.css', tailwindFile: 'tailwind.css', tokensFile: 'tokens.json' };
  const emit = (settings) => emitOutputs(createPalette({ ...config, config: { ...config.config, ...settings } }));
  const scripts = ['typed.ts', 'plain.js', 'data.json'].flatMap((jsFile) => emit({ scssFile: false, jsFile }));
  return [...emit(files), ...scripts];
}
