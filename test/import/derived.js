import { makePalette } from '../../src/core/make-palette.ts';
import { toConfigSource } from '../../src/import/stylesheets/derive/config-source.ts';
import { deriveConfig } from '../../src/import/stylesheets/derive/derive.ts';
import { parseStylesheet } from '../../src/import/stylesheets/parse-stylesheet.ts';
import { hex } from '../support/colors.js';

/** The config for some files, or for one SCSS text. `colors` has each name's hex in the first theme. */
export function derive(files) {
  const named = typeof files === 'string' ? { 'a.scss': files } : files;
  const derived = deriveConfig(
    Object.entries(named).map(([file, text]) => parseStylesheet(text, `/app/${file}`, 'color')),
  );
  const source = toConfigSource(derived);
  const config = {};
  new Function('exports', source)(config);
  const { palette, problems } = makePalette(config);
  const swatches = (palette?.families ?? []).flatMap(({ name, swatches }) =>
    swatches
      .filter(({ key }) => !/^(?:tint|shade)-/.test(key))
      .map(({ key, color }) => [key === 'base' ? name : `${name}-${key}`, hex(color)]),
  );
  const roles = (palette?.themes[0]?.roles ?? []).map(({ name, color }) => [name, hex(color)]);
  return {
    ...config,
    source,
    notes: derived.notes.join('\n'),
    leftOut: derived.leftOut.flatMap(([, names]) => names),
    errors: problems.filter(({ severity }) => severity === 'error'),
    colors: Object.fromEntries([...swatches, ...roles]),
  };
}
