// Converts the colors of a PNG or a JPEG to sRGB by its ICC profile. The profiles of screens and of RGB spaces, such as
// Display P3 and Adobe RGB, are three curves and a matrix, and are applied. With 8 bits a channel, that can leave a
// color a few steps off. Any other, as for CMYK or HDR, gets a warning.
import { type Color, type Coords, clip } from '../../color/color.js';
import { type Matrix, transform } from '../../color/matrix.js';
import { fromCoords } from '../../color/spaces.js';
import type { Pixels } from './pixels.js';

export type Profile = Pick<Pixels, 'toSrgb' | 'warnings'>;

export const SRGB: Profile = { warnings: [] };

export const DISPLAY_P3: Profile = {
  toSrgb: ({ r, g, b }) => clip(fromCoords('display-p3', [r, g, b])),
  warnings: [],
};

export function unconverted(reason: string): Profile {
  return { warnings: [`${reason}, so its colors may be off. Check ui.brand, or export the logo in sRGB.`] };
}

export const UNKNOWN_PROFILE = unconverted('has a color profile that cannot be applied');

/** An ICC profile's numbers have 16 bits on each side of the point. */
const numberAt = (tag: Buffer, at: number): number => tag.readInt32BE(at) / 65536;

/** The function from a channel to its amount of light. It is stored as a formula, a gamma or a table. */
function readCurve(tag: Buffer): (value: number) => number {
  if (tag.toString('latin1', 0, 4) === 'para') {
    const count = [1, 3, 4, 5, 7][tag.readUInt16BE(8)] ?? 0;
    const numbers = Array.from({ length: count }, (_, index) => numberAt(tag, 12 + 4 * index));
    const [gamma = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
    if (count < 5) return (value) => Math.max(0, a * value + b) ** gamma + c;
    return (value) => (value >= d ? (a * value + b) ** gamma + e : c * value + f);
  }
  const last = tag.readUInt32BE(8) - 1;
  const entry = (index: number): number => tag.readUInt16BE(12 + 2 * index);
  if (last < 1) return (value) => value ** (last === 0 ? entry(0) / 256 : 1);
  return (value) => {
    const below = Math.floor(value * last);
    return (entry(below) + (entry(Math.ceil(value * last)) - entry(below)) * (value * last - below)) / 65535;
  };
}

/** Throws if the profile has no curves and matrix, or is cut short. */
function readConversion(icc: Buffer): (color: Color) => Color {
  const tag = (name: string): Buffer => {
    const entry = icc.subarray(0, 132 + 12 * icc.readUInt32BE(128)).indexOf(name, 132);
    return icc.subarray(icc.readUInt32BE(entry === -1 ? icc.length : entry + 4));
  };
  const channels = ['r', 'g', 'b'] as const;
  const curves = channels.map((channel) => readCurve(tag(`${channel}TRC`)));
  const row = (axis: number) => channels.map((channel) => numberAt(tag(`${channel}XYZ`), 8 + 4 * axis)) as Coords;
  const matrix: Matrix = [row(0), row(1), row(2)];
  return (color) => {
    const light = channels.map((channel, index) => curves[index]?.(color[channel])) as Coords;
    return clip(fromCoords('xyz-d50', transform(matrix, light)));
  };
}

/** A profile that leaves these colors as they are is sRGB. Applying it would only add rounding errors. */
const PROBES: Color[] = [
  { r: 1, g: 0.3, b: 0.3, alpha: 1 },
  { r: 0.3, g: 0.8, b: 0.3, alpha: 1 },
  { r: 0.1, g: 0.1, b: 0.6, alpha: 1 },
];

export function readIccProfile(icc: Buffer): Profile {
  try {
    const toSrgb = readConversion(icc);
    const shifts = PROBES.map((probe) => {
      const { r, g, b } = toSrgb(probe);
      return Math.hypot(r - probe.r, g - probe.g, b - probe.b);
    });
    if (shifts.some(Number.isNaN)) return UNKNOWN_PROFILE;
    return Math.max(...shifts) < 2 / 255 ? SRGB : { toSrgb, warnings: [] };
  } catch {
    // sRGB also comes as lookup tables. Then only its name tells, which may be in UTF-16.
    return /sRGB/.test(icc.toString('latin1').replaceAll('\0', '')) ? SRGB : UNKNOWN_PROFILE;
  }
}
