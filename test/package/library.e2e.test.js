import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as library from 'palette-lab';
import { paletteLab } from 'palette-lab/sass';
import { describe, expect, test } from 'vitest';
import { hex } from '../support/colors.js';
import { CONFIG, project, ROOT, SCSS, source } from '../support/project.js';
import { COMPILERS } from '../support/sass.js';

test('the public interface', () => {
  expect(Object.keys(library).sort()).toEqual([
    'PaletteError',
    'build',
    'createPalette',
    'defineConfig',
    'toCss',
    'toJs',
    'toScss',
    'toTailwind',
    'toTokens',
  ]);
});

test('build writes what the emitters give, or rejects with every problem', async () => {
  const app = project({ [CONFIG]: source({ a: 'teal' }) });
  const { palette, files } = await library.build({ cwd: app.dir });
  expect(files).toEqual([{ path: app.at(SCSS), written: true }]);
  expect(app.read(SCSS)).toBe(library.toScss(palette));
  app.write(CONFIG, source({ a: 'x', b: 'y' }));
  await expect(library.build({ config: app.at(CONFIG) })).rejects.toMatchObject({
    name: 'PaletteError',
    problems: [{ line: 4, path: ['palette', 'a'] }, { line: 5 }],
  });
});

test('createPalette leaves its argument alone', () => {
  const config = { palette: { a: { base: 'red', scale: { steps: [900, 100] } } } };
  const before = structuredClone(config);
  expect(library.createPalette(config)).toEqual(library.createPalette(config));
  expect(config).toEqual(before);
});

describe('types', () => {
  /** The lines on which `tsc` reports an error, and those that are marked as wrong. */
  function typeCheck(app, file, lines) {
    app.write(file, lines.join('\n'));
    app.write(
      'tsconfig.json',
      JSON.stringify({
        files: [file],
        compilerOptions: {
          strict: true,
          noEmit: true,
          checkJs: true,
          module: 'nodenext',
          resolveJsonModule: true,
          types: [],
        },
      }),
    );
    const { stdout } = spawnSync(process.execPath, [path.join(ROOT, 'node_modules/typescript/bin/tsc')], {
      cwd: app.dir,
      encoding: 'utf8',
    });
    const reported = [...new Set(stdout.match(/^\S+\(\d+/gm))];
    expect(reported, stdout).toEqual(
      lines.flatMap((line, index) => (line.endsWith('// wrong') ? `${file}(${index + 1}` : [])),
    );
  }

  test.each([
    ['a.ts', './a.js'],
    ['a.js', './a.js'],
    ['a.mjs', './a.mjs'],
  ])('a wrong name in %s is a type error', (jsFile, specifier) => {
    const config = source(
      { primary: 'red', brand: { base: 'blue', scale: true }, 'a b': 'red' },
      { jsFile },
      { light: { link: 'red' }, dark: {} },
    );
    const app = project({ 'package.json': '{ "type": "module" }', [CONFIG]: config });
    app.run(['build']);
    typeCheck(app, 'use.ts', [
      `import { palette, themes } from '${specifier}';`,
      "export const good: string[] = [palette.primary['tint-2'], palette.brand[600], palette['a b'].base, themes.dark.link];",
      'palette.primry; // wrong',
      'palette.brand[650]; // wrong',
      'themes.dark.lnk; // wrong',
    ]);
  });

  test.each(['config.ts', 'config.js'])('defineConfig catches a wrong key in %s', (file) => {
    const app = project({ 'package.json': '{ "type": "module" }' });
    app.link();
    typeCheck(app, file, [
      "import { defineConfig } from 'palette-lab';",
      "defineConfig({ config: { url: 'a:1', scssFile: false }, palette: { a: 'red', b: { base: { r: 1, g: 2, b: 3 }, gradations: [3, 5], max: '90%', mix: ['a', 5] },",
      "  c: { gradient: ['red', { at: 5 }, 0xff] }, d: { base: { seed: 'x' }, scale: { pin: { 900: 'red' } }, harmony: 'triadic' } },",
      "  themes: { light: { x: { pick: 'a', on: ['red'], contrast: { apca: 60 } } } } });",
      "defineConfig({ palette: { a: { 50: 'red', 100: 'red' }, b: ['red'], c: { swatches: { x: 'red' }, base: 'x' }, d: { color: 'red', alpha: 0.5 } },",
      "  themes: { a: { text: { DEFAULT: 'red', muted: { fit: 'red', on: { color: 'red', over: 'red' } } } }, b: { $extends: 'a', $media: false, $highContrast: true, text: { contrast: 7 } } },",
      "  brands: { x: {}, y: { palette: { a: 'red', b: { scale: true } }, themes: { a: { text: { color: 'red', contrast: false } } } } } });",
      "defineConfig({ palette: {}, themes: { a: { $scheme: 'dim' } } }); // wrong",
      'defineConfig({ palette: {}, brands: { a: { pallete: {} } } }); // wrong',
      "defineConfig({ palette: { a: { base: 'red', gradation: 3 } } }); // wrong",
      "defineConfig({ config: { format: 'cmyk' }, palette: {} }); // wrong",
      "defineConfig({ config: { cssfile: 'a' }, palette: {} }); // wrong",
      "defineConfig({ palette: {}, themes: { a: { b: { pick: 'a', on: 'red', contrast: 'A' } } } }); // wrong",
    ]);
  });
});

describe.each(COMPILERS)('the importer on Sass %s', (_, sass) => {
  const STYLESHEET = "@use 'palette-lab' as pl; a { color: pl.color(a) }";
  const colorIn = ({ css }) => hex(/color: (.*);/.exec(css)[1]);

  test('needs no file, follows edits, and lists the config and its imports for watching', async () => {
    const app = project(
      { [CONFIG]: "exports.palette = require('./a.json')", 'a.json': '{ "a": "teal" }' },
      'my #1 färg',
    );
    const options = { importers: [paletteLab({ cwd: app.dir })] };
    const result = sass.compileString(STYLESHEET, options);
    expect(colorIn(result)).toBe('#008080');
    expect(result.loadedUrls.map(String)).toEqual([CONFIG, 'a.json'].map((file) => pathToFileURL(app.at(file)).href));
    app.write('a.json', '{ "a": "navy" }');
    expect(colorIn(await sass.compileStringAsync(STYLESHEET, options))).toBe('#000080');
    expect(app.read(SCSS)).toBeUndefined();
  });

  test("passes on the config's errors and warnings", () => {
    const app = project({ [CONFIG]: source({ a: '#{1}"' }) });
    const warnings = [];
    const options = {
      importers: [paletteLab({ config: app.at(CONFIG) })],
      logger: { warn: (message) => warnings.push(message) },
    };
    expect(() => sass.compileString(STYLESHEET, options)).toThrow(/palette-lab\.js:4:5: palette\.a/);
    app.write(CONFIG, source({ a: { base: 'red', typo: 1 } }));
    sass.compileString(STYLESHEET, options);
    expect(warnings).toEqual([expect.stringContaining('palette.a.typo')]);
  });
});
