import { expect, test } from 'vitest';
import { makePalette } from '../../src/core/make-palette.js';
import { Filter } from '../../src/preview/page/state/filter.js';
import { toPatch, toView } from '../../src/preview/view/palette-view.js';

const exported = {
  palette: { lagoon: { base: '#00756b', scale: true }, 'Red Wine': { base: '#722f37', gradations: 2 } },
  themes: { light: { page: '#fafafa', link: '{lagoon.600}' } },
};
const { families, themes, settings } = toPatch(undefined, toView({ exported, ...makePalette(exported) }, new Map()));

test.each([
  ['', ['lagoon', 'Red Wine'], ['page', 'link']],
  ['GOO', ['lagoon'], []],
  ['lagoon.600', ['lagoon.600'], ['link']],
  ['{lagoon.50}', ['lagoon.50'], []],
  ['lagoon-50', ['lagoon.50'], []],
  ['--color-lagoon', ['lagoon.base'], []],
  ['--color-l', ['lagoon.base'], ['link']],
  ['var(--color-Red-Wine-tint-1);', ['Red Wine.tint-1'], []],
  ['pl.color("Red Wine", -2)', ['Red Wine.shade-2'], []],
  ['bg-lagoon-200', ['lagoon.200'], []],
  ['bg-page', [], ['page']],
  ['#00756B', ['lagoon.600'], ['link']],
  ['rgb(0, 117, 107)', ['lagoon.600'], ['link']],
  ['#fff', ['Red Wine.tint-2'], []],
  ['#722f', ['Red Wine.base'], []],
  ['b', [], []],
  ['lagoon.601', [], []],
])('%j finds %j, and the roles %j', (text, swatches, roles) => {
  const filter = new Filter(text, settings);
  const found = families.filter((family) => filter.hasFamily(family));
  expect(found.map((family) => [family.name, filter.swatchIn(family) ?? []].flat().join('.'))).toEqual(swatches);
  expect(themes[0].roles.filter((role) => filter.hasRole(role)).map(({ name }) => name)).toEqual(roles);
});
