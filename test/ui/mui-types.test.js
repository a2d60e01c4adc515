import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { createPalette, toJs } from '../../src/core.js';
import { isReformatted } from '../../src/project/reformatted.js';
import { project, ROOT } from '../support/project.js';
import { slowTest } from '../support/sweep.js';

const ui = { brand: '#7c3aed', kit: 'mui' };
const STRICTEST = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
  target: 'es2020',
};

const OWN_THEME = `import { createTheme, extendTheme, type Theme, type ThemeOptions } from '@mui/material/styles';
  import { withBrand } from 'FILE';
  declare module '@mui/material/styles' {
    interface SimplePaletteColorOptions { lighter?: string }
    interface ThemeOptions { status?: { danger: string } }
  }
  declare const options: ThemeOptions | undefined;
  declare const isDark: boolean;
  export const themes: Theme[] = [
    createTheme(withBrand()),
    createTheme(withBrand(options)),
    createTheme(withBrand(createTheme()), withBrand({ palette: { primary: { main: '#f00' } } }, 'dark')),
    createTheme(withBrand({ ...options, palette: { mode: isDark ? 'dark' : 'light' } })),
    createTheme(withBrand({
      status: { danger: 'red' },
      cssVariables: { colorSchemeSelector: 'class' },
      palette: { mode: 'dark', primary: { main: '#1976d2', lighter: '#eef' } },
      typography: (palette) => ({ button: { textTransform: 'none', color: palette.text.primary } }),
      components: {
        MuiButton: {
          defaultProps: { size: 'small' },
          styleOverrides: { root: ({ theme, ownerState }) => ({ position: 'relative', margin: theme.spacing(ownerState.fullWidth ? 0 : 1) }) },
          variants: [{ props: { variant: 'text' }, style: ({ theme }) => ({ color: theme.palette.primary.dark }) }],
        },
      },
    })),
    extendTheme(withBrand({ colorSchemes: { light: true, dark: { palette: { mode: 'dark' } } } })),
  ];
  // @ts-expect-error
  createTheme(withBrand({ palette: { mode: 'neither' } }));`;

test("muiTheme and withBrand satisfy MUI's types, from TypeScript, JavaScript and JSON", { timeout: 120_000 }, () => {
  const palette = createPalette({ ui, brands: { zen: { ui: 'teal' } }, config: { gamut: 'p3' } });
  const outputs = ['typed.ts', 'plain.js', 'data.json'].flatMap((name) => toJs(palette, name));
  const compilerOptions = { ...STRICTEST, noEmit: true, skipLibCheck: true, module: 'preserve', types: [] };
  const app = project({
    ...Object.fromEntries(outputs.map((file) => [file.path, file.text])),
    'tsconfig.json': JSON.stringify({ files: ['use.ts', 'own.ts', 'own-plain.ts'], compilerOptions }),
    'use.ts': `import { createTheme, type ThemeOptions } from '@mui/material/styles';
      import data from './data.json';
      import { muiTheme as plain } from './plain.js';
      import { muiTheme } from './typed';
      createTheme(muiTheme);
      createTheme(plain);
      createTheme(data.muiTheme as unknown as ThemeOptions);
      createTheme({ ...muiTheme, shape: { borderRadius: 8 } }, { components: {} });
      // @ts-expect-error
      createTheme({ ...muiTheme, defaultColorScheme: 'neither' });`,
    'own.ts': OWN_THEME.replace('FILE', './typed'),
    'own-plain.ts': OWN_THEME.replace('FILE', './plain.js'),
  });
  symlinkSync(path.join(process.env.MUI_FROM ?? ROOT, 'node_modules'), app.at('node_modules'), 'junction');
  const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc], { cwd: app.dir, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  });
});

slowTest('it is still up to date once Prettier has laid it out', { timeout: 120_000 }, async () => {
  for (const file of ['a.ts', 'a.js'].flatMap((name) => toJs(createPalette({ ui }), name))) {
    const text = await format(file.text, { filepath: file.path, semi: false, singleQuote: true });
    expect(isReformatted({ ...file, setting: 'jsFile' }, text), file.path).toBe(true);
  }
});
