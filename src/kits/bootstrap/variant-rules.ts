// The classes that Bootstrap has once for each variant, such as `.btn-primary` and `.text-danger`.
import { COLORED_VARIANTS, VARIANTS, type Variant } from './bootstrap-roles.js';
import { type RuleWithRoles, rule } from './rule.js';

/**
 * The color of a utility class, at the opacity that one of Bootstrap's variables asks for. Bootstrap itself does this
 * with three RGB channels, which could not hold a Display P3 color.
 */
function withOpacity(color: string, opacity: string): string {
  return `color-mix(in srgb, ${color} calc(var(${opacity}, 1) * 100%), transparent) !important`;
}

function buttonRules({ name, fill, onFill, text, outline }: Variant): RuleWithRoles[] {
  return [
    rule(`.btn-${name}`, {
      '--bs-btn-color': `$${onFill}`,
      '--bs-btn-hover-color': `$${onFill}`,
      '--bs-btn-active-color': `$${onFill}`,
      '--bs-btn-disabled-color': `$${onFill}`,
      '--bs-btn-bg': `$${fill}`,
      '--bs-btn-disabled-bg': `$${fill}`,
      '--bs-btn-border-color': `$${fill}`,
      '--bs-btn-disabled-border-color': `$${fill}`,
      '--bs-btn-hover-bg': `$${fill}-hover`,
      '--bs-btn-hover-border-color': `$${fill}-hover`,
      '--bs-btn-active-bg': `$${fill}-active`,
      '--bs-btn-active-border-color': `$${fill}-active`,
    }),
    rule(`.btn-outline-${name}`, {
      '--bs-btn-color': `$${text}`,
      '--bs-btn-disabled-color': `$${text}`,
      '--bs-btn-border-color': `$${outline}`,
      '--bs-btn-disabled-border-color': `$${outline}`,
      '--bs-btn-hover-color': `$${onFill}`,
      '--bs-btn-active-color': `$${onFill}`,
      '--bs-btn-hover-bg': `$${fill}`,
      '--bs-btn-active-bg': `$${fill}`,
      '--bs-btn-hover-border-color': `$${fill}`,
      '--bs-btn-active-border-color': `$${fill}`,
    }),
  ];
}

/** A dark table has the variant's own fill. Every other one has its soft fill, under the usual text. */
function tableRule({ name, family, fill, onFill, soft, subtleBorder }: Variant): RuleWithRoles {
  const softHover = name === 'light' ? 'surface-hover' : `${family}-soft-hover`;
  const [text, row, raisedRow, border] =
    name === 'dark' ? [onFill, fill, 'dark-hover', 'dark-active'] : ['text', soft, softHover, subtleBorder];
  return rule(`.table-${name}`, {
    '--bs-table-color': `$${text}`,
    '--bs-table-striped-color': `$${text}`,
    '--bs-table-hover-color': `$${text}`,
    '--bs-table-active-color': `$${text}`,
    '--bs-table-bg': `$${row}`,
    '--bs-table-striped-bg': `$${raisedRow}`,
    '--bs-table-hover-bg': `$${raisedRow}`,
    '--bs-table-active-bg': `$${raisedRow}`,
    '--bs-table-border-color': `$${border}`,
  });
}

function underline(color: string): Record<string, string> {
  return { 'text-decoration-color': withOpacity(color, '--bs-link-underline-opacity') };
}

function utilityRules({ name, fill, onFill, text, outline }: Variant): RuleWithRoles[] {
  const link = (color: string) => ({ color: withOpacity(color, '--bs-link-opacity'), ...underline(color) });
  const hoveredLink = text === fill ? `$${fill}-hover` : `color-mix(in srgb, $${text} 70%, $text)`;
  return [
    rule([`.bg-${name}`, `.text-bg-${name}`], {
      'background-color': withOpacity(`$${fill}`, '--bs-bg-opacity'),
      '--bs-badge-color': `$${onFill}`,
      '--bs-progress-bar-color': `$${onFill}`,
    }),
    rule(`.text-bg-${name}`, { color: `$${onFill} !important` }),
    rule(`.text-${name}`, { color: withOpacity(`$${text}`, '--bs-text-opacity') }),
    rule(`.border-${name}`, { 'border-color': withOpacity(`$${outline}`, '--bs-border-opacity') }),
    rule(`.focus-ring-${name}`, { '--bs-focus-ring-color': `$${outline}` }),
    rule(`.link-${name}`, link(`$${text}`)),
    rule([`.link-${name}:hover`, `.link-${name}:focus`], link(hoveredLink)),
  ];
}

/** Bootstrap makes a navbar's links translucent, but only the opaque text of a fill is sure to read on it. */
function navbarRule({ name, onFill }: Variant): RuleWithRoles {
  return rule([`.navbar.bg-${name}`, `.navbar.text-bg-${name}`], {
    '--bs-navbar-color': `$${onFill}`,
    '--bs-navbar-hover-color': `$${onFill}`,
    '--bs-navbar-active-color': `$${onFill}`,
    '--bs-navbar-brand-color': `$${onFill}`,
    '--bs-navbar-brand-hover-color': `$${onFill}`,
    '--bs-focus-ring-color': `$${onFill}`,
  });
}

export function variantRules(): RuleWithRoles[] {
  return [
    ...VARIANTS.flatMap((variant) => [...buttonRules(variant), tableRule(variant), ...utilityRules(variant)]),
    // These come after every link, whose underline they replace.
    ...VARIANTS.map(({ name, outline }) => rule(`.link-underline-${name}`, underline(`$${outline}`))),
    ...COLORED_VARIANTS.map(navbarRule),
  ];
}
