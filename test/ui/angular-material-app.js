// A small Angular app, which runs in the browser and compiles its template there.
import '@angular/compiler';
import { Component, inject, provideZonelessChangeDetection } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatBadgeModule } from '@angular/material/badge';
import { MatButtonModule } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatCardModule } from '@angular/material/card';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatChipsModule } from '@angular/material/chips';
import { MATERIAL_ANIMATIONS, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatExpansionModule } from '@angular/material/expansion';
import { MatInputModule } from '@angular/material/input';
import { MatListModule } from '@angular/material/list';
import { MatMenuModule } from '@angular/material/menu';
import { MatProgressBarModule } from '@angular/material/progress-bar';
import { MatRadioModule } from '@angular/material/radio';
import { MatSelectModule } from '@angular/material/select';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { MatSliderModule } from '@angular/material/slider';
import { MatSnackBar } from '@angular/material/snack-bar';
import { MatSortModule } from '@angular/material/sort';
import { MatStepperModule } from '@angular/material/stepper';
import { MatTableModule } from '@angular/material/table';
import { MatTabsModule } from '@angular/material/tabs';
import { MatToolbarModule } from '@angular/material/toolbar';
import { MatTooltipModule } from '@angular/material/tooltip';
import { bootstrapApplication } from '@angular/platform-browser';

const imports = [
  ...[ReactiveFormsModule, MatBadgeModule, MatButtonModule, MatButtonToggleModule, MatCardModule, MatCheckboxModule],
  ...[MatChipsModule, MatDatepickerModule, MatDialogModule, MatExpansionModule, MatInputModule, MatListModule],
  ...[MatMenuModule, MatProgressBarModule, MatRadioModule, MatSelectModule, MatSlideToggleModule, MatSliderModule],
  ...[MatSortModule, MatStepperModule, MatTableModule, MatTabsModule, MatToolbarModule, MatTooltipModule],
];

class Sheet {
  dialog = inject(MatDialog);
  snackBar = inject(MatSnackBar);
  missing = new FormControl('', Validators.required);
  day = new Date(2020, 1, 12);

  constructor() {
    this.missing.markAsTouched();
  }
}

const settle = () => new Promise((done) => setTimeout(done, 50));

/** Opens each overlay, and leaves a copy of it in the place of what opened it, so that all can be seen at once. */
async function keepOverlays() {
  for (const slot of document.querySelectorAll('[data-overlay]')) {
    const knownStyles = new Set(document.querySelectorAll('style'));
    const opener = slot.querySelector('.mat-mdc-select-trigger, button');
    opener.dispatchEvent(new MouseEvent(slot.dataset.overlay, { bubbles: true }));
    const shown = () => document.querySelector('.cdk-overlay-pane:has(*)');
    while (!shown()) await settle();
    await settle();
    const pane = shown();
    const copy = pane.querySelector(':scope > :not(.cdk-focus-trap-anchor)').cloneNode(true);
    // Angular takes a component's styles away when its last instance closes.
    for (const style of document.querySelectorAll('style'))
      if (!knownStyles.has(style)) style.after(style.cloneNode(true));
    pane.classList.remove('cdk-overlay-pane');
    for (const child of slot.children) child.style.display = 'none';
    slot.append(copy);
  }
  for (const overlay of document.querySelectorAll('.cdk-overlay-container, .cdk-overlay-popover')) overlay.remove();
  // The audit moves no focus while a menu seems to be open.
  for (const open of document.querySelectorAll('[aria-expanded=true]')) open.ariaExpanded = 'false';
  for (const hidden of document.querySelectorAll('app-sheet[aria-hidden]')) hidden.removeAttribute('aria-hidden');
}

window.showSheet = async (template) => {
  const providers = [
    provideZonelessChangeDetection(),
    provideNativeDateAdapter(),
    { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
  ];
  const app = await bootstrapApplication(Component({ selector: 'app-sheet', template, imports })(Sheet), { providers });
  await app.whenStable();
  await keepOverlays();
};

/** Replaces the sheet by three copies: at rest, hovered, and pressed with the focus. */
window.addStates = async () => {
  const sheet = document.querySelector('app-sheet');
  const all = (selector) => [...sheet.querySelectorAll(selector)];
  const copyWith = (...states) => {
    const copy = sheet.cloneNode(true);
    copy.dataset.state = states.join(' ');
    // Radio buttons of one name would uncheck each other.
    for (const radio of copy.querySelectorAll('[type=radio]')) radio.name += states.join('');
    sheet.before(copy);
    return copy;
  };
  for (const style of document.querySelectorAll('style')) {
    // An option never has the focus, which stays on its select.
    style.textContent = style.textContent
      .replace(/:(hover|active)(?![\w-])/g, ':is([data-state~=$1] *)')
      .replace(/:focus(?![\w-])/g, ':is([data-state~=focus] :where(:not(mat-option)))');
  }
  copyWith();
  copyWith('hover');
  for (const field of all('input, mat-select')) field.dispatchEvent(new FocusEvent('focus'));
  await settle();
  const pressed = copyWith('hover', 'active', 'focus');
  // Each control gets a ripple that has grown to cover it. Material's own styles give that its color.
  const rippled = '.mat-ripple, .mat-mdc-button-ripple, .mat-mdc-chip-ripple, .mat-mdc-list-item-interactive';
  for (const holder of pressed.querySelectorAll(rippled)) {
    holder.insertAdjacentHTML(
      'beforeend',
      '<div class="mat-ripple-element" style="inset: 0; border-radius: inherit; transform: none"></div>',
    );
  }
  sheet.style.display = 'none';
};
