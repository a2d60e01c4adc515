// Works out what the pairs of a recolored site would measure with other overrides, so that few audits are needed.
import { type Color, withAlpha } from '../../color/color.js';
import { remember } from '../../css/collections.js';
import type { Palette } from '../../palette/model.js';
import { contrastOnScreen } from '../advice/readings.js';
import { roleIn } from '../advice/role-purpose.js';
import { toColor } from '../pixels/picture.js';
import { colorOfStack, flattenAll, type SitePaint, type Stack } from '../recolored/site-pair.js';
import type { Tally } from '../tally.js';
import type { View } from '../themes/views.js';

/** A text or a line on one background in one view. It stands for all that are alike. */
export interface Sample {
  readonly view: View;
  readonly isText: boolean;
  readonly ink: SitePaint;
  readonly stack: Stack;
  readonly required: number;
  readonly fails: boolean;
  /** False on a photo, whose `stack` is only the color of the worst place. */
  readonly isOnColor: boolean;
  /** The measured contrast as a share of what the colors alone would give, as on a texture or in a thin line. */
  readonly share: number;
  count: number;
}

/** Every pair that was measured, also those that pass. */
export function samplesOf(tally: Tally): Sample[] {
  const samples = new Map<string, Sample>();
  for (const [view, all] of tally.readings) {
    for (const { site, color, on, required } of [...all.values()].flat()) {
      if (!site?.ink) continue;
      const { ink, isText, stacks } = site;
      const measured = contrastOnScreen(toColor(color), toColor(on));
      const isOnColor = stacks.length > 0;
      for (const [index, stack] of (isOnColor ? stacks : [[{ color: toColor(on) }]]).entries()) {
        const own = contrastOnScreen(ink.color, colorOfStack(stack));
        const share = index === 0 && !site.isMeasuredElsewhere ? measured / own : 1;
        const fails = measured < required && own * share < required;
        const key = JSON.stringify([view.name, view.brand, isText, ink, stack, required, fails, share.toFixed(2)]);
        remember(samples, key, () => ({ view, isText, ink, stack, required, fails, isOnColor, share, count: 0 }))
          .count++;
      }
    }
  }
  return [...samples.values()];
}

export class Forecast {
  /** The role of each hook. Of two overrides that share a hook, the later wins. */
  private readonly roles: ReadonlyMap<string, string>;
  private readonly colors = new Map<string, Color | undefined>();

  constructor(private readonly palette: Palette) {
    const overrides = palette.recolor?.overrides ?? [];
    this.roles = new Map(overrides.flatMap(({ role, hooks }) => hooks.map((hook) => [hook, role] as const)));
  }

  colorOf({ color, hook = '' }: SitePaint, view: View): Color {
    const role = this.roles.get(hook);
    if (!role) return color;
    const own = remember(this.colors, JSON.stringify([role, view.name, view.brand]), () => {
      const { themes } = this.palette.brands.find(({ name }) => name === view.brand) ?? this.palette;
      return roleIn(
        themes.find(({ name }) => name === view.name),
        role,
      )?.color;
    });
    return own ? withAlpha(own, color.alpha) : color;
  }

  backgroundOf({ stack, view }: Sample): Color {
    return flattenAll(stack.map((paint) => this.colorOf(paint, view)));
  }

  contrastOf(sample: Sample): number {
    return contrastOnScreen(this.colorOf(sample.ink, sample.view), this.backgroundOf(sample)) * sample.share;
  }

  passes(sample: Sample): boolean {
    return this.contrastOf(sample) >= sample.required;
  }
}
