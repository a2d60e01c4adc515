// Reads the options that the command and `audit(page)` share. A wrong one throws an `OptionError`.
import { quote, suggest } from '../problems/wording.js';
import { OptionError } from './errors.js';
import { KINDS } from './measure/round.js';
import type { Finding } from './result.js';

/** In CSS pixels. The largest is the width of an 8K screen. */
const SIDE = { least: 100, most: 7680 };

export interface Viewport {
  /** Such as `375x667`. The default window has no name, and results do not mention it. */
  readonly name?: string;
  readonly size: { readonly width: number; readonly height: number };
}

/** What `--only` names, or else every kind. */
export function kindsOf(names: readonly string[]): readonly Finding['kind'][] {
  const unknown = names.find((name) => !KINDS.some((kind) => kind === name));
  if (unknown !== undefined)
    throw new OptionError(`The audit does not measure ${quote(unknown)}. ${suggest(String(unknown), KINDS)}`);
  return KINDS.filter((kind) => names.length === 0 || names.includes(kind));
}

function toViewport(text: string): Viewport {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (Math.min(width, height) < SIDE.least || Math.max(width, height) > SIDE.most) {
    const form = `a width and a height from ${SIDE.least} to ${SIDE.most} pixels, as in 375x667`;
    throw new OptionError(`A viewport is ${form}, not ${quote(text)}.`);
  }
  return { name: `${width}x${height}`, size: { width, height } };
}

/** In the order given, each size once. */
export function viewportsOf(texts: readonly string[]): Viewport[] {
  return [...new Map(texts.map(toViewport).map((viewport) => [viewport.name, viewport])).values()];
}
