// Buttons. A color's class says which text and line it has, and a variant's class paints them.
import type { CssRule } from '../../emit/css-rules.js';
import { type ClassWriter, CURRENT, type Nested } from './class-writer.js';
import { COLORS, type ColorName } from './daisyui-roles.js';

/** These make a button look pressed in the later releases of daisyUI 5. With the kit, they do in all. */
const ARIA_PRESSED = `[aria-pressed="true"], [aria-checked="true"], ${CURRENT}`;

const disabled = (daisy: ClassWriter): string =>
  `:disabled, [disabled], [aria-disabled="true"], ${daisy.having('btn-disabled')}`;

/** daisyUI darkens a hovered or pressed fill, on which dark text may no longer read. `button` selects the buttons. */
function states(daisy: ClassWriter, color: ColorName, button: string): Nested[] {
  const filled = `${button}:not(${disabled(daisy)}, ${daisy.having('btn-link')})`;
  const fill = `${daisy.variable('btn-bg')}: ${daisy.role(`${color}-hover`)};`;
  const text = `${daisy.variable('btn-fg')}: ${daisy.role(`${color}-content`)};`;
  return [
    [['@media (hover: hover)', `${filled}:hover`], fill],
    [`${filled}:is(:active, ${daisy.having('btn-active')})`, fill],
    [`${filled}:is(${ARIA_PRESSED})`, fill, text],
  ];
}

function colorClass(daisy: ClassWriter, color: ColorName): CssRule[] {
  const line = daisy.role(`${color}-line`);
  const variables = [
    `${daisy.variable('btn-rest-fg')}: ${daisy.role(`${color}-on-base`)};`,
    `--_btn-line: ${line};`,
    // A soft neutral button would be pale in a dark theme too, under its pale text.
    ...(color === 'neutral' ? [`${daisy.variable('btn-soft-bg')}: initial;`] : []),
  ];
  return [
    daisy.add(`btn-${color}`, ['&', ...variables], ...states(daisy, color, '&')),
    daisy.add(`btn-${color}`, ['&', `outline-color: ${line};`]),
  ];
}

/** A checked `<input class="btn">` with no color of its own is a primary button. */
function checkedInput(daisy: ClassWriter): CssRule[] {
  const colored = daisy.having(...COLORS.map((color) => `btn-${color}`));
  const checked = `&:where(:checked:not(${colored}, [class$="filter"] *, [class*="filter "] *))`;
  return [
    daisy.add('btn', ...states(daisy, 'primary', checked)),
    daisy.add('btn', [checked, `outline-color: ${daisy.role('primary-line')};`]),
  ];
}

/** While a variant has no fill. On a touch screen, that is also while it is hovered. */
function atRest(daisy: ClassWriter, declaration: string): Nested[] {
  const filled = `:active, :focus-visible, :checked, ${daisy.having('btn-active')}, ${ARIA_PRESSED}, ${disabled(daisy)}`;
  return [
    [`&:where(:not(:hover, ${filled}))`, declaration],
    [['@media (hover: none)', `&:where(:not(${filled}))`], declaration],
  ];
}

export function buttonClasses(daisy: ClassWriter): CssRule[] {
  const [text, color, usual] = ['btn-rest-fg', 'btn-color', 'btn-fg'].map((name) => daisy.variable(name));
  const textOr = (fallback: string): string => `color: var(${text}, var(${color}, ${fallback}));`;
  const border = `border-color: var(--_btn-line, var(${daisy.variable('btn-border')}));`;
  return [
    ...COLORS.flatMap((name) => colorClass(daisy, name)),
    ...checkedInput(daisy),
    // A label has a white shadow, which takes a fifth of the contrast from the edge of pale text.
    { ...daisy.add('btn'), declarations: ['--tw-sort: color;', 'text-shadow: none;'] },
    ...['btn-outline', 'btn-dash', 'btn-soft', 'btn-ghost'].map((name) =>
      daisy.add(name, ...atRest(daisy, textOr(`var(${usual})`))),
    ),
    ...['btn-outline', 'btn-dash'].map((name) => daisy.add(name, ...atRest(daisy, border))),
    daisy.add('btn-link', [`&:where(:not(${disabled(daisy)}))`, textOr(daisy.role('primary-on-base'))]),
  ];
}
