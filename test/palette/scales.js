import { wcagLuminance } from 'culori';
import { createPalette } from '../../src/index.js';
import { hex } from '../support/colors.js';

export const CORNERS = ['#000000', '#0000ff', '#00ff00', '#00ffff', '#ff0000', '#ff00ff', '#ffff00', '#ffffff'];
export const GRAYS = Array.from({ length: 256 }, (_, value) => `#${value.toString(16).padStart(2, '0').repeat(3)}`);

export function scales(bases, scale = true, config = {}) {
  return createPalette({ config, palette: Object.fromEntries(bases.map((base, i) => [`c${i}`, { base, scale }])) });
}

export const rampsOf = ({ families }) =>
  families.map(({ swatches }) => swatches.slice(1).map(({ color }) => hex(color)));
export const rampOf = (base, scale) => rampsOf(scales([base], scale))[0];
export const darkens = (ramp) => ramp.every((color, i) => i === 0 || wcagLuminance(color) < wcagLuminance(ramp[i - 1]));
