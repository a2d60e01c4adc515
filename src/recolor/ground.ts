// A background tells the elements in it what they lie on: something light, something dark, or a fill that imposes its
// own text color. The code calls the background a *ground*, and that color its *ink*. That is how white text, set in
// another rule, turns dark on a yellow brand.
import type { Declaration } from 'postcss';
import { inkOf, isDarkGround } from '../ui/recolor/mapping.js';
import type { Use } from '../ui/recolor/site-color.js';
import { FROM_THEME, INHERITED, IS_GROUND, inkHookName } from '../ui/recolor/variables.js';
import { type Added, declarationsLike } from './declarations.js';
import { hookOf } from './expressions.js';
import { fractionOf } from './parts.js';
import { type Sheet, solidParts } from './sheet.js';
import { type GroundTwin, twinName } from './twins.js';

/** The value of each, or `undefined` for one that is unset. */
export type Ground = Partial<Record<GroundTwin, string>>;

export const GROUND_TWINS: readonly GroundTwin[] = ['ink', 'dark', 'clear'];

const SET = `var(${FROM_THEME.empty})`;

export const CLEAR: Ground = { clear: SET };

/** A photo is taken to be dark, since the text on one is usually light. */
export const ON_PHOTO: readonly Added[] = [
  [INHERITED.ink, 'initial'],
  [INHERITED.isOnDark, SET],
  [IS_GROUND, SET],
  [INHERITED.isOnPhoto, `var(${FROM_THEME.ifDark})`],
];

export function groundOf(sheet: Sheet, declaration: Declaration, use: Use): Ground {
  const parts = sheet.partsOf(declaration, use);
  const part = solidParts(parts).at(-1) ?? parts.findLast(({ opacity, isFallback }) => opacity >= 0.5 && !isFallback);
  if (!part || part.kind === 'icon') return CLEAR;
  if (part.kind === 'reference') {
    const twin = (name: GroundTwin): string => `var(${twinName(part.name, name)})`;
    return { ink: part.use === 'background' ? twin('ink') : undefined, dark: twin('dark'), clear: twin('clear') };
  }
  const site = sheet.siteColor(part, declaration, part.use);
  const ink = inkOf(site);
  const usual = ink === 'brand' ? FROM_THEME.brandInk : FROM_THEME.blackInk;
  return {
    ink: ink && `var(${inkHookName(hookOf(site) as string)},var(${usual}))`,
    dark: isDarkGround(site) ? SET : undefined,
  };
}

/**
 * `inherit` where the flag is set, and invalid elsewhere. The keyword comes first, since WebKit takes it for plain text
 * after the space that an empty `var()` would leave.
 */
export const inheritIf = (flag: string): string => `inherit ${flag}`;

/** The declarations that hand a ground down. A clear background passes on what it lies on. */
export function handDown(ground: Ground): Added[] {
  const handedDown = (own: string | undefined): string => {
    if (ground === CLEAR) return 'inherit';
    if (!ground.clear) return own ?? 'initial';
    const ifClear = inheritIf(ground.clear);
    return own ? `${own.slice(0, -1)},${ifClear})` : ifClear;
  };
  return [
    [INHERITED.ink, handedDown(ground.ink)],
    [INHERITED.isOnDark, handedDown(ground.dark)],
    ...(ground === CLEAR ? [] : [[IS_GROUND, SET] as const]),
  ];
}

/** Bootstrap's and Tailwind 3's `bg-opacity-10` makes a fill of another rule translucent, so it imposes nothing. */
export function clearIfTranslucent(declaration: Declaration): void {
  if (!declaration.prop.endsWith('-bg-opacity') || (fractionOf(declaration.value.trim()) ?? 1) > 0.5) return;
  const added = declarationsLike(declaration, handDown(CLEAR));
  declaration.after(
    added.map((node) => node.assign({ important: true, raws: { ...node.raws, important: '!important' } })),
  );
}
