import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { agrees, generatedLogos, isRight, realLogos, withFiles, withFindings } from '../../bench/logos.mjs';
import { decodeImage } from '../../src/import/image/decode.js';
import { logoColors } from '../../src/import/image/logo-colors.js';
import { describeInBrowser, newPage } from '../support/browser.js';
import { CONFIG, project } from '../support/project.js';
import { sampled, sizeOf } from '../support/sweep.js';
import { answerInTerminal, describeInTerminal } from '../support/terminal.js';
import { disc, GREEN, GREEN_SVGS, picture, read, square, svg, toPng } from './logo-support.js';

const LOGO = svg(square(60, 'fill="#0d9488"') + square(20, 'fill="#f90"'));
const TWO_HALVES = svg(`${square(80, 'fill="#f90"')}<path d="M10 10h40v80H10z" fill="#07c"/>`);

test('init --from a logo writes a ui config, with the other colors as scales', () => {
  const app = project({ 'logo.svgz': gzipSync(LOGO) });
  expect(app.run(['init', '--from', 'logo.svgz', '--kit', 'bootstrap'])).toMatchObject({ status: 0, stderr: '' });
  expect(app.read(CONFIG)).toMatch(
    /brand: '#0d9488',\n {2}kit: 'bootstrap'.*'logo-2': \{ base: '#ff9900', scale: true \}/s,
  );
  expect(app.run(['check', '--strict']).status).toBe(0);
});

test('a color that may be off is written, with a warning', () => {
  const app = project({ 'logo.png': toPng(picture([29, 185, 84, 255]), { cICP: [9, 16, 0, 1] }) });
  const stderr = expect.stringMatching(/^warning logo.png.*may be off/);
  expect(app.run(['init', '--from', 'logo.png'])).toMatchObject({ status: 0, stderr });
  expect(app.read(CONFIG)).toContain(`brand: '${GREEN}'`);
});

sampled({ first: 4 }).each([
  [['logo.webp'], 1, 'Export it as one of those'],
  [['missing.png'], 1, 'cannot be read'],
  [['logo.svg', 'a.css'], 2, 'one logo'],
  [['linked.svg'], 1, /shows no color.*a link to another image|a link to another image.*shows no color/s],
  [['endless.svg'], 1, 'too complex to draw'],
])('init --from %j writes nothing', (paths, status, message) => {
  const app = project({
    'logo.svg': LOGO,
    'logo.webp': 'RIFF',
    'mark.png': toPng(picture([29, 185, 84, 255])),
    'linked.svg': svg('<image width="100" height="100" href="mark.png"/>'),
    'endless.svg': svg(
      `<filter id="a"><feTurbulence numOctaves="1000000" baseFrequency=".1"/></filter>${disc('filter="url(#a)"')}`,
    ),
  });
  expect(app.run(['init', '--from', ...paths])).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(app.read(CONFIG)).toBeUndefined();
});

test('without a terminal, a close choice is shown and the first color is taken', () => {
  const app = project({ 'logo.svg': TWO_HALVES });
  const { status, stdout } = app.run(['init', '--from', 'logo.svg']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/1 +#0077cc\n +2 +#ff9900\nThe config gets #0077cc/)]);
  expect(app.read(CONFIG)).toMatch(/brand: '#0077cc'.*'logo-2': \{ base: '#ff9900'/s);
});

describeInTerminal('in a terminal', () => {
  async function answering(logo, answers, env) {
    const app = project({ 'logo.svg': logo });
    return { ...(await answerInTerminal(app, 'init --from logo.svg', answers, env)), config: app.read(CONFIG) };
  }

  test.each([
    [['\r'], '#0077cc', '#ff9900'],
    [['2\r'], '#ff9900', '#0077cc'],
    [['3\r', 'orange\r', '0\r', '#FF9900\r'], '#ff9900', '#0077cc'],
  ])('the answers %j choose the brand', async (answers, brand, other) => {
    const { status, output, config } = await answering(TWO_HALVES, answers);
    expect([status, output.split('is not one of them').length]).toEqual([0, answers.length]);
    expect(config).toMatch(new RegExp(`brand: '${brand}'.*'logo-2': \\{ base: '${other}'`, 's'));
  });

  test.each([
    ['Ctrl+C', '\x03'],
    ['Ctrl+D', '\x04'],
  ])('%s ends the command, and nothing is written', async (_, key) => {
    const { status, output, config } = await answering(TWO_HALVES, [key]);
    expect([status, config, output]).toEqual([130, undefined, expect.stringMatching(/\nNothing was written\.\s*$/)]);
  });

  test.each([
    ['a logo of one color', svg(disc(`fill="${GREEN}"`)), {}],
    ['a close choice under CI', TWO_HALVES, { CI: 'true' }],
  ])('%s gets no question', async (_, logo, env) => {
    expect(await answering(logo, [], env)).toMatchObject({ status: 0, questions: 0, config: expect.any(String) });
  });
});

describeInBrowser('as Chromium draws them', () => {
  const findings = async (logos) => withFindings(await withFiles(await newPage(), logos), { decodeImage, logoColors });

  test('the SVGs that are taken for green are green', async () => {
    const logos = Object.entries(GREEN_SVGS).map(([name, text]) => ({ name, svg: text }));
    for (const { name, files } of await withFiles(await newPage(), logos)) {
      expect.soft((await read(files.png)).brand, name).toBe(GREEN);
    }
  });

  test('generated logos give their brand color: exactly from SVG and PNG, and within ΔE 2 from JPEG', async () => {
    const ofEachKind = sizeOf({ sample: 1, whole: 2 });
    const logos = await findings(generatedLogos('tuning', ofEachKind));
    const missed = (format) =>
      logos.filter((logo) => !isRight(logo, format)).map(({ name, kind }) => `${kind}: ${name}`);
    expect([logos.length, missed('svg'), missed('png'), missed('jpeg')]).toEqual([9 * ofEachKind, [], [], []]);
  });

  test('real logos of several colors give the same hue from each format', async () => {
    const names = ['figma', 'firefox', 'google', 'microsoft', 'python', 'raspberry-pi'];
    const logos = await findings(realLogos('tuning', Infinity).filter(({ name }) => names.includes(name)));
    expect(logos.filter(agrees).map(({ name }) => name)).toEqual(names);
  });
});
