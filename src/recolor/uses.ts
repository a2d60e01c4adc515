// What a property paints with the colors in its value.
import { remember } from '../css/collections.js';
import type { Use } from '../ui/recolor/site-color.js';

const USES: readonly (readonly [RegExp, Use])[] = [
  [/^(?:color|fill|stroke|caret-color|text-fill-color|text-decoration(?:-color)?|text-emphasis(?:-color)?)$/, 'text'],
  [/^background(?:-color|-image)?$/, 'background'],
  [/^(?:stop|flood)-color$/, 'backdrop'],
  [/^border(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?(?:-color)?$/, 'line'],
  [
    /^(?:(?:outline|column-rule|text-stroke)(?:-color)?|accent-color|scrollbar-color|border-image(?:-source)?)$/,
    'line',
  ],
  [/^(?:box-shadow|text-shadow|filter)$/, 'shadow'],
];

const known = new Map<string, Use | undefined>();

/** `undefined` for a property that has no colors to change. Only `-webkit-` still works in today's browsers. */
export function useOf(property: string): Use | undefined {
  return remember(known, property, () => {
    const plain = property.toLowerCase().replace(/^-webkit-/, '');
    return USES.find(([pattern]) => pattern.test(plain))?.[1];
  });
}

/** From this opacity on, a background hides what is behind it. */
export const OPAQUE = 0.85;

/** Up to this opacity, a background only tints what is behind it. */
export const FAINT = 0.21;

/** A translucent background is another use than an opaque one. */
export function atOpacity(use: Use, opacity: number): Use {
  if (use !== 'background' && use !== 'backdrop') return use;
  return opacity <= FAINT ? 'wash' : opacity < OPAQUE ? 'backdrop' : use;
}
