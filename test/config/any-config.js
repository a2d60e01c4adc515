// Configs of every shape, mostly good and partly odd, and what must hold for each of them.
import { expect } from 'vitest';
import { makePalette } from '../../src/core/make-palette.js';
import { emitOutputs } from '../../src/core/outputs.js';
import { anyHex, fc } from '../support/colors.js';

const OUTPUTS = { cssFile: 'a.css', tailwindFile: 'b.css', tokensFile: 'c.json', jsFile: 'd.ts' };

const one = (...values) => fc.constantFrom(...values);
const words = (text) => one(...text.split(' '));
const some = (model) => fc.record(model, { requiredKeys: [] });
/** Mostly good values, so that a config gets far enough to meet the odd one. */
const mostly = (
  good,
  odd = fc.anything({ maxDepth: 1, withBigInt: true, withSparseArray: true, withNullPrototype: true }),
) => fc.oneof({ weight: 60, arbitrary: good }, odd);

const name = words('a b c a-2 a.b __proto__ constructor');
const reference = fc
  .tuple(name, one('', '', '', '.base', '.tint-1', '.500', '.2'))
  .map(([family, key]) => `{${family}${key}}`);
const number = words(
  '0 1 -1 0.5 50 100 255 360 1e3 1e308 -1e308 1e-320 50% 150% 90deg none calc(1/0) calc(0/0) calc(-1/0)',
);
const call = fc
  .tuple(
    words(
      'rgb( hsl( hwb( lab( lch( oklab( oklch( hsv( ryb( cmyk(0_ color(display-p3_ color(xyz_ color(rec2020_ oklch(from_{a}_ hwb(from_red_',
    ),
    number,
    number,
    number,
    fc.option(number),
  )
  .map(([start, x, y, z, alpha]) => `${start.replaceAll('_', ' ')}${x} ${y} ${z}${alpha ? ` / ${alpha}` : ''})`);
const soup = fc
  .array(
    fc.oneof(
      number,
      reference,
      call,
      words('( ) , / { } # ; % red from in color-mix( color-mix(in_hsl, calc( var( \\ " /* \0'),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
  )
  .map((parts) => parts.join(' ').replaceAll('_', ' '));
const channel = fc.oneof(fc.double(), fc.integer({ min: -10, max: 400 }), number);
const colorObject = words('rgb hsl hsv hwb cmyk rgba').chain((keys) =>
  fc.record(Object.fromEntries([...keys].map((key) => [key, channel]))),
);
const int = (min, max) => mostly(fc.integer({ min, max }));
const seed = fc.record(
  {
    seed: fc.string(),
    hue: fc.oneof(int(-400, 400), reference),
    lightness: one(0, 1, 0.5, [0, 1]),
    chroma: one(0, 0.4),
  },
  { requiredKeys: ['seed'] },
);
const color = mostly(
  fc.oneof(
    { weight: 8, arbitrary: anyHex },
    words('white black transparent #3366ff80 color(display-p3_0_1_0)').map((text) => text.replaceAll('_', ' ')),
    call,
    reference,
    seed,
  ),
  fc.oneof(soup, colorObject),
);

const space = mostly(words('lab lch oklab oklch srgb hsl hsv hwb'));
const common = some({
  space,
  wheel: words('oklch hsl ryb'),
  mix: mostly(fc.tuple(fc.oneof(one('a'), color), int(0, 100))),
  harmony: mostly(one('triadic', 2, [0, -45.5])),
  adjust: some({
    lighten: int(0, 100),
    saturate: int(0, 100),
    rotate: int(-720, 720),
    invert: fc.boolean(),
    grayscale: fc.boolean(),
    alpha: one(0, 0.3),
    over: color,
    multiply: color,
  }),
});
const kind = fc.oneof(
  some({ gradations: int(0, 3), max: int(0, 100), tones: int(0, 2) }),
  fc.record({
    scale: mostly(
      some({
        steps: one([1, 500, 1000], [50, 500, 501, 950]),
        at: one(500),
        pin: some({ 50: color }),
        chroma: one(0, 10),
        hueShift: int(-180, 180),
      }),
    ),
  }),
  fc.record({ scale: fc.record({ ratios: fc.record({ x: one(1, 3, 21) }), on: color }) }),
  fc.record({ distinct: int(1, 1) }),
);
const gradient = fc.record(
  {
    gradient: fc.array(fc.oneof({ weight: 4, arbitrary: color }, some({ color, at: one(0, 50, 100) })), {
      minLength: 2,
      maxLength: 4,
    }),
    steps: int(2, 5),
    loop: fc.boolean(),
    reverse: fc.boolean(),
    hue: words('longer decreasing'),
  },
  { requiredKeys: ['gradient'] },
);
const given = fc.oneof(fc.array(color, { maxLength: 3 }), fc.dictionary(words('500 DEFAULT base x1 __proto__'), color));
const entry = mostly(
  fc.oneof(color, gradient, given, {
    weight: 3,
    arbitrary: fc.tuple(color, common, kind).map(([base, a, b]) => ({ base, ...a, ...b })),
  }),
);
const rule = { on: color, contrast: mostly(one('AA', 21, { apca: 60 })) };
const role = mostly(
  fc.oneof(
    color,
    one('{text}'),
    fc.record({ color, ...rule }),
    fc.record({ fit: color, ...rule }),
    fc.record({ color, alpha: one(0, 0.5), over: color }),
    fc.record({ DEFAULT: color, muted: color }),
    fc.record({ pick: fc.oneof(one('a'), fc.array(color, { maxLength: 2 })), ...rule }),
  ),
);
const keys = some({ $scheme: mostly(one('dark')), $media: mostly(one(false, 'print')) });
const theme = fc.tuple(keys, fc.dictionary(words('text link a'), role)).map(([a, b]) => ({ ...a, ...b }));
const config = some({
  config: some({ gamut: words('srgb p3'), format: words('hex rgb hsl oklch'), space }),
  themes: mostly(fc.dictionary(words('light dark'), theme)),
  brands: mostly(
    fc.dictionary(words('zen __proto__'), mostly(some({ palette: fc.record({ a: entry }) })), { maxKeys: 1 }),
  ),
}).chain((rest) =>
  fc
    .tuple(entry, fc.dictionary(name, entry, { maxKeys: 1 }))
    .map(([a, others]) => ({ ...rest, palette: { a, ...others } })),
);

export const INPUTS = {
  color: fc
    .oneof(call, soup, colorObject, seed)
    .map((base) => ({ config: { gamut: 'p3' }, palette: { a: 'teal', x: { base, gradations: 1 } } })),
  config,
};

/** Gives whether there was a palette. */
export function expectColorsOrProblems(input) {
  const { palette, problems } = makePalette(input);
  for (const { message } of problems) expect(message).toMatch(/^[^\n]{5,1500}$/);
  if (!palette) {
    expect(problems.some(({ severity }) => severity === 'error')).toBe(true);
    return false;
  }
  const paints = [
    ...palette.families.flatMap((family) => family.swatches),
    ...palette.themes.flatMap((theme) => theme.roles),
  ];
  expect(paints.flatMap(({ color }) => Object.values(color)).filter((value) => !(value >= 0 && value <= 1))).toEqual(
    [],
  );
  for (const { text } of emitOutputs({ ...palette, settings: { ...palette.settings, ...OUTPUTS } })) {
    expect(text).not.toMatch(/NaN|Infinity|undefined|\de[+-]\d/);
  }
  return true;
}

/** The share of the inputs that gave a palette. Inputs that are all refused would prove nothing of the color math. */
export function shareOfValid(inputs, runs) {
  let valid = 0;
  fc.assert(
    fc.property(inputs, (input) => {
      valid += expectColorsOrProblems(input);
    }),
    runs,
  );
  return valid / runs.numRuns;
}
