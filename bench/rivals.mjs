// Ramps from two other generators, set up to make the same eleven steps.
import { fileURLToPath } from 'node:url';
import { BackgroundColor, Color, Theme } from '@adobe/leonardo-contrast-colors';
import { build } from 'rolldown';

// Material's package has imports that Node does not resolve, so it is bundled first.
const input = fileURLToPath(import.meta.resolve('@material/material-color-utilities'));
const { output } = await build({ input, write: false });
const material = await import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);

// Leonardo 1.1 warns of a deprecated option on every call, though it passes that option itself.
const { warn } = console;
console.warn = (...parts) => String(parts[0]).startsWith('Leonardo:') || warn(...parts);

const RATIOS = [1.05, 1.13, 1.3, 1.65, 2.35, 3.5, 5.2, 7.1, 9.7, 12.5, 16.5];

/** The same ratios on white, as whole tones. */
const TONES = [98, 95, 90, 81, 69, 56, 46, 37, 29, 21, 12];

export function leonardoRamp(base) {
  const theme = new Theme({
    colors: [new Color({ name: 'color', colorKeys: [base], ratios: RATIOS, colorSpace: 'OKLCH' })],
    backgroundColor: new BackgroundColor({ name: 'white', colorKeys: ['#ffffff'], ratios: [1] }),
    lightness: 100,
  });
  return theme.contrastColorValues;
}

export function materialRamp(base) {
  const palette = material.TonalPalette.fromInt(material.argbFromHex(base));
  return TONES.map((tone) => material.hexFromArgb(palette.tone(tone)));
}

const MATERIAL_ROLES = new material.MaterialDynamicColors().allColors;

/** Material's default scheme, light and dark, at its usual and its highest contrast: each a map of its roles. */
export function materialSchemes(base) {
  const source = material.Hct.fromInt(material.argbFromHex(base));
  return [0, 1].flatMap((contrast) =>
    [false, true].map((dark) => {
      const scheme = new material.SchemeTonalSpot(source, dark, contrast);
      return new Map(MATERIAL_ROLES.map((role) => [role.name, material.hexFromArgb(role.getArgb(scheme))]));
    }),
  );
}
