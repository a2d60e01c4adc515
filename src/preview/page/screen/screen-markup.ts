// A realistic screen in the roles of `ui`, as static markup. Each part names its roles in attributes: `data-bg` for its
// fill, `data-fg` for its text, `data-line` for its border and `data-ring` for a focus ring. It is a picture, so
// nothing in it is a control.

interface Roles {
  readonly bg?: string;
  readonly fg?: string;
  readonly line?: string;
  readonly ring?: string;
}

function part(name: string, roles: Roles, ...content: string[]): string {
  const attributes = Object.entries(roles).map(([kind, role]) => ` data-${kind}="${role}"`);
  return `<div class="${name}"${attributes.join('')}>${content.join('')}</div>`;
}

const box = (name: string, ...content: string[]): string => part(name, {}, ...content);
const hint = (text: string): string => part('s-hint', { fg: 'text-muted' }, text);
const card = (name: string, ...content: string[]): string =>
  part(`s-card ${name}`, { bg: 'surface', line: 'border' }, ...content);
const solid = (family: string, text: string, state = ''): string =>
  part('s-button', { bg: `${family}-solid${state}`, fg: `on-${family}` }, text);
const badge = (family: string, text: string): string =>
  part('s-badge', { bg: `${family}-soft`, fg: `${family}-text` }, text);

const NAVIGATION = part(
  's-nav',
  { bg: 'surface', line: 'border' },
  box('s-logo', part('s-mark', { bg: 'brand-solid', fg: 'on-brand' }, 'L'), box('s-name', 'Ledger')),
  part('s-tab', { bg: 'brand-soft', fg: 'brand-text' }, 'Overview'),
  part('s-tab', { bg: 'surface-hover', fg: 'text' }, 'Invoices'),
  part('s-tab s-wide', { fg: 'text-muted' }, 'Customers'),
  part('s-tab s-wide', { fg: 'text-muted' }, 'Settings'),
  box('s-space'),
  solid('brand', 'New invoice'),
);

function alert(family: string, title: string, text: string): string {
  return part(
    's-alert',
    { bg: `${family}-soft`, line: `${family}-border` },
    part('s-strong', { fg: `${family}-text` }, title),
    part('', { fg: 'text' }, text),
  );
}

const ALERTS = box(
  's-alerts',
  alert('success', 'Paid', 'Invoice 1042 is settled.'),
  alert('warning', 'Due soon', 'Two invoices are due today.'),
  alert('danger', 'Declined', 'A card payment failed.'),
  alert('info', 'New', 'Exports now include tax.'),
);

const SERIES = ['Plans', 'Seats', 'Usage', 'Support', 'Training', 'Other'];

const MONTHS = {
  Apr: [52, 38, 30, 24, 18, 14],
  May: [64, 42, 40, 22, 28, 16],
  Jun: [78, 55, 44, 34, 26, 22],
  Jul: [96, 66, 58, 40, 36, 26],
};

const CHART = card(
  's-chart',
  box(
    's-head',
    box('s-title', 'Revenue'),
    badge('success', '+12.4%'),
    box('s-space'),
    part('s-link', { fg: 'link' }, 'View report'),
  ),
  box(
    's-plot',
    ...Object.entries(MONTHS).map(([month, values]) => {
      const bars = values.map(
        (value, index) => `<div class="s-bar" data-bg="chart-${index + 1}" data-height="${value}"></div>`,
      );
      return box('s-month', part('s-bars', { line: 'border' }, ...bars), hint(month));
    }),
  ),
  box(
    's-legend',
    ...SERIES.map((name, index) => box('s-key', part('s-dot', { bg: `chart-${index + 1}` }), hint(name))),
  ),
);

const field = (label: string, roles: Roles, text: string, ...after: string[]): string =>
  box(
    's-field',
    box('s-strong', label),
    part('s-input', { bg: 'surface', line: 'border-strong', fg: 'text', ...roles }, text),
    ...after,
  );

const FORM = card(
  's-form',
  box('s-title', 'Send an invoice'),
  field('Customer', { line: 'focus', ring: 'focus' }, 'Harbor Books'),
  field(
    'Email',
    { line: 'danger-border' },
    'billing@example',
    part('s-hint', { fg: 'danger-text' }, 'Enter a full address.'),
  ),
  field('Note', { fg: 'text-muted' }, 'Optional'),
  box('s-row', part('s-check', { bg: 'brand-solid', fg: 'on-brand', line: 'brand-border' }, '✓'), 'Send me a copy'),
);

function row(bg: string, number: string, customer: string, status: string, amount: string): string {
  return part(
    's-line',
    { bg, line: 'border' },
    part('s-link', { fg: 'link' }, number),
    part('', { fg: 'text' }, customer),
    box('', status),
    part('', { fg: 'text' }, amount),
  );
}

const TABLE = card(
  's-table',
  part('s-line', { bg: 'surface-muted' }, ...['Invoice', 'Customer', 'Status', 'Amount'].map(hint)),
  row('surface', '1042', 'Harbor Books', badge('success', 'Paid'), '$1,240'),
  row('surface-hover', '1043', 'Fern Studio', badge('warning', 'Due'), '$860'),
  row('surface', '1044', 'Mill Street Café', badge('danger', 'Late'), '$415'),
  row('brand-soft', '1045', 'Atlas Cycles', badge('neutral', 'Draft'), '$2,090'),
);

const states = (family: string, text: string): string[] =>
  ['', '-hover', '-active'].map((state) => solid(family, text, state));

const BUTTONS = card(
  's-buttons',
  ...['Rest', 'Hovered', 'Pressed'].map(hint),
  ...states('brand', 'Save'),
  ...states('danger', 'Delete'),
  part('s-button', { bg: 'surface', fg: 'brand-text', line: 'brand-border' }, 'Preview'),
  part('s-button', { bg: 'brand-soft', fg: 'brand-text', line: 'brand-border' }, 'Preview'),
  part('s-button', { bg: 'brand-soft-hover', fg: 'brand-text', line: 'brand-border' }, 'Preview'),
  box('s-others', solid('neutral', 'Close'), solid('success', 'Pay'), solid('warning', 'Hold'), solid('info', 'Help')),
);

export const SCREEN = part(
  'screen',
  { bg: 'page', fg: 'text' },
  NAVIGATION,
  box('s-body', ALERTS, CHART, FORM, TABLE, BUTTONS),
);
