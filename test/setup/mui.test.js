import { describe, expect, test } from 'vitest';
import { CONFIG } from '../support/project.js';
import { init, using } from './apps.js';

const IMPORT = "import { createTheme } from '@mui/material/styles';";
const MAIN = `import { CssBaseline, ThemeProvider } from '@mui/material';
import theme from './theme';
render(<ThemeProvider theme={theme}><CssBaseline /></ThemeProvider>);
`;

const appWith = (code, more = {}, version = '^9') => ({
  ...using({ vite: '^8', '@mui/material': version }, { scripts: { dev: 'vite' } }),
  'index.html': '<html><head></head><body><script type="module" src="/src/main.jsx"></script></body></html>',
  'src/main.jsx': MAIN,
  ...(code && { 'src/theme.js': `${IMPORT}\n\n${code}\n` }),
  ...more,
});

// In each text, the added parts are between « and ».
const before = (text) => text.replace(/«.*?»/gs, '');
const after = (text) => text.replace(/[«»]/g, '');
const LINE = "«\nimport { withBrand } from './palette.js';»";

describe("--write puts the brand into the app's own theme, once", () => {
  test.each([
    "export default createTheme(«withBrand(»{ palette: { primary: { main: '#1976d2' } } }«)»);",
    "const note = 'createTheme({})'; // createTheme()\nexport default createTheme(«withBrand(»{\n  spacing: 4, // )\n}«)»);",
    'export default (mode) => responsiveFontSizes(createTheme(«withBrand(»optionsFor(mode)«)», locale));',
    'export default () => <Provider theme={useMemo(() => createTheme(«withBrand(»{ ...base }«)»), [])}>(`</Provider>;',
    'let theme = createTheme(«withBrand(»{ palette }«)»);\ntheme = createTheme(theme, { components });',
    "const base = createTheme(«withBrand({})»);\nexport default createTheme(base, «withBrand(»{ palette: { primary: { main: '#f00' } } }«, 'light')»);",
    'const { shadows } = createTheme();\nexport default createTheme(«withBrand(»{ shadows }«)»);',
    "export const light = createTheme(«withBrand(»{ palette: { primary: blue } }«)»);\nexport const dark = createTheme(«withBrand(»{ palette: { mode: 'dark', primary: pink } }«)»);",
  ])('%s', async (code) => {
    const text = `${IMPORT}${LINE}\n\n${code}\n`;
    const { app, verdict, again } = await init(appWith('', { 'src/theme.js': before(text) }));
    expect(app.read('src/theme.js')).toBe(after(text));
    expect(verdict).toBe('The brand is applied: it is the primary color of the MUI theme in src/theme.js.');
    expect(await again()).toMatchObject({ isLoaded: true, verdict });
  });

  test.each([
    [
      'src/theme.ts',
      'import { createTheme as make } from "@mui/material"«\r\nimport { withBrand } from "./palette"»\r\nexport default make(«withBrand(»<Options>{}«)»)\r\n',
    ],
    [
      'src/a/theme.ts',
      "import * as mui from '@mui/material';\nimport a from './a.js';«\nimport { withBrand } from './palette.js';»\nmui.createTheme(«withBrand(»a satisfies B«)»);",
    ],
    [
      'src/theme.js',
      `import createTheme from '@mui/material/styles/createTheme';${LINE}\ncreateTheme(«withBrand(»a«)»);`,
    ],
    [
      'src/theme.js',
      `import { experimental_extendTheme as extendTheme } from '@mui/material/styles';${LINE}\nextendTheme(«withBrand(»a«)»);`,
    ],
    [
      'src/theme.js',
      "const { createTheme } = require('@mui/material');«\nconst { withBrand } = require('./palette.js');»\nmodule.exports = createTheme(«withBrand(»a«)»);\nrequire('b');",
    ],
    [
      'src/theme.js',
      `${IMPORT}«\nimport { withBrand as withBrand2 } from './palette.js';»\nconst withBrand = 1;\ncreateTheme(«withBrand2(»a«)»);`,
    ],
    ['src/theme.js', `${IMPORT}\n\nimport a from './a';${LINE}\nimport z from './z';\ncreateTheme(«withBrand(»a«)»);`],
    [
      'src/theme.ts',
      `${IMPORT}\n«\nimport { withBrand } from './palette';»\nimport { shadows } from './core/shadows';\nimport { palette } from './core/palette';\nimport { themeConfig } from './theme-config';\n\nimport type { A } from './types';\ncreateTheme(«withBrand(»a«)»);`,
    ],
    // Next would take a script in pages/ for a page.
    ['src/pages/_app.jsx', `${IMPORT}«\nimport { withBrand } from '../palette.js';»\ncreateTheme(«withBrand(»a«)»);`],
    ['src/theme.js', `${IMPORT}«\nimport { muiTheme } from './palette.js';»\ncreateTheme(«muiTheme»);`],
  ])('in %s: %j', async (file, text) => {
    const { app, isLoaded } = await init(appWith('', { [file]: before(text) }));
    expect([app.read(file), isLoaded()]).toEqual([after(text), true]);
  });

  test('in each file that makes a theme, but in no test', async () => {
    const theme = (mode) => `${IMPORT}\ncreateTheme({ palette: { mode: '${mode}' } });`;
    const files = { 'src/light.js': theme('light'), 'src/dark/a.js': theme('dark'), 'src/a.test.js': theme('light') };
    const { app } = await init(appWith('', files));
    expect(app.read('src/light.js')).toContain("from './palette.js';\ncreateTheme(withBrand(");
    expect(app.read('src/dark/a.js')).toContain("from '../palette.js';\ncreateTheme(withBrand(");
    expect(app.read('src/a.test.js')).toBe(files['src/a.test.js']);
  });

  test('a theme that is added later gets it from a second run, without a second import', async () => {
    const { app, again } = await init(appWith('createTheme(a);'));
    app.write('src/theme.js', `${app.read('src/theme.js')}createTheme(b);`);
    const [{ edit }] = (await again()).plan.lines;
    expect(edit.after.text).toBe(app.read('src/theme.js').replace('(b)', '(withBrand(b))'));
  });
});

test.each(['src/palette.js', 'src/Palette.jsx', 'src/palette/index.js'])('the output does not hide %s', async (own) => {
  expect((await init(appWith('createTheme(a);', { [own]: '' }))).output).toBe('src/palette-2.js');
});

test('a theme with another primary color keeps it, and is named', async () => {
  const other = `${IMPORT}\nimport { colors } from '../colors';\ncreateTheme({ palette: { primary: colors.danger } });`;
  const { app, notes } = await init(
    appWith("createTheme({ palette: { primary: { main: '#1976d2' } } });", {
      'src/pages/Delete.jsx': other,
      'src/colors.js': "export const colors = { danger: { main: '#f00' } };",
    }),
  );
  expect(app.read('src/theme.js')).toContain('withBrand');
  expect(app.read('src/pages/Delete.jsx')).toBe(other);
  expect(notes).toContain('keeps it: src/pages/Delete.jsx:3');
});

test.each([
  [
    'const make = (main) => createTheme({ palette: { primary: { main } } }); COLORS.map((one) => make(one.color));',
    false,
  ],
  [
    "const make = (main) => createTheme({ palette: { primary: { main } } }); make('#111'); make('#222'); make('#333');",
    false,
  ],
  ['function App() { const [main] = useState(); return createTheme({ palette: { primary: { main } } }); }', false],
  [
    "const make = ({ colors }) => createTheme({ palette: { primary: { main: colors.a } } }); make({ colors: { a: '#111' } });",
    true,
  ],
  [
    "const shades = (main) => ({ main }); createTheme({ palette: { primary: shades('#111'), error: shades(a) } });",
    true,
  ],
])('a choice of primary colors stays: %s', async (code, isEdited) => {
  const { app, line, notes, again } = await init(appWith(code));
  expect([line.edit !== undefined, notes.includes('is chosen while the app runs')]).toEqual([isEdited, !isEdited]);
  if (!isEdited) app.write('src/colors.js', `${line.line}\nexport default themes.light['brand-solid'];`);
  expect((await again()).verdict).toMatch(/^The brand is applied/);
});

test('the places that paint the old primary color themselves are named', async () => {
  const { obstacles, verdict } = await init(
    appWith("import { brand } from './shades';\ncreateTheme({ palette: { primary: { main: brand[500] } } });", {
      'src/shades.js': "export const brand = { 100: '#dde', 500: '#3344cc' };",
      'src/inputs.js': "import { brand } from './shades';\n// brand[100]\nexport default { color: brand[500] };",
      'src/a.css': '/* #3344cc */\na { color: #3344CC }',
    }),
  );
  expect(obstacles).toEqual([
    expect.stringMatching(/^src\/inputs.js:3 brand\[…\] is the old primary color, and stays so in 1 place/),
    expect.stringMatching(/^src\/a.css:2 #3344cc is the old/),
  ]);
  expect(verdict).toContain('The warnings above');
});

describe('what cannot be edited is shown', () => {
  test.each([
    ['createTheme({ palette: ', 'createTheme(withBrand(options))'],
    ['createTheme(...parts);', 'createTheme(withBrand(list[0]), ...list.slice(1))'],
    ['', '<ThemeProvider2 theme={theme2}><CssBaseline />'],
  ])('%j', async (code, advice) => {
    const { app, line, shown, notes, verdict } = await init(appWith(code));
    expect([line.edit, app.read('src/main.jsx')]).toEqual([undefined, MAIN]);
    expect(`${shown}\n${notes}`).toContain(advice);
    expect(verdict).toMatch(/^The brand is not applied yet: the app does not load the theme/);
  });

  test("in Next's App Router, the provider is a client component of its own", async () => {
    const layout = 'export default ({ children }) => <html><body>{children}</body></html>;';
    const { shown } = await init({ ...using({ next: '^16', '@mui/material': '^9' }), 'app/layout.tsx': layout });
    expect(shown).toMatch(
      /^to app\/brand-provider.tsx, which is a new file\n'use client';\nimport { muiTheme } from '.\/palette';/,
    );
  });
});

test('a theme that no provider gets is not called applied', async () => {
  const { verdict } = await init(appWith('createTheme(a);', { 'src/main.jsx': '' }));
  expect(verdict).toMatch(/^The brand is not applied yet, as far as init can see: init found no ThemeProvider/);
});

test.each([
  [
    '<Button color="secondary" />; <MyButton color="secondary" />; <MyButton />',
    /not applied yet: .* 2 buttons color="secondary", as in src.a.jsx:1, and none/,
  ],
  ['<Button color="secondary" />; <Button />; <Button color="error" />; <Button color="error" />', /is applied/],
])('the verdict on the buttons %s', async (buttons, verdict) => {
  expect((await init(appWith('createTheme(a);', { 'src/a.jsx': buttons }))).verdict).toMatch(verdict);
});

test.each([
  ["styleOverrides: { contained: { color: '#fff', backgroundColor: '#1976d2' } }", false],
  [
    "styleOverrides: { root: () => ({ variants: [{ props: { variant: 'contained' }, style: { background: gray[900] } }] }) }",
    false,
  ],
  ['styleOverrides: { containedPrimary: ({ theme }) => ({ backgroundColor: theme.palette.primary.main }) }', true],
  ["variants: [{ props: { variant: 'contained', color: 'error' }, style: { backgroundColor: 'red' } }]", true],
])('with the button override %s, the brand is applied: %s', async (button, isApplied) => {
  const code = `const gray = { 900: '#111' };\ncreateTheme({ components: { MuiButton: { ${button} } } });`;
  const { verdict } = await init(appWith(code));
  expect(verdict).toMatch(
    isApplied ? /is applied/ : /not applied yet: .* contained buttons a fixed background.*theme.js:5/,
  );
});

test('a primary color that withBrand cannot read is named', async () => {
  const { verdict } = await init(appWith("createTheme({ palette: { primary: { main: 'var(--old)' } } });"));
  expect(verdict).toContain("not applied yet: primary.main is 'var(--old)' in src/theme.js:4");
});

test('black is a primary color that withBrand can read', async () => {
  const primary = "{ main: 'black', light: '#333', dark: '#000', contrastText: '#fff' }";
  expect((await init(appWith(`createTheme({ palette: { primary: ${primary} } });`))).verdict).toMatch(/is applied/);
});

test('values that refer to each other end the search', async () => {
  const code = 'var a = b, b = f({ ...a, palette: a.palette }); function f(c) { return f(a); }\ncreateTheme(a);';
  expect((await init(appWith(code))).verdict).toMatch(/^The brand is applied/);
});

test('only an app that takes the whole muiTheme is told to add CssBaseline', async () => {
  const bare = { 'src/main.jsx': '' };
  expect((await init(appWith('createTheme()', bare))).notes).toContain('Put <CssBaseline');
  expect((await init(appWith('createTheme(a)', bare))).notes).not.toContain('CssBaseline');
});

test.each([
  ['createTheme()', undefined],
  ['createTheme({ colorSchemes: { dark: true } })', '(prefers-color-scheme: dark)'],
  ['const colorSchemes = { light, dark }; createTheme({ colorSchemes })', '(prefers-color-scheme: dark)'],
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

test('an app with a switch of its own is told nothing about setMode or other themes', async () => {
  const { notes, steps } = await init(appWith('export default (mode) => createTheme({ palette: { mode } });'));
  expect(notes).toBe("The app's own theme keeps its modes, and its way to choose one.");
  expect(steps.at(-1)).toBe('npx plab audit http://localhost:5173/');
});

test('MUI 5 gets withBrand, and the package before it no kit', async () => {
  expect((await init(appWith('createTheme()', {}, '^5.16.0'))).shown).toContain('createTheme(withBrand({}))');
  const { app, verdict } = await init({
    ...appWith(''),
    ...using({ vite: '^8', '@material-ui/core': '5.0.0-beta.0' }),
  });
  expect(verdict).toContain('since the mui kit needs MUI 5');
  expect(app.read(CONFIG)).not.toContain('kit');
});
