import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { format } from 'prettier';
import stylelint from 'stylelint';
import { describe, expect, test } from 'vitest';
import { isReformatted } from '../../src/project/reformatted.js';
import { CONFIG, project, ROOT } from '../support/project.js';
import { compile } from '../support/sass.js';
import { compileTailwind } from '../support/tailwind.js';
import { CONFIGS, outputsOf } from './formatted-outputs.js';

const STYLES = [
  {},
  { singleQuote: true, useTabs: true, printWidth: 40, semi: false, trailingComma: 'none', quoteProps: 'consistent' },
  { tabWidth: 4, printWidth: 200, semi: false, bracketSpacing: false, endOfLine: 'crlf', objectWrap: 'collapse' },
];

const pretty = ({ path: filepath, text }, style) => format(text, { ...style, filepath });

/** What the consumer of a stylesheet makes of it, in one layout. */
async function meaningOf(setting, text) {
  const css =
    setting === 'scssFile'
      ? compile(text, '@include pl.properties; a { b: pl.color(brand); c: pl.role(link, $alpha: 0.5); }')
      : await compileTailwind('@import "tailwindcss"; @import "theme";', text, ['bg-brand', 'dark:text-link']);
  return (await pretty({ path: 'a.css', text: css })).replace(/\s+/g, ' ');
}

describe('Prettier', () => {
  describe.each(Object.entries(CONFIGS))('on the config %s', (_, config) => {
    test.each(STYLES)('leaves every output current with %j', async (style) => {
      for (const output of outputsOf(config)) {
        expect(isReformatted(output, await pretty(output, style)), output.path).toBe(true);
      }
    });
  });

  test.each(['scssFile', 'tailwindFile'])('does not change what %s means', async (setting) => {
    const output = outputsOf(CONFIGS.themed).find((file) => file.setting === setting);
    const meaning = await meaningOf(setting, output.text);
    for (const style of STYLES) expect(await meaningOf(setting, await pretty(output, style))).toBe(meaning);
  });

  test('passes check, and build leaves its work until a value changes', async () => {
    const config = { scssFile: 'out/a.scss', cssFile: 'out/b.css', tokensFile: 'out/c.json', jsFile: 'out/d.js' };
    const source = `module.exports = ${JSON.stringify({ ...CONFIGS.themed, config })}`;
    const app = project({ [CONFIG]: source });
    expect(app.run(['build']).status).toBe(0);
    const files = readdirSync(app.at('out')).map((name) => `out/${name}`);
    for (const file of files) app.write(file, await pretty({ path: file, text: app.read(file) }, STYLES[1]));
    const snapshot = () => files.map((file) => [app.read(file), statSync(app.at(file)).mtimeMs]);
    const before = snapshot();
    expect([app.run(['check']).status, app.run(['build']).status]).toEqual([0, 0]);
    expect(snapshot()).toEqual(before);

    app.write(CONFIG, source.replace('#0d9488', '#0d9489'));
    expect(app.run(['check']).stderr).toContain('out of date');
  });
});

describe('linters', () => {
  const outputs = outputsOf(CONFIGS.themed);
  const withoutDirectives = (text) => text.replace(/^.*(?:stylelint|eslint|biome-ignore).*\n/gm, '');

  test.each(outputs.filter((file) => file.path.endsWith('css')))('stylelint leaves $path alone', async (output) => {
    const config = { extends: 'stylelint-config-standard-scss' };
    const lint = (code, fix) => stylelint.lint({ code, codeFilename: output.path, config, configBasedir: ROOT, fix });
    expect((await lint(withoutDirectives(output.text))).errored).toBe(true);
    expect((await lint(output.text)).results[0].warnings).toEqual([]);
    expect((await lint(output.text, true)).code ?? output.text).toBe(output.text);
  });

  test.each([{}, { 'sort-keys': 2, quotes: [2, 'single'] }])('ESLint says and fixes nothing with %j', async (rules) => {
    const { text } = outputs.find((file) => file.path === 'plain.js');
    for (const fix of [false, true]) {
      const [result] = await new ESLint({ overrideConfigFile: true, overrideConfig: { rules }, fix }).lintText(text);
      expect([result.messages, result.output]).toEqual([[], undefined]);
    }
  });

  test('Biome has no report, and the JSON that it formats stays current', () => {
    const app = project(Object.fromEntries(outputs.map((file) => [`out/${file.path}`, file.text])));
    app.write('biome.json', JSON.stringify({ css: { parser: { tailwindDirectives: true } } }));
    const bin = path.join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
    const biome = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd: app.dir, encoding: 'utf8' });
    const clean = { status: 0, stderr: expect.not.stringContaining('out/') };
    const commented = outputs.filter((file) => !file.path.endsWith('.json')).map((file) => `out/${file.path}`);
    expect(biome('check', '--error-on-warnings', ...commented)).toMatchObject(clean);
    expect(biome('check', '--write', '--error-on-warnings', 'out')).toMatchObject(clean);
    for (const output of outputs) {
      expect(isReformatted(output, readFileSync(app.at(`out/${output.path}`), 'utf8')), output.path).toBe(true);
    }
  });
});
