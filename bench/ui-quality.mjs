// What `ui` promises, judged by culori on the values as written, so that the product does not mark its own work.
// The tests hold it to all of this, and `figures.mjs` counts it.
import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  formatHex,
  lab65,
  oklch,
  wcagContrast,
} from 'culori';

const deltaE = differenceCiede2000();

export const THEMES = ['light', 'dark', 'light-contrast', 'dark-contrast'];
export const FAMILIES = ['brand', 'neutral', 'success', 'warning', 'danger', 'info'];
const SURFACES = ['page', 'surface', 'surface-muted', 'surface-hover'];
const CHARTS = [1, 2, 3, 4, 5, 6].map((index) => `chart-${index}`);
const VISIONS = [(color) => color, filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];

const hueGap = (a, b) => Math.abs(((oklch(a).h - oklch(b).h + 540) % 360) - 180);

/** Each row of the table of roles that one theme breaks. */
function faultsOfTheme(roles, more) {
  const faults = [];
  const atLeast = (value, least, what) =>
    value >= least || faults.push(`${what} is ${value.toFixed(2)}, under ${least}`);
  const reads = (role, backgrounds, least) => {
    for (const on of backgrounds) atLeast(wcagContrast(roles[role], roles[on]), least, `${role} on ${on}`);
  };
  const differ = (a, b, least) => atLeast(deltaE(roles[a], roles[b]), least, `ΔE of ${a} and ${b}`);
  const [body, text, line] = more ? [15, 7, 4.5] : [11, 4.5, 3];

  reads('text', SURFACES, body);
  for (const role of ['text-muted', 'link']) reads(role, SURFACES, text);
  for (const role of ['border-strong', 'focus']) reads(role, SURFACES, line);
  reads('border', SURFACES, 1.1);
  if (!(roles.overlay.alpha < 1)) faults.push('overlay is opaque');
  for (const name of FAMILIES) {
    const [solid, hover, active, soft, softHover] = ['solid', 'solid-hover', 'solid-active', 'soft', 'soft-hover'].map(
      (part) => `${name}-${part}`,
    );
    differ(solid, hover, 3);
    differ(hover, active, 3);
    reads(`on-${name}`, [solid, hover, active], text);
    differ(soft, 'surface', 2);
    differ(softHover, 'surface', 2);
    differ(soft, softHover, 2);
    reads('text', [soft, softHover], 7);
    reads(`${name}-text`, [...SURFACES, soft, softHover], text);
    reads(`${name}-border`, SURFACES, line);
  }
  differ('danger-solid', 'brand-solid', 10);
  for (const chart of CHARTS) reads(chart, ['page', 'surface'], 3);
  for (const see of VISIONS) {
    const seen = CHARTS.map((chart) => lab65(see(roles[chart])));
    for (const [a, color] of seen.entries()) {
      for (let b = 0; b < a; b++) atLeast(deltaE(color, seen[b]), 10, `ΔE of ${CHARTS[a]} and ${CHARTS[b]}`);
    }
  }
  return faults;
}

/** The promises about the brand itself, and what holds across themes. */
function faultsOfBrand(themes, brand, exact) {
  const { light, dark } = themes;
  const faults = [];
  const expect = (holds, what) => holds || faults.push(what);
  const { c: chroma } = oklch(brand);
  const sameHue = (a, b, most) => Math.min(oklch(a).c, oklch(b).c) < 0.03 || hueGap(a, b) < most;
  for (const theme of [dark, themes['dark-contrast']]) {
    expect(
      SURFACES.slice(1).every((name) => lab65(theme[name]).l > lab65(theme.page).l),
      'a raised surface is not lighter',
    );
  }
  expect(sameHue(light['chart-1'], brand, 6), "chart-1 is not in the brand's hue");
  for (const chart of CHARTS) {
    expect(
      THEMES.every((name) => sameHue(themes[name][chart], light[chart], 8)),
      `${chart} changes its hue`,
    );
  }
  if (!exact) return faults;
  const solid = dark['brand-solid'];
  expect(formatHex(light['brand-solid']) === formatHex(brand), 'the light button is not the brand');
  expect(wcagContrast(solid, dark.page) >= 3, 'the dark button sinks into the page');
  if (wcagContrast(brand, dark.page) >= 3)
    expect(formatHex(solid) === formatHex(brand), 'the dark button is not the brand');
  else if (lab65(brand).l < 15 && chroma < 0.03) expect(lab65(solid).l > 90, 'a black brand is not near-white in dark');
  else expect(sameHue(solid, brand, 6), 'the dark button has another hue');
  return faults;
}

/**
 * All that is wrong with the colors of a `ui` config or of one of its brands, on an sRGB and on a Display P3 screen.
 * `exact` is false where `onBrand` may move the button.
 */
export function faultsOf({ families, themes }, exact = true) {
  const valuesOn = (screen) =>
    Object.fromEntries(
      themes.map(({ name, roles }) => [
        name,
        Object.fromEntries(roles.map((role) => [role.name, { mode: 'rgb', ...(role[screen] ?? role.color) }])),
      ]),
    );
  const [base] = families.find(({ name }) => name === 'brand').swatches;
  const screens = themes.some(({ roles }) => roles.some(({ p3 }) => p3)) ? ['color', 'p3'] : ['color'];
  return [
    ...faultsOfBrand(valuesOn('color'), { mode: 'rgb', ...base.color }, exact),
    ...screens.flatMap((screen) => {
      const values = valuesOn(screen);
      return THEMES.flatMap((name) =>
        faultsOfTheme(values[name], name.endsWith('contrast')).map((fault) => `${name} (${screen}): ${fault}`),
      );
    }),
  ];
}
