// Fields, checkboxes, radios and toggles. daisyUI draws their borders and outlines in `--input-color`.
import type { CssRule } from '../../emit/css-rules.js';
import { type ClassWriter, withHeavyCopy } from './class-writer.js';
import { COLORS, type ColorName } from './daisyui-roles.js';

const FIELDS = ['input', 'select', 'textarea', 'file-input', 'otp'];

const CHECKED = ':checked, [aria-checked="true"]';
const INVALID = ':user-invalid, [aria-invalid]:not([aria-invalid="false"])';

/** Sorts a rule early, so that a color's class and the user's `[--input-color:…]` come after it. */
const EARLY = '--tw-sort: border-color;';

const inputColor = (daisy: ClassWriter, role: string): string =>
  `${daisy.variable('input-color')}: ${daisy.role(role)};`;

/** `[class]` gives a rule the weight of daisyUI's `.input-primary:focus`, for the releases that have no layers. */
function colorClasses(daisy: ClassWriter, color: ColorName): CssRule[] {
  const line = daisy.role(`${color}-line`);
  const asLine = inputColor(daisy, `${color}-line`);
  return [
    ...[...FIELDS, 'radio'].map((name) => daisy.add(`${name}-${color}`, ['&[class]', asLine])),
    daisy.add(`toggle-${color}`, [`&[class]:is(${CHECKED})`, asLine]),
    // These two keep the exact fill.
    daisy.add(`checkbox-${color}`, ['&', `--_checkbox-line: ${line};`]),
    daisy.add(`range-${color}`, ['&', `outline-color: ${line};`]),
  ];
}

function validator(daisy: ClassWriter): CssRule[] {
  const inState = (state: string, role: string) =>
    [
      `&[class]:is(${state}, :has(${state}))`,
      inputColor(daisy, role),
      `--_checkbox-line: ${daisy.role(role)};`,
    ] as const;
  const hint = `&:where(${INVALID}, :has(${INVALID})) ~ :where(${daisy.having('validator-hint')})`;
  return [
    daisy.add('validator', inState(':user-valid', 'success-line'), inState(INVALID, 'error-line')),
    daisy.add('validator', ...withHeavyCopy('text-', hint, `color: ${daisy.role('error-on-base')};`)),
  ];
}

/** daisyUI halves the opacity of a placeholder inside a wrapper. A floating label needs that property for itself. */
function innerPlaceholder(daisy: ClassWriter, name: string): CssRule {
  const floating = daisy.having('floating-label');
  const where = `&:where(:not(${floating}, ${floating} *)) :where(:enabled)::placeholder`;
  return daisy.add(name, [where, `color: ${daisy.role('base-muted')};`, 'opacity: 1;']);
}

export function fieldClasses(daisy: ClassWriter): CssRule[] {
  const usual = inputColor(daisy, 'base-line');
  const own = daisy.variable('input-color');
  const line = `var(${own}, ${daisy.role('base-line')})`;
  return [
    ...FIELDS.map((name) => daisy.add(name, ['&:where(:not(:focus, :focus-within))', EARLY, usual])),
    daisy.add('toggle', [`&:where(:not(${CHECKED}, :has(> :checked)))`, EARLY, usual]),
    daisy.add('radio', [`&:where(:not(${CHECKED}))`, `border-color: ${line};`]),
    daisy.add('checkbox', ['&', `border-color: var(--_checkbox-line, ${line});`]),
    daisy.add(
      'checkbox',
      ...withHeavyCopy(
        'outline-',
        '&:where(:focus-visible)',
        `outline-color: var(--_checkbox-line, var(${own}, currentcolor));`,
      ),
    ),
    ...COLORS.flatMap((color) => colorClasses(daisy, color)),
    ...validator(daisy),
    ...['input', 'textarea'].map((name) => innerPlaceholder(daisy, name)),
  ];
}
