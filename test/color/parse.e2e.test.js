import { differenceEuclidean } from 'culori';
import { expect, test } from 'vitest';
import { parseCssColor } from '../../src/color/parse/css-color.js';
import { describeInBrowser, newPage, paint } from '../support/browser.js';
import { baseOf, expectNear } from '../support/colors.js';

describeInBrowser('CSS colors', () => {
  test('are read as Chromium reads them', async () => {
    const colors = [
      'hsl(120 150% 30%)',
      'hsl(120, 150%, 30%)',
      'hsl(30 -20% 40%)',
      'hsl(30 50% 120%)',
      'hsl(1rad 50 50)',
      'hsl(none 50% 50%)',
      'hsl(100grad 50% 50%)',
      'hwb(200 -20% 30%)',
      'hwb(200 10% -30%)',
      'hwb(90 120% 60%)',
      'rgb(50% 300 -4)',
      'rgb(1e2 .5e2 +7)',
      'rgb(/* note */ 1 2 3)',
      'rgb(min(10, 20) calc(50% * 0.5) round(7.6))',
      'lab(50% 20% -20%)',
      'lab(120 0 0)',
      'lch(60 -10 40)',
      'oklab(60% 10% -10%)',
      'OKLCH(0.7 25% 0.5TURN)',
      'oklch(-1 0 0)',
      'color(srgb-linear 0.2 0.4 0.6)',
      'color(a98-rgb 0.4 0.5 0.6)',
      'color(prophoto-rgb 0.4 0.4 0.5)',
      'color(xyz 0.3 0.3 0.3)',
      'color(xyz-d50 0.3 0.3 0.3)',
      'color(display-p3 50% none 40%)',
      'color-mix(in oklch longer hue, #86a 30%, #a86)',
      'color-mix(in hsl, white, blue)',
      'color-mix(in lab, plum 40%, teal)',
      'color-mix(in hwb, gold, color-mix(in srgb, lime, blue))',
      'hsl(from teal calc(h + 90) s calc(l * 2))',
      'rgb(from red calc(r + 100) 20 b)',
      'hsl(from #369 h calc(s + 80) l)',
      'hwb(from #369 h calc(w - 50) b)',
      'lab(from #369 l calc(a * -1) b)',
      'color(from #369 srgb b g r)',
    ];
    const painted = await paint(await newPage(), colors);
    for (const [index, color] of colors.entries()) expectNear(baseOf(color), painted[index], color);
  });

  test('keep what lies outside sRGB through rgb(), hsl() and hwb(), as in Chromium', async () => {
    const origins = [
      'oklch(72.3% 0.219 149.579)',
      'color(display-p3 0 1 0)',
      'color(display-p3 1 0 0)',
      'lab(50 90 -90)',
    ];
    const colors = origins.flatMap((origin) => [
      `rgb(from ${origin} r g b)`,
      `rgb(from ${origin} b r g)`,
      `hsl(from ${origin} h s l)`,
      `hsl(from ${origin} calc(h + 30) s calc(l - 5))`,
      `hwb(from ${origin} h w b)`,
      `oklch(from hsl(from ${origin} h s l) l c h)`,
      ...['hsl', 'hwb', 'srgb'].map((space) => `color-mix(in ${space}, ${origin}, white 10%)`),
      `color-mix(in srgb, ${origin}, rgb(300 0 0))`,
    ]);
    const computed = await (await newPage()).evaluate(
      (list) =>
        list.map((color) => {
          document.body.style.color = `color(from ${color} srgb r g b)`;
          return getComputedStyle(document.body).color;
        }),
      colors,
    );
    for (const [index, color] of colors.entries()) {
      const distance = differenceEuclidean('oklab')({ mode: 'rgb', ...parseCssColor(color) }, computed[index]);
      expect(distance, color).toBeLessThan(0.002);
    }
  });
});
