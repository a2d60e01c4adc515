import type { Gamut } from '../../../color/choices.js';
import { WHITE } from '../../../color/color.js';
import { contrastRatio, formatContrast, lightnessOf } from '../../../color/contrast.js';
import { colorIn } from '../../../color/paint.js';
import { listOf, printable } from '../../../problems/wording.js';
import type { Family, Swatch } from '../../model.js';
import { admits, ON_WHITE, PROMISES, rungOf } from './ladder.js';

interface Step {
  readonly family: Family;
  readonly step: number;
  readonly swatch: Swatch;
  readonly lightness: number;
}

function stepsOf(family: Family, gamut: Gamut): Step[] {
  return family.swatches
    .filter((swatch) => swatch.group === 'steps' && swatch.color.alpha === 1)
    .map((swatch) => ({ family, step: Number(swatch.key), swatch, lightness: lightnessOf(colorIn(swatch, gamut)) }));
}

/** The lightest and the darkest swatch at each step. If any swatch of another scale breaks the promise, these do. */
function extremes(steps: readonly Step[]): Step[] {
  const found = new Map<number, Step>();
  for (const item of steps) {
    for (const sign of [1, -1]) {
      const best = found.get(sign * item.step);
      if (!best || sign * item.lightness > sign * best.lightness) found.set(sign * item.step, item);
    }
  }
  return [...new Set(found.values())];
}

/**
 * The pairs that break the contrast promise, by the scale at fault. Only `at`, `pin` or unusual `steps` put a step
 * outside its limits, and only such a step needs checking.
 */
export function brokenPromises(scales: readonly Family[], gamut: Gamut): Map<Family, string> {
  const all = scales.flatMap((family) => stepsOf(family, gamut));
  const pastLimit = all.filter(({ step, lightness }) => step === 1000 || !admits(rungOf(step), lightness));
  const others = pastLimit.length > 0 ? extremes(all) : [];
  const pairs = new Map<Family, Set<string>>();

  for (const { family, step, swatch } of pastLimit) {
    const note = (pair: string, ratio: number, needed = 0): void => {
      const text = `${pair} (${formatContrast('wcag', ratio)}, not ${needed})`;
      if (ratio < needed) pairs.set(family, (pairs.get(family) ?? new Set<string>()).add(text));
    };
    const color = colorIn(swatch, gamut);
    note(`${step} on white`, contrastRatio(color, WHITE), ON_WHITE.find(({ from }) => step >= from)?.ratio);
    for (const other of [...stepsOf(family, gamut), ...others.filter((item) => item.family !== family)]) {
      const own = `${Math.min(step, other.step)} and ${Math.max(step, other.step)}`;
      note(
        other.family === family ? own : `${step} and ${printable(other.family.name)}.${other.step}`,
        contrastRatio(color, colorIn(other.swatch, gamut)),
        PROMISES.find(({ apart }) => Math.abs(step - other.step) >= apart)?.ratio,
      );
    }
  }
  return new Map(Array.from(pairs, ([family, texts]) => [family, listOf([...texts], 'and')]));
}
