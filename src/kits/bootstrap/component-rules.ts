// What Bootstrap's components hold as literal colors, restated. In a declaration, `$name` is a role.
import type { CssRule } from '../../emit/css-rules.js';
import { COLORED, VARIANTS, type Variant } from './bootstrap-roles.js';

/** A list of selectors, and then the declarations. */
type Row = readonly [string, ...string[]];

/** Several of a component's variables: `set('btn-%color', ',hover-', …)` is `--bs-btn-color` and `--bs-btn-hover-color`. */
function set(pattern: string, parts: string, value: string): string[] {
  return parts.split(',').map((part) => `--bs-${pattern.replace('%', part)}: ${value}`);
}

/** A utility's color. It takes Bootstrap's opacity without a triplet, which could not hold Display P3. */
function faded(property: string, color: string, opacity: string): string {
  return `${property}: color-mix(in srgb, ${color} calc(var(--bs-${opacity}-opacity, 1) * 100%), transparent) !important`;
}

/** The gap keeps it apart from a fill of its own color. */
const RING = '0 0 0 2px var(--bs-body-bg), 0 0 0 4px var(--bs-focus-ring-color)';
const FIELD = ':is(.form-control, .form-select, .form-check-input)';
const CHECK = '.form-check-input';

const COMMON: readonly Row[] = [
  [`.card,.modal,.dropdown-menu,.list-group,.accordion,.pagination,${FIELD}`, '--bs-body-bg: $surface'],
  [`${FIELD},.input-group-text`, '--bs-border-color: $border-strong'],
  [`${FIELD}:focus`, 'border-color: $focus'],
  // Repeated, to weigh as much as the faint rings of validation.
  [`${FIELD}:focus:focus:focus`, 'box-shadow: 0 0 0 2px var(--bs-focus-ring-color)'],
  [`${CHECK}:focus:focus:focus,.nav-link:focus-visible`, `box-shadow: ${RING}`],
  [`${FIELD}.is-valid,.was-validated ${FIELD}:valid`, '--bs-focus-ring-color: $success-border'],
  [`${FIELD}.is-invalid,.was-validated ${FIELD}:invalid`, '--bs-focus-ring-color: $danger-border'],
  ['.valid-tooltip', 'color: $on-success'],
  ['.invalid-tooltip', 'color: $on-danger'],
  ['.form-select.form-select', '--bs-form-select-bg-img: var(--_bs-arrow)'],
  // A validated box keeps the fill that its mark is drawn for. Its border and its label show the state.
  [CHECK, ...set('form-%valid-color', ',in', '$primary')],
  [
    `${CHECK}:checked,${CHECK}[type="checkbox"]:indeterminate`,
    'background-color: $primary',
    'border-color: var(--bs-focus-ring-color)',
  ],
  [`${CHECK}[type="checkbox"]:checked`, '--bs-form-check-bg-image: var(--_bs-check)'],
  [`${CHECK}[type="radio"]:checked`, '--bs-form-check-bg-image: var(--_bs-dot)'],
  [`${CHECK}[type="checkbox"]:indeterminate`, '--bs-form-check-bg-image: var(--_bs-dash)'],
  [`.form-switch ${CHECK}:not(:checked)`, 'background-image: var(--_bs-off)'],
  [`.form-switch ${CHECK}:checked`, '--bs-form-switch-bg: var(--_bs-on)'],
  // A browser drops a list that has another's pseudo-element.
  ...['::-webkit-slider-thumb', '::-moz-range-thumb'].flatMap((thumb): Row[] => [
    [`.form-range${thumb}`, 'background-color: $brand-border'],
    [`.form-range${thumb}:active`, 'background-color: $link-hover'],
    [`.form-range:focus${thumb}`, `box-shadow: ${RING}`],
  ]),
  [
    '.btn,.btn-close,.accordion,.pagination',
    ...set('%-shadow', 'btn-focus-box,btn-close-focus,accordion-btn-focus-box,pagination-focus-box', RING),
  ],
  // In a light theme its fill is too near the page to show a shape.
  ['.btn.btn-light', '--bs-btn-border-color: $border'],
  ['.btn-link', '--bs-btn-disabled-color: $text-muted'],
  ['.dropdown-menu:where(:not(.dropdown-menu-dark))', '--bs-dropdown-header-color: $text-muted'],
  ['.blockquote-footer', 'color: $text-muted'],
  ['.navbar:not(.navbar-dark)', '--bs-navbar-color: $text-muted'],
  ...['dropdown-menu dropdown-link', 'nav-pills nav-pills-link', 'pagination pagination', 'list-group list-group'].map(
    (pair): Row => {
      const [name, stem] = pair.split(' ');
      return [
        `.${name}`,
        `--bs-${stem}-active-color: $on-primary`,
        ...set(`${stem}-active-%`, name === stem ? 'bg,border-color' : 'bg', '$primary'),
      ];
    },
  ),
  ['.progress,.progress-stacked', '--bs-progress-bar-color: $on-primary', '--bs-progress-bar-bg: $primary'],
  ['.table', '--bs-table-striped-bg: $surface-muted', ...set('table-%-bg', 'hover,active', '$surface-hover')],
  // As masks, these icons take the color of their text.
  ...[
    ['.accordion-button::after', 'accordion-btn-icon'],
    ['.navbar-toggler-icon', 'navbar-toggler-icon-bg'],
  ].map(
    ([selector, icon]): Row => [
      selector as string,
      'background: currentcolor !important',
      `mask: var(--bs-${icon}) center no-repeat`,
      'mask-size: contain',
    ],
  ),
];

function rowsOf({ name, family, fill, on, soft, ink, line, edge }: Variant): Row[] {
  const [text, rest, raised] =
    name === 'dark'
      ? [on, fill, 'dark-hover']
      : ['text', soft, name === 'light' ? 'surface-hover' : `${family}-soft-hover`];
  const button = (states: string, role: string): string[] =>
    ['bg', 'border-color'].flatMap((part) => set(`btn-%${part}`, states, `$${role}`));
  const link = (color: string): string[] => [
    faded('color', color, 'link'),
    faded('text-decoration-color', color, 'link-underline'),
  ];
  return [
    [
      `.btn-${name}`,
      ...set('btn-%color', ',hover-,active-,disabled-', `$${on}`),
      ...button(',disabled-', fill),
      ...button('hover-', `${fill}-hover`),
      ...button('active-', `${fill}-active`),
    ],
    [
      `.btn-outline-${name}`,
      ...set('btn-%color', ',disabled-', `$${ink}`),
      ...set('btn-%border-color', ',disabled-', `$${line}`),
      ...set('btn-%color', 'hover-,active-', `$${on}`),
      ...button('hover-,active-', fill),
    ],
    [
      `.table-${name}`,
      ...set('table-%color', ',striped-,hover-,active-', `$${text}`),
      `--bs-table-bg: $${rest}`,
      ...set('table-%bg', 'striped-,hover-,active-', `$${raised}`),
      `--bs-table-border-color: $${name === 'dark' ? 'dark-active' : edge}`,
    ],
    [
      `.bg-${name},.text-bg-${name}`,
      faded('background-color', `$${fill}`, 'bg'),
      ...set('%-color', 'badge,progress-bar', `$${on}`),
    ],
    [`.text-bg-${name}`, `color: $${on} !important`],
    [`.text-${name}`, faded('color', `$${ink}`, 'text')],
    [`.border-${name}`, faded('border-color', `$${line}`, 'border')],
    [`.focus-ring-${name}`, `--bs-focus-ring-color: $${line}`],
    [`.link-${name}`, ...link(`$${ink}`)],
    [
      `.link-${name}:hover,.link-${name}:focus`,
      ...link(ink === fill ? `$${fill}-hover` : `color-mix(in srgb, $${ink} 70%, $text)`),
    ],
  ];
}

export function componentRules(variableOf: (role: string) => string): CssRule[] {
  const rows: Row[] = [
    ...COMMON,
    ...VARIANTS.flatMap(rowsOf),
    // After every link, whose underline they replace.
    ...VARIANTS.map(
      ({ name, line }): Row => [
        `.link-underline-${name}`,
        faded('text-decoration-color', `$${line}`, 'link-underline'),
      ],
    ),
    // Only the full color of its text is sure to read on a fill.
    ...COLORED.map(
      ({ name, on }): Row => [
        `.navbar.bg-${name},.navbar.text-bg-${name}`,
        ...set('navbar-%color', ',hover-,active-,brand-,brand-hover-', `$${on}`),
        `--bs-focus-ring-color: $${on}`,
      ],
    ),
  ];
  return rows.map(([selectors, ...declarations]) => ({
    // A comma inside brackets has a space after it.
    selectors: selectors.split(/,(?! )/),
    declarations: declarations.map((line) => `${line.replace(/\$([\w-]+)/g, (_, role) => variableOf(role))};`),
  }));
}
