import type { Gamut } from './choices.js';
import type { Color, Coords } from './color.js';
import { SPACES } from './spaces.js';

type Matrix = readonly [Coords, Coords, Coords];

function matrix(source: number[][] | undefined): Matrix {
  return source as unknown as Matrix;
}

function multiply(a: Matrix, b: Matrix): Matrix {
  const cell = (row: Coords, column: 0 | 1 | 2): number =>
    row[0] * b[0][column] + row[1] * b[1][column] + row[2] * b[2][column];
  return matrix(a.map((row) => [cell(row, 0), cell(row, 1), cell(row, 2)]));
}

function dot(row: Coords, l: number, m: number, s: number): number {
  return row[0] * l + row[1] * m + row[2] * s;
}

const LAB_TO_LMS = matrix(SPACES.oklab.M.LabtoLMS);
const LMS_TO_XYZ = matrix(SPACES.oklab.M.LMStoXYZ);
const LMS_TO_RGB: Record<Gamut, Matrix> = {
  srgb: multiply(matrix(SPACES['srgb-linear'].M.fromXYZ), LMS_TO_XYZ),
  p3: multiply(matrix(SPACES['display-p3-linear'].M.fromXYZ), LMS_TO_XYZ),
};

/** No color in Display P3 has more OKLCH chroma than this for each unit of lightness. */
const MOST_SATURATION = 0.72;

/** At the hue of pure blue, sRGB has a dent that red dips into by this little. Stopping there would dull every blue. */
const BLUE_DENT = 0.002;

function encode(linear: number): number {
  const size = Math.abs(linear);
  return size <= 0.0031308 ? linear * 12.92 : Math.sign(linear) * (1.055 * size ** (1 / 2.4) - 0.055);
}

export function luminanceOfLightness(lightness: number): number {
  const root = (lightness + 16) / 116;
  return lightness > 8 ? root * root * root : (lightness * 27) / 24389;
}

export function lightnessOfLuminance(luminance: number): number {
  return luminance > 216 / 24389 ? 116 * Math.cbrt(luminance) - 16 : (luminance * 24389) / 27;
}

/**
 * The colors of one OKLCH hue, looked up by luminance, which is what contrast depends on.
 *
 * With the hue and the saturation (chroma over lightness) fixed, linear RGB is proportional to the cube of the
 * lightness. So the color of a given luminance is one division away, and needs no search through conversions.
 */
export class HuePlane {
  /** How far each cone response moves for one unit of saturation. */
  private readonly l: number;
  private readonly m: number;
  private readonly s: number;

  constructor(hue: number) {
    const a = Math.cos((hue * Math.PI) / 180);
    const b = Math.sin((hue * Math.PI) / 180);
    this.l = dot(LAB_TO_LMS[0], 0, a, b);
    this.m = dot(LAB_TO_LMS[1], 0, a, b);
    this.s = dot(LAB_TO_LMS[2], 0, a, b);
  }

  /** One linear channel of the color that has this saturation and an OKLCH lightness of 1. */
  private channel(row: Coords, saturation: number): number {
    const l = 1 + saturation * this.l;
    const m = 1 + saturation * this.m;
    const s = 1 + saturation * this.s;
    return dot(row, l * l * l, m * m * m, s * s * s);
  }

  private lightness(luminance: number, saturation: number): number {
    return Math.cbrt(luminance / this.channel(LMS_TO_XYZ[1], saturation));
  }

  private fits(luminance: number, saturation: number, rgb: Matrix): boolean {
    const r = this.channel(rgb[0], saturation);
    const g = this.channel(rgb[1], saturation);
    const b = this.channel(rgb[2], saturation);
    const most = this.channel(LMS_TO_XYZ[1], saturation) / luminance;
    return r >= -BLUE_DENT * b && g >= 0 && b >= 0 && r <= most && g <= most && b <= most;
  }

  private maxSaturation(luminance: number, gamut: Gamut): number {
    let saturation = 0;
    for (let stride = MOST_SATURATION / 2; stride > 1e-4; stride /= 2) {
      if (this.fits(luminance, saturation + stride, LMS_TO_RGB[gamut])) saturation += stride;
    }
    return saturation;
  }

  /** The most chroma that the gamut has at this luminance. */
  maxChroma(luminance: number, gamut: Gamut): number {
    const saturation = this.maxSaturation(luminance, gamut);
    return saturation * this.lightness(luminance, saturation);
  }

  /** The color of this luminance, with as much of `chroma` as the gamut holds. */
  color(luminance: number, chroma: number, gamut: Gamut): Color {
    if (luminance <= 0) return { r: 0, g: 0, b: 0, alpha: 1 };
    // Lightness depends only a little on saturation, so one refinement is enough.
    const guess = Math.min(chroma / Math.cbrt(luminance), 0.2);
    let saturation = Math.min(chroma / this.lightness(luminance, guess), MOST_SATURATION);
    if (!this.fits(luminance, saturation, LMS_TO_RGB[gamut])) {
      saturation = Math.min(saturation, this.maxSaturation(luminance, gamut));
    }
    const scale = luminance / this.channel(LMS_TO_XYZ[1], saturation);
    const [r, g, b] = LMS_TO_RGB.srgb;
    const red = this.channel(r, saturation) * scale;
    return {
      r: encode(gamut === 'srgb' ? Math.max(0, red) : red),
      g: encode(this.channel(g, saturation) * scale),
      b: encode(this.channel(b, saturation) * scale),
      alpha: 1,
    };
  }
}
