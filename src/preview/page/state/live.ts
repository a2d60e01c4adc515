import {
  type AppUpdate,
  type Edit,
  type FamilyView,
  type KnobLocation,
  type Knobs,
  type NewFamily,
  type Refusal,
  type RoleView,
  type Status,
  sameKnob,
  type ThemeView,
  type UiColorView,
  type Update,
} from '../../protocol.js';
import { Connection } from './connection.js';
import { PaletteCopy } from './palette-copy.js';
import { editAt, isInConfig, leftAfterSave, withValue } from './unsaved.js';

/** The state that the components read, and the actions that they call to edit and save the config. */
export class Live extends PaletteCopy {
  /** Whether the page is `htmlFile`, with no server: nothing can be tuned or saved. */
  readonly frozen: boolean = false;
  status?: Status;
  /** The user's app, if the server also serves that, as Vite does. */
  app?: AppUpdate;
  edits: readonly Edit[] = [];
  refusals: readonly Refusal[] = [];
  /** Why the last fix of a role was not saved. */
  refusedFix?: Refusal;
  saving = false;
  /** Called after a save in which nothing was refused. */
  onSaved?: () => void;

  /** The edits of the save under way. The save of a fix has none. */
  private sent: readonly Edit[] = [];
  private revision?: number;
  private readonly server: Connection = new Connection({
    draft: () => ({ edits: this.edits, brand: this.chosenBrand }),
    isInVite: () => this.app !== undefined,
    onMessage: (message) => {
      if (message.type === 'saved') this.finishSave(message.refusals);
      else this.update(message);
      this.onChange();
    },
    onLost: () => {
      this.saving = false;
      this.onChange();
    },
  });

  constructor(protected readonly onChange: () => void) {
    super();
  }

  get connection(): Connection['state'] {
    return this.server.state;
  }

  /** Whether the families, the themes and the status are those of the current draft. */
  get settled(): boolean {
    return this.server.isIdle;
  }

  connect(): void {
    this.server.open();
  }

  /** The entry's values with the unsaved changes. */
  knobsOf({ entry, saved }: FamilyView): Knobs {
    const own = this.edits.filter((edit) => edit.entry === entry && edit.knob in saved);
    return { ...saved, ...Object.fromEntries(own.map(({ knob, value }) => [knob, value])) };
  }

  edit<Name extends keyof Knobs>({ entry, saved }: FamilyView, knob: Name, value: Edit<Name>['value']): void {
    this.change({ entry, knob }, value, saved[knob]);
  }

  /** A color of `ui` as text, with any unsaved change. */
  uiValue({ key, brand, saved }: UiColorView): string {
    return (editAt(this.edits, { entry: key, knob: 'ui', brand })?.value as string | undefined) ?? saved;
  }

  editUi({ key, brand, saved }: UiColorView, value: string): void {
    this.change({ entry: key, knob: 'ui', brand }, value, saved);
  }

  /** The family of that name, if it is added and not saved yet. */
  added(name: string): NewFamily | undefined {
    return editAt(this.edits, { entry: name, knob: 'add' })?.value as NewFamily | undefined;
  }

  /** Adds a family to the draft, or changes one that is there. */
  add(name: string, family: NewFamily): void {
    this.change({ entry: name, knob: 'add' }, family, undefined);
  }

  removeAdded(name: string): void {
    this.change({ entry: name, knob: 'add' }, undefined, undefined);
  }

  /** Saves the suggestion of an unmet rule, for the brand that is shown. Unsaved changes stay unsaved. */
  fixRole(theme: ThemeView, { name, hex, rule }: RoleView): void {
    const value = rule?.fixable && rule.suggestion;
    if (value) this.startSave({ entry: name, knob: 'role', theme: theme.name, brand: this.brand, value, was: hex });
  }

  dismissFix(): void {
    this.refusedFix = undefined;
    this.onChange();
  }

  chooseBrand(name: string | undefined): void {
    this.chosenBrand = name;
    this.showDraft();
  }

  discard(): void {
    if (this.saving) return;
    this.edits = [];
    this.refusals = [];
    this.showDraft();
  }

  save(): void {
    this.startSave();
  }

  private change(place: KnobLocation, value: Edit['was'], saved: Edit['was']): void {
    // While a value is being written, going back to the one before it is a change too.
    const isBeingWritten = this.saving && editAt(this.sent, place);
    this.edits = withValue(this.edits, place, value, isBeingWritten ? undefined : saved);
    this.refusals = this.refusals.filter((refusal) => !sameKnob(refusal, place));
    this.showDraft();
  }

  private showDraft(): void {
    this.server.sendDraft();
    this.onChange();
  }

  private update({ status, revision, patch, app }: Update): void {
    this.status = status;
    if (patch) this.apply(patch);
    this.app = app && { saved: this.app?.saved, ...app };
    if (!this.saving) {
      this.edits = this.edits.filter((edit) => !isInConfig(edit, this));
      // A refusal speaks of the file as it was, and its cause may have been mended.
      const isSameFile = revision === this.revision;
      this.refusals = this.refusals.filter((refusal) => isSameFile && editAt(this.edits, refusal));
      if (!isSameFile) this.refusedFix = undefined;
    }
    this.revision = revision;
    this.server.sendDraft();
  }

  private startSave(fix?: Edit<'role'>): void {
    if (this.saving || this.connection !== 'open') return;
    this.saving = true;
    this.sent = fix ? [] : this.edits;
    this.refusedFix = undefined;
    this.server.sendSave(fix);
    this.onChange();
  }

  private finishSave(refusals: readonly Refusal[]): void {
    if (this.sent.length === 0) {
      [this.refusedFix] = refusals;
    } else {
      this.edits = leftAfterSave(this.edits, this.sent, refusals);
      this.refusals = refusals;
    }
    this.saving = false;
    if (refusals.length === 0) this.onSaved?.();
  }
}
