import type { Gamut } from '../color/choices.js';
import { type Color, flatten, isGray, type Paint, withAlpha } from '../color/color.js';
import { toGamut } from '../color/gamut.js';
import { colorIn } from '../color/paint.js';
import { runtimeProblem } from '../color/parse/any-color.js';
import { parseCssColor, toExactCss } from '../color/parse/css-color.js';
import { seedColor } from '../color/seed.js';
import { toCoords } from '../color/spaces.js';
import type { ColorSource } from '../config/definition.js';
import type { Path } from '../problems/problem.js';
import type { Report } from '../problems/report.js';
import { quote } from '../problems/wording.js';
import { twinOf } from './twin.js';

/** Thrown to give up on an entry or a role, once the cause is in the report. A symbol saves making a stack trace. */
export const ABANDON: unique symbol = Symbol('abandon');

export function abandon(report: Report, path: Path, message: string): never {
  report.error(path, message);
  throw ABANDON;
}

/** Runs the work for one entry or role. If it is abandoned, the others go on. */
export function unlessAbandoned(work: () => void): void {
  try {
    work();
  } catch (thrown) {
    if (thrown !== ABANDON) throw thrown;
  }
}

/** Gives the color that a reference names, or abandons the work. */
type Lookup = (target: string, path: Path) => Paint;

/** What the references in a color name. They are added to `found`. */
export function targetsOf(source: ColorSource | undefined, found: string[] = []): string[] {
  if (source?.kind === 'reference') found.push(source.target);
  else if (source?.kind === 'computed') for (const input of source.inputs) targetsOf(input, found);
  else if (source?.kind === 'blend') targetsOf(source.over, targetsOf(source.color, found));
  else if (source?.kind === 'seed') targetsOf(source.hueOf, found);
  else if (source?.kind === 'expression') found.push(...source.parts.filter((_, index) => index % 2 === 1));
  return found;
}

/** The value of a color as written. It is not yet gamut mapped. */
export function resolveSource(source: ColorSource, gamut: Gamut, lookup: Lookup, report: Report): Color {
  switch (source.kind) {
    case 'color':
      return source.color;
    case 'reference':
      return colorIn(lookup(source.target, source.path), gamut);
    case 'seed': {
      if (!source.hueOf) return seedColor(source.text, source.limits);
      // Always the sRGB color, so that the seed is the same on every screen.
      const model = resolveSource(source.hueOf, 'srgb', lookup, report);
      if (isGray(model))
        abandon(report, source.hueOf.path, 'is a gray, which has no hue. Give an angle or another color.');
      const [, , hue] = toCoords(model, 'oklch');
      return seedColor(source.text, { ...source.limits, hue: [hue, hue] });
    }
    case 'computed': {
      const inputs = source.inputs.map((input) => ({ color: resolveSource(input, 'srgb', lookup, report) }));
      return colorIn(source.compute(...inputs), gamut);
    }
    case 'blend': {
      const own = resolveSource(source.color, gamut, lookup, report);
      const color = withAlpha(own, source.alpha ?? own.alpha);
      if (!source.over) return color;
      return flatten(toGamut(color, gamut), toGamut(resolveSource(source.over, gamut, lookup, report), gamut));
    }
    case 'expression': {
      const fill = (write: (target: string) => string): string =>
        source.parts.map((part, index) => (index % 2 === 1 ? write(part) : part)).join('');
      const css = fill((target) => toExactCss(colorIn(lookup(target, source.path), gamut))).replace(/;$/, '');
      const color = parseCssColor(css);
      if (color) return gamut === 'p3' ? twinOf(color, resolveSource(source, 'srgb', lookup, report)) : color;
      const example = "is not a color. A reference fits where CSS takes a color, as in 'oklch(from {primary} l c h)'.";
      return abandon(
        report,
        source.path,
        `${quote(fill((target) => `{${target}}`))} ${runtimeProblem(css) ?? example}`,
      );
    }
  }
}
