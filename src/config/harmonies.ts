/** Color-wheel schemes, as rotations in degrees from the base. */
export const HARMONIES = {
  complementary: [180],
  analogous: [30, 330],
  'split-complementary': [150, 210],
  'double-split-complementary': [30, 150, 210, 330],
  triadic: [120, 240],
  tetradic: [90, 180, 270],
  rectangle: [60, 180, 240],
  clash: [90, 270],
  neutral: [15, 30, 45, 60, 75],
  'four-tone-cw': [60, 180, 240],
  'four-tone-ccw': [120, 180, 300],
  'five-tone-a': [115, 155, 205, 245],
  'five-tone-b': [40, 90, 130, 245],
  'five-tone-c': [50, 90, 205, 320],
  'five-tone-d': [40, 155, 270, 310],
  'five-tone-e': [115, 230, 270, 320],
  'six-tone-cw': [30, 120, 150, 240, 270],
  'six-tone-ccw': [90, 120, 210, 240, 330],
} satisfies Record<string, number[]>;

export type HarmonyName = keyof typeof HARMONIES;
