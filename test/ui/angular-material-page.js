// Sheets of Angular Material's real components.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile } from '../support/sass.js';

/** A folder with another version of Angular and Angular Material may stand in for ours. */
const ROOT = process.env.ANGULAR_PROJECT ?? fileURLToPath(new URL('../..', import.meta.url));
export const PACKAGES = join(ROOT, 'node_modules');

const each = (items, write) => items.map(write).join('');
const row = (...parts) => `<div class="row">${parts.join('')}</div>`;
const buttons = (...looks) =>
  each(looks, (look) => `<button matButton="${look}">${look[0].toUpperCase()}${look.slice(1)}</button>`);
const field = (look, label, control) =>
  `<mat-form-field appearance="${look}" subscriptSizing="dynamic"><mat-label>${label}</mat-label>${control}</mat-form-field>`;
const select = `<mat-select value="a"><mat-option value="a">Monthly</mat-option><mat-option>Yearly</mat-option></mat-select>`;
const INVALID = '<input matInput placeholder="you@work" [formControl]="missing"><mat-error>Required</mat-error>';
const fields = (look) =>
  row(
    field(look, 'Name', '<input matInput value="Ada"><mat-hint>As on your card</mat-hint>'),
    field(look, 'Email', INVALID),
    field(look, 'Billing', select),
  );

const BUTTONS = row(
  buttons('filled', 'tonal', 'elevated', 'outlined', 'text'),
  '<button matMiniFab matBadge="3">Add</button>',
);
const CHECKS = row(
  '<mat-checkbox checked>Paid</mat-checkbox><mat-checkbox>Sent</mat-checkbox>',
  '<mat-radio-button checked>Card</mat-radio-button><mat-slide-toggle checked>On</mat-slide-toggle>',
  '<mat-slide-toggle>Off</mat-slide-toggle><mat-slider><input matSliderThumb value="60"></mat-slider>',
);
const CHIP_LIST =
  '<mat-chip-listbox><mat-chip-option selected>Open</mat-chip-option><mat-chip-option>Late</mat-chip-option></mat-chip-listbox>';
const CHIPS = row(
  CHIP_LIST,
  `<mat-button-toggle-group value="a"><mat-button-toggle value="a">Week</mat-button-toggle>
    <mat-button-toggle>Year</mat-button-toggle></mat-button-toggle-group><button matIconButton>Go</button>`,
);
const TABS = '<mat-tab-group><mat-tab label="Invoices" /><mat-tab label="Clients" /></mat-tab-group>';
const TWO_LINES =
  '<a mat-list-item href="#"><span matListItemTitle>Drafts</span><span matListItemLine>Two are new</span></a>';
const LIST = `<mat-nav-list><a mat-list-item href="#" activated><span matListItemTitle>Inbox</span></a>${TWO_LINES}</mat-nav-list>`;
const TABLE = `<table mat-table matSort [dataSource]="['Northwind']"><ng-container matColumnDef="a">
  <th mat-header-cell *matHeaderCellDef mat-sort-header>Client</th><td mat-cell *matCellDef="let name">{{ name }}</td></ng-container>
  <tr mat-header-row *matHeaderRowDef="['a']"></tr><tr mat-row *matRowDef="let name; columns: ['a']"></tr></table>`;
const PANEL = `<mat-expansion-panel><mat-expansion-panel-header><mat-panel-title>Tax</mat-panel-title>
  <mat-panel-description>Included</mat-panel-description></mat-expansion-panel-header></mat-expansion-panel>`;
const STEPS = '<mat-stepper><mat-step label="Cart" /><mat-step label="Pay" optional /></mat-stepper>';

const card = (look, content) =>
  `<mat-card appearance="${look}"><mat-card-content>${content}</mat-card-content></mat-card>`;
const overlay = (opener, event = 'click') => `<div data-overlay="${event}">${opener}</div>`;
const MENU = overlay(`<button [matMenuTriggerFor]="menu"></button>
  <mat-menu #menu><button mat-menu-item>Rename</button><button mat-menu-item>Archive</button></mat-menu>`);
const SNACKBAR = overlay(`<button (click)="snackBar.open('Invoice sent', 'Undo')"></button>`);
const TOOLTIP = overlay('<button #tip="matTooltip" matTooltip="Copy link" (click)="tip.show()"></button>');
const DIALOG =
  overlay(`<button (click)="dialog.open(question)"></button><ng-template #question><h2 mat-dialog-title>Discard?</h2>
  <mat-dialog-content>The draft will be lost.</mat-dialog-content><mat-dialog-actions>${buttons('text', 'filled')}</mat-dialog-actions></ng-template>`);

/** An app's own alerts. Angular Material has no such component. */
const ALERTS = each(
  ['primary', 'secondary', 'tertiary', 'error'],
  (name) =>
    `<p style="background: var(--mat-sys-${name}-container); color: var(--mat-sys-on-${name}-container)">${name}</p>`,
);

/** For the picture in the docs. */
export const SCREEN = [
  ...[BUTTONS, fields('outline'), CHECKS, CHIPS],
  row(card('filled', field('outline', 'Note', '<input matInput>')), LIST),
].join('');

export const EVERY_COMPONENT = [
  `<mat-toolbar>Billing${buttons('text')}</mat-toolbar>`,
  ...[BUTTONS, fields('fill'), CHECKS, CHIPS, TABS, row(LIST, TABLE, PANEL), STEPS, row(ALERTS)],
  // The filled card is the furthest from the page of all that may lie behind a component.
  card('filled', BUTTONS + fields('outline') + CHIPS + row(TABS, LIST)),
  row(MENU, overlay(select), TOOLTIP, card('raised', buttons('text'))),
  row(SNACKBAR),
  row(DIALOG, '<mat-calendar [startAt]="day" [selected]="day" />'),
].join('');

/** One for each way to draw a border or a focus. */
export const CONTROLS =
  card('filled', BUTTONS + fields('outline') + CHECKS + CHIPS + row(TABS, LIST)) +
  fields('fill') +
  row(TABLE, PANEL, MENU) +
  row(SNACKBAR);

/** The pairs with the least contrast to spare. These two sheets are small, so that many brands can be measured. */
export const HARDEST_TEXTS =
  card('filled', BUTTONS + row(CHIP_LIST, `<mat-nav-list>${TWO_LINES}</mat-nav-list>`)) +
  row(field('fill', 'Name', '<input matInput>'), field('fill', 'Email', INVALID), SNACKBAR);
export const HARDEST_CONTROLS = card(
  'filled',
  row(buttons('filled'), '<button matMiniFab>Add</button>', field('outline', 'Name', '<input matInput>'), CHIP_LIST),
);

const LAYOUT = `body { margin: 0; display: flex; flex-wrap: wrap; align-items: start }
  app-sheet { display: grid; grid-template-columns: 100%; gap: 10px; width: 580px; padding: 10px; font: var(--mat-sys-body-medium);
    background: var(--mat-sys-surface); color: var(--mat-sys-on-surface) }
  .row { display: flex; gap: 10px; align-items: start; margin: 4px 0 } .row > * { min-width: 0 } .row p { margin: 0; padding: 10px }
  .row .mat-mdc-snack-bar-container .mat-mdc-snackbar-surface { min-width: 200px }
  .row > mat-form-field { flex: 1 } .row > button { flex: none } .row:has(> mat-checkbox) { align-items: center }
  .row > :is(mat-nav-list, mat-tab-group, table, mat-expansion-panel) { flex: 1; min-width: 0 } .row > mat-calendar { width: 230px }
  mat-card .row { margin: 8px 0 }`;

/** The stylesheet that `ng add` writes, with `scss` as the module `pl`. Without that, it is the stock theme. */
export function stylesWith(scss, { on = 'html', rules = '' } = {}) {
  const source = `@use '@angular/material' as mat;
    ${scss ? '@include pl.properties;' : ''}
    ${on} { @include mat.theme((color: mat.$azure-palette, typography: sans-serif)); }
    ${rules}`;
  const ours = {
    canonicalize: (url) => (url === 'palette' ? new URL('memory:palette') : null),
    load: () => ({ contents: scss ?? '', syntax: 'scss' }),
  };
  return compile('', source, { importers: [ours], loadPaths: [PACKAGES], quietDeps: true });
}

export const prebuilt = (name) => readFileSync(join(PACKAGES, `@angular/material/prebuilt-themes/${name}.css`), 'utf8');

let script;

export async function showSheet(page, css, template) {
  const contents = readFileSync(new URL('angular-material-app.js', import.meta.url), 'utf8');
  script ??= build({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false, logLevel: 'error' });
  await page.setContent(`<!doctype html><style>${css}</style><style>${LAYOUT}</style><app-sheet></app-sheet>`);
  await page.addScriptTag({ content: (await script).outputFiles[0].text });
  await page.evaluate((text) => window.showSheet(text), template);
}
