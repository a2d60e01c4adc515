// Six colors for the series of a chart. With a color vision deficiency two hues may be one, so lightness has to part
// them. Finding such a set takes long, so it comes from a table, by the brand's hue.

import type { Color, Coords, Paint } from '../color/color.js';
import { lightnessOf } from '../color/contrast.js';
import { areApart } from '../color/difference.js';
import { toHex } from '../color/format.js';
import { DEFICIENCIES, simulate } from '../color/vision.js';
import { CHART_TABLE } from './chart-table.js';
import { computed, fitRole, type RoleSpec, type Roles, ratio } from './spec.js';
import { contrast, isDark, LAB_SPACES, lightnessAt, paintOf, type Tone, toneOf } from './tones.js';

/** ΔE2000. Simulators differ in how they clip, so it has some to spare. */
const LEAST = 10.7;

/** A color, and how it looks in CIE Lab with each kind of vision, as either kind of simulator shows it. */
class Seen {
  private readonly views: Coords[] = [];

  constructor(readonly color: Color) {}

  private get labs(): readonly Coords[] {
    const { color } = this;
    if (this.views.length > 0) return this.views;
    const simulated = DEFICIENCIES.flatMap((vision) => [simulate(color, vision, 'srgb'), simulate(color, vision)]);
    for (const view of [...simulated, color]) for (const toLab of LAB_SPACES) this.views.push(toLab(view));
    return this.views;
  }

  isApartFrom(other: Seen): boolean {
    return this.labs.every((view, index) => areApart(view, other.labs[index] as Coords, LEAST));
  }
}

const seen = (tone: Tone): Seen => new Seen(paintOf(tone).color);

/** A very light color at full chroma is neon. */
function chromaAt(lightness: number, dark: boolean): number {
  return dark ? 0.14 * Math.min(1, 1 - (lightness - 70) * 0.018) : 0.165;
}

function fromTable(brand: Tone, dark: boolean): [Tone, ...Tone[]] {
  const isGray = brand.chroma < 0.02;
  const row = [brand.hue, ...(CHART_TABLE.at(isGray ? -1 : Math.round(brand.hue / 15) % 24) as number[])];
  return [0, 3, 6, 9, 12, 15].map((at) => {
    const lightness = row[at + (dark ? 2 : 1)] as number;
    return { hue: row[at], lightness, chroma: isGray && at === 0 ? 0 : chromaAt(lightness, dark) };
  }) as [Tone, ...Tone[]];
}

/** For a page of the user's own, on which the table misses 3:1: the same hues, at lightnesses that it has room for. */
function rearranged(tones: readonly Tone[], nearest: Paint): Seen[] | undefined {
  const start = lightnessAt(nearest, 3.06);
  const room = Array.from({ length: 14 }, (_, step) => start + (isDark(nearest) ? 3.5 : -3.5) * step).filter(
    (at) => at > 8 && at < 97,
  );
  const options = tones.map((tone) =>
    room
      .toSorted((a, b) => Math.abs(a - tone.lightness) - Math.abs(b - tone.lightness))
      .map((lightness) => seen({ ...tone, lightness })),
  );
  // Each choice strikes out the options of the later series that are too near it.
  const extend = ([own, ...later]: readonly Seen[][]): Seen[] | undefined => {
    for (const next of own ?? []) {
      const left = later.map((list) => list.filter((option) => option.isApartFrom(next)));
      const rest = left.every((list) => list.length > 0) && extend(left);
      if (rest) return [next, ...rest];
    }
    return own ? undefined : [];
  };
  return extend(options);
}

function seriesOn(brand: Paint, page: Paint, surface: Paint): Color[] {
  const own = toneOf(brand);
  const tones = fromTable(own, isDark(page));
  const nearest = lightnessOf(page.color) < lightnessOf(surface.color) === isDark(page) ? surface : page;
  const shows = ({ color }: Seen): boolean => contrast({ color }, nearest) >= 3;
  const usual = tones.map(seen);
  const [first, ...others] = usual.every(shows) ? usual : (rearranged(tones, nearest) ?? usual);
  // The first is the brand itself, or as like it as the others allow.
  const likeBrand = [new Seen(brand.color), seen({ ...tones[0], chroma: own.chroma })];
  const best = likeBrand.find((option) => shows(option) && others.every((other) => option.isApartFrom(other)));
  return [best ?? (first as Seen), ...others].map(({ color }) => color);
}

/** The six roles of a theme, and those of its high-contrast one, mostly share one answer. */
const answers = new WeakMap<Color, Map<string, Color[]>>();

function sharedSeries(brand: Paint, page: Paint, surface: Paint): Color[] {
  const known = answers.get(brand.color) ?? new Map<string, Color[]>();
  const key = toHex(page.color) + toHex(surface.color);
  if (!known.has(key)) answers.set(brand.color, known.set(key, seriesOn(brand, page, surface)));
  return known.get(key) as Color[];
}

export function chartRoles(brand: string): Roles {
  const role = (index: number): RoleSpec =>
    fitRole(
      computed([brand, 'page', 'surface'], (...inputs) => ({ color: sharedSeries(...inputs)[index] as Color })),
      ratio(3, ['page', 'surface']),
    );
  return Object.fromEntries([0, 1, 2, 3, 4, 5].map((index) => [`chart-${index + 1}`, role(index)]));
}
