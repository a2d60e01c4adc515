// Converts between sRGB and Lab or OKLab in one step, for speed. Every swatch is converted, and colorjs.io's general
// conversion allocates an array for each space on the way. The matrices are those of colorjs.io, multiplied together.
// The formulas are those of CSS Color 4.
import { Lab, OKLab, sRGB_Linear, XYZ_D50, XYZ_D65 } from 'colorjs.io/fn';
import type { Color, Coords } from './color.js';
import { dot, type Matrix, matrixOf, transform } from './matrix.js';

/**
 * The sRGB transfer function, mirrored below zero for colors outside sRGB.
 * https://www.w3.org/TR/css-color-4/#predefined-sRGB
 */
function decode(value: number): number {
  const size = Math.abs(value);
  return size <= 0.04045 ? value / 12.92 : Math.sign(value) * ((size + 0.055) / 1.055) ** 2.4;
}

const LINEAR_OF_BYTE = Float64Array.from({ length: 256 }, (_, byte) => decode(byte / 255));

/** A channel in linear light. Finished colors have 8 bits and are measured many times, so those are looked up. */
export function toLinear(value: number): number {
  const byte = (value * 255 + 0.5) & 255;
  return byte / 255 === value ? (LINEAR_OF_BYTE[byte] as number) : decode(value);
}

export function fromLinear(value: number): number {
  const size = Math.abs(value);
  return size <= 0.0031308 ? value * 12.92 : Math.sign(value) * (1.055 * size ** (1 / 2.4) - 0.055);
}

/** colorjs.io types its matrices and coordinates more loosely. */
function apply(matrix: unknown, coords: readonly (number | null)[]): Coords {
  return transform(matrix as Matrix, coords as Coords);
}

const D50 = Lab.white;
const RGB_TO_D50 = matrixOf((rgb) =>
  sRGB_Linear.to(XYZ_D50, rgb).map((value, axis) => (value ?? 0) / (D50[axis] as number)),
);
const RGB_TO_D65 = matrixOf((rgb) =>
  sRGB_Linear.to(XYZ_D65, rgb).map((value, axis) => (value ?? 0) / (XYZ_D65.white[axis] as number)),
);
const D50_TO_RGB = matrixOf(([x, y, z]) => XYZ_D50.to(sRGB_Linear, [x * D50[0], y * D50[1], z * D50[2]]));
const RGB_TO_LMS = matrixOf((rgb) => apply(OKLab.M.XYZtoLMS, sRGB_Linear.to(XYZ_D65, rgb)));
const LMS_TO_LAB = matrixOf((lms) => apply(OKLab.M.LMStoLab, lms));

export const LAB_TO_LMS = matrixOf((lab) => apply(OKLab.M.LabtoLMS, lab));
export const LMS_TO_XYZ = matrixOf((lms) => apply(OKLab.M.LMStoXYZ, lms));
export const LMS_TO_RGB = matrixOf((lms) => XYZ_D65.to(sRGB_Linear, apply(LMS_TO_XYZ, lms)));

function toColor(matrix: Matrix, x: number, y: number, z: number, alpha: number): Color {
  return {
    r: fromLinear(dot(matrix[0], x, y, z)),
    g: fromLinear(dot(matrix[1], x, y, z)),
    b: fromLinear(dot(matrix[2], x, y, z)),
    alpha,
  };
}

/**
 * CIE L* from 0 to 100, for a luminance from 0 to 1.
 * https://www.w3.org/TR/css-color-4/#color-conversion-code
 */
export function lightnessOfLuminance(luminance: number): number {
  return luminance > 216 / 24389 ? 116 * Math.cbrt(luminance) - 16 : (luminance * 24389) / 27;
}

export function luminanceOfLightness(lightness: number): number {
  const root = (lightness + 16) / 116;
  return lightness > 8 ? root * root * root : (lightness * 27) / 24389;
}

/** https://www.w3.org/TR/css-color-4/#cie-lab */
function labBy(matrix: Matrix, color: Color): Coords {
  const r = toLinear(color.r);
  const g = toLinear(color.g);
  const b = toLinear(color.b);
  const x = lightnessOfLuminance(dot(matrix[0], r, g, b));
  const y = lightnessOfLuminance(dot(matrix[1], r, g, b));
  const z = lightnessOfLuminance(dot(matrix[2], r, g, b));
  return [y, ((x - y) * 500) / 116, ((y - z) * 200) / 116];
}

export function toLab(color: Color): Coords {
  return labBy(RGB_TO_D50, color);
}

/** With the white of sRGB, in place of the D50 that CSS has. */
export function toLab65(color: Color): Coords {
  return labBy(RGB_TO_D65, color);
}

export function fromLab(l: number, a: number, b: number, alpha: number): Color {
  const x = luminanceOfLightness(l + (a * 116) / 500);
  const z = luminanceOfLightness(l - (b * 116) / 200);
  return toColor(D50_TO_RGB, x, luminanceOfLightness(l), z, alpha);
}

/** https://bottosson.github.io/posts/oklab/ */
export function toOklab(color: Color): Coords {
  const r = toLinear(color.r);
  const g = toLinear(color.g);
  const b = toLinear(color.b);
  const l = Math.cbrt(dot(RGB_TO_LMS[0], r, g, b));
  const m = Math.cbrt(dot(RGB_TO_LMS[1], r, g, b));
  const s = Math.cbrt(dot(RGB_TO_LMS[2], r, g, b));
  return [dot(LMS_TO_LAB[0], l, m, s), dot(LMS_TO_LAB[1], l, m, s), dot(LMS_TO_LAB[2], l, m, s)];
}

export function fromOklab(lightness: number, a: number, b: number, alpha: number): Color {
  const l = dot(LAB_TO_LMS[0], lightness, a, b);
  const m = dot(LAB_TO_LMS[1], lightness, a, b);
  const s = dot(LAB_TO_LMS[2], lightness, a, b);
  return toColor(LMS_TO_RGB, l * l * l, m * m * m, s * s * s, alpha);
}
