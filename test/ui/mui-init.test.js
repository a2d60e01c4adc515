import { expect, test } from 'vitest';
import { init, using } from '../setup/apps.js';
import { CONFIG } from '../support/project.js';

const IMPORT = "import { createTheme } from '@mui/material/styles';\n";
const MAIN = "import { CssBaseline } from '@mui/material';\nrender(<CssBaseline />);\n";

const appWith = (code, more = {}, version = '^9') => ({
  ...using({ vite: '^8', '@mui/material': version }),
  'index.html': '<html><head></head><body><script type="module" src="/src/main.jsx"></script></body></html>',
  'src/main.jsx': MAIN,
  ...(code && { 'src/theme.js': `${IMPORT}\n${code}\n` }),
  ...more,
});

test.each([
  ['createTheme()', 'createTheme(muiTheme)'],
  ['createTheme({})', 'createTheme({ ...muiTheme })'],
  ['createTheme({ spacing: 4 })', 'createTheme({ ...muiTheme, spacing: 4 })'],
  [
    "createTheme({\n  // palette: {},\n  typography: { fontFamily: 'a, palette)' },\n})",
    "createTheme({\n  ...muiTheme,\n  // palette: {},\n  typography: { fontFamily: 'a, palette)' },\n})",
  ],
])('--write hands the theme to %s, once', async (before, after) => {
  const { app, output, isLoaded } = await init(appWith(`export default ${before};`));
  expect(output).toBe('src/palette.js');
  expect(app.read('src/theme.js')).toBe(
    `${IMPORT}import { muiTheme } from './palette.js';\n\nexport default ${after};\n`,
  );
  expect(isLoaded()).toBe(true);
});

test('TypeScript gets a .ts file that replaces none, and the line has the style of the others', async () => {
  const theme = 'import { createTheme as make } from "@mui/material"\r\nexport default make()\r\n';
  const more = { 'tsconfig.json': '{}', 'src/theme.ts': theme, 'src/palette.ts': 'export const own = 1;' };
  const { app, output, isLoaded } = await init(appWith('', more));
  expect(output).toBe('src/palette-2.ts');
  expect(app.read('src/theme.ts')).toContain('import { muiTheme } from "./palette-2"\r\nexport default make(muiTheme)');
  expect(isLoaded()).toBe(true);
});

test.each([
  [
    'createTheme({\n  palette: { primary: red },\n  cssVariables: true })',
    'Delete palette (line 4) and cssVariables (line 5)',
  ],
  ['createTheme({ components })', 'Move components (line 3) to a second argument'],
  ['createTheme(options)', 'createTheme({ ...muiTheme, typography }, { components })'],
  ['createTheme({ ...options })', 'Leave out your own palette'],
  ['createTheme({}, { palette })', 'Leave out your own palette'],
  ['createTheme(); createTheme()', 'other themes too'],
  ['createTheme(); const muiTheme = 1', 'muiTheme as'],
  ['', '<ThemeProvider theme={theme}><CssBaseline />'],
])('%j is left alone, and the change is shown', async (code, advice) => {
  const { line, notes } = await init(appWith(code));
  expect(line.edit).toBeUndefined();
  expect(`${line.line}\n${notes}`).toContain(advice);
});

test('a theme in another file, or no CssBaseline, gets a word', async () => {
  const { line, notes } = await init(
    appWith('createTheme()', { 'src/main.jsx': '', 'src/a/theme.js': `${IMPORT}createTheme()` }),
  );
  expect(line.edit).toBeUndefined();
  expect(notes).toMatch(/other themes too.*Put <CssBaseline/s);
});

test.each([
  ['createTheme()', undefined],
  ["createTheme({ colorSchemes: { light: { palette: { primary: { dark: '#000' } } } } })", undefined],
  ["createTheme({ palette: { mode: 'dark' } })", 'all'],
  ['createTheme({ colorSchemes: { dark: true } })', '(prefers-color-scheme: dark)'],
  ['createTheme({ colorSchemes: { light, dark } })', '(prefers-color-scheme: dark)'],
  ["createTheme({ palette: { mode: isDark ? 'dark' : 'light' } })", '(prefers-color-scheme: dark)'],
])('the modes of %s stay', async (code, media) => {
  const { palette } = await init(appWith(code));
  expect(palette.themes.find(({ name }) => name === 'dark').media).toBe(media);
});

test.each([
  ['class', '.{name}'],
  ['data', '[data-{name}]'],
  ['data-mode', '[data-mode="{name}"]'],
  ['.theme-%s', '.theme-{name}'],
])('the selector %s and the prefix stay', async (option, themeSelector) => {
  const variables = `{ colorSchemeSelector: '${option}', cssVarPrefix: 'app' }`;
  const { palette } = await init(appWith(`createTheme({ colorSchemes: { dark: true }, cssVariables: ${variables} })`));
  expect(palette.settings).toMatchObject({ themeSelector, kitPrefix: 'app' });
});

test('an old MUI gets no kit', async () => {
  const { app, notes } = await init(appWith('createTheme()', {}, '^5.16.0'));
  expect(notes).toContain('The mui kit needs MUI');
  expect(app.read(CONFIG)).not.toContain('kit');
});

test('an app with a switch of its own is not told that dark mode works as before', async () => {
  const { notes } = await init(appWith('createTheme({ palette: { mode } })'));
  expect(notes).toContain("The app's own switch has to be changed");
  expect(notes).not.toContain('as it does now');
});
