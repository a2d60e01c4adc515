// The variables that Bootstrap sets for each of its modes.
import type { Paint } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import { isDark } from '../../ui/tones.js';
import { VARIANTS } from './bootstrap-roles.js';

/** By Bootstrap's name, the role. Its utilities read these as triplets too. */
const WITH_TRIPLETS = {
  'body-bg': 'page',
  'body-color': 'text',
  'emphasis-color': 'text',
  'secondary-color': 'text-muted',
  'tertiary-color': 'text-muted',
  'secondary-bg': 'surface-hover',
  'tertiary-bg': 'surface-muted',
  'link-color': 'link',
  'link-hover-color': 'link-hover',
};

const PLAIN = {
  'code-color': 'brand-text',
  'highlight-color': 'text',
  'highlight-bg': 'warning-soft-hover',
  'border-color': 'border',
  'border-color-translucent': 'border',
  'focus-ring-color': 'focus',
  'form-valid-color': 'success-text',
  'form-valid-border-color': 'success-border',
  'form-invalid-color': 'danger-text',
  'form-invalid-border-color': 'danger-border',
};

/** An image cannot read a variable, so each theme draws its own: the name, the role, a path and its width. */
const MARKS = [
  ['check', 'on-primary', 'M6 10l3 3 5-6', 3],
  ['dash', 'on-primary', 'M6 10h8', 3],
  ['dot', 'on-primary', 'M10 10h0', 10],
  ['on', 'on-primary', 'M10 10h0', 15],
  ['off', 'border-strong', 'M10 10h0', 15],
  ['arrow', 'text-muted', 'M3 7l7 7 7-7', 2.5],
] as const;

export function* modeVariables(
  paintOf: (role: string) => Paint,
  write: (paint: Paint) => string,
): Iterable<readonly [string, string]> {
  const triplets: Record<string, string> = { ...WITH_TRIPLETS };
  const plain: Record<string, string> = { ...PLAIN };
  for (const { name, fill, emphasis, soft, edge } of VARIANTS) {
    triplets[name] = fill;
    plain[`${name}-text-emphasis`] = emphasis;
    plain[`${name}-bg-subtle`] = soft;
    plain[edge] = edge;
  }
  for (const [name, role] of Object.entries({ ...triplets, ...plain })) {
    const paint = paintOf(role);
    const { r, g, b } = paint.color;
    yield [`--bs-${name}`, write(paint)];
    if (triplets[name]) yield [`--bs-${name}-rgb`, [r, g, b].map((channel) => Math.round(channel * 255)).join(', ')];
  }
  for (const [name, role, path, width] of MARKS) {
    const stroke = `stroke='%23${toHex(paintOf(role).color).slice(1)}' stroke-width='${width}' stroke-linecap='round' stroke-linejoin='round'`;
    yield [
      `--_bs-${name}`,
      `url("data:image/svg+xml,%3csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 20'%3e%3cpath fill='none' ${stroke} d='${path}'/%3e%3c/svg%3e")`,
    ];
  }
  // Bootstrap turns this for the name `dark` alone.
  yield ['--bs-btn-close-filter', `invert(${+isDark(paintOf('page'))})`];
}
