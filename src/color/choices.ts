/** The spaces that colors can be mixed in. */
export const MIX_SPACES = ['lab', 'lch', 'oklab', 'oklch', 'srgb', 'hsl', 'hsv', 'hwb'] as const;
export type MixSpace = (typeof MIX_SPACES)[number];

/** Which way around the hue circle a mix travels. */
export const HUE_PATHS = ['shorter', 'longer', 'increasing', 'decreasing'] as const;
export type HuePath = (typeof HUE_PATHS)[number];

export const GAMUTS = ['srgb', 'p3'] as const;
export type Gamut = (typeof GAMUTS)[number];

/** The notations that an output can be written in. */
export const FORMATS = ['hex', 'rgb', 'hsl', 'oklch'] as const;
export type Format = (typeof FORMATS)[number];

/** The color wheels that adjustments and harmonies can count on. */
export const WHEELS = ['oklch', 'hsl', 'ryb'] as const;
export type Wheel = (typeof WHEELS)[number];
