// The components that Bootstrap has once for each variant, such as `.btn-primary` and `.table-danger`.

import { COLORED_VARIANTS, VARIANTS, type Variant } from './bootstrap-roles.js';
import { navbarColors } from './fill-rules.js';
import { type RuleWithRoles, rule } from './rule.js';

function buttonRule({ name, fill, onFill }: Variant): RuleWithRoles {
  return rule(`.btn-${name}`, {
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
  });
}

function outlineButtonRule({ name, fill, onFill, text, outline }: Variant): RuleWithRoles {
  return rule(`.btn-outline-${name}`, {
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
  });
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

/** Bootstrap makes a navbar's links translucent, but only the opaque text of a fill is sure to read on it. */
function navbarRule({ name, onFill }: Variant): RuleWithRoles {
  const text = `$${onFill}`;
  return rule([`.navbar.bg-${name}`, `.navbar.text-bg-${name}`], {
    ...navbarColors(text, text, text),
    '--bs-focus-ring-color': text,
  });
}

/** In Bootstrap's order. */
export function variantRules(): RuleWithRoles[] {
  return [
    ...VARIANTS.map(buttonRule),
    ...VARIANTS.map(outlineButtonRule),
    ...VARIANTS.map(tableRule),
    ...COLORED_VARIANTS.map(navbarRule),
  ];
}
