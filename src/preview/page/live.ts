import {
  type BrandView,
  type Edit,
  type FamilyView,
  type Knob,
  type Knobs,
  type PageMessage,
  type Patch,
  type Refusal,
  type ServerMessage,
  type Status,
  sameKnob,
  type ThemeView,
} from '../protocol.js';

const RECONNECT_MS = 500;

type Draft = Omit<PageMessage, 'type'>;

function sameValue(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The page's copy of the palette, kept current by the server, and the changes that are not saved yet. */
export class Live {
  /** Whether the page is `htmlFile`, with no server: nothing can be tuned or saved. */
  readonly frozen: boolean = false;
  connection: 'connecting' | 'open' | 'lost' = 'connecting';
  status?: Status;
  /** A family that has not changed stays the same object, which is what spares its row a render. */
  families: readonly FamilyView[] = [];
  themes: readonly ThemeView[] = [];
  settings: Patch['settings'] = { scssFn: 'color', cssPrefix: 'color', tailwindPrefix: '', gamut: 'srgb' };
  brands: readonly BrandView[] = [];
  /** The brand that the families and themes are of. */
  brand?: string;
  /** The brand in the switch. It is ahead of `brand` until the server answers. */
  chosenBrand?: string;
  edits: readonly Edit[] = [];
  refusals: readonly Refusal[] = [];
  saving = false;
  /** Called after a save in which nothing was refused. */
  onSaved?: () => void;

  private socket?: WebSocket;
  /** What was last sent on this connection. The server draws the swatches with it. */
  private sent: Draft = { edits: [] };
  /** How many drafts and saves still wait for their answer. The server gives one for each, in order. */
  private unanswered = 0;

  constructor(private readonly onChange: () => void) {}

  connect(): void {
    const socket = new WebSocket(`ws://${location.host}/`);
    this.socket = socket;
    socket.onopen = () => {
      this.connection = 'open';
      this.sent = { edits: [] };
      this.unanswered = 0;
      this.sendDraft();
    };
    socket.onmessage = ({ data }) => {
      this.receive(JSON.parse(data));
      this.onChange();
    };
    socket.onclose = () => {
      this.connection = 'lost';
      this.saving = false;
      this.onChange();
      setTimeout(() => this.connect(), RECONNECT_MS);
    };
  }

  /** The entry's values with the unsaved changes. */
  knobsOf({ entry, saved }: FamilyView): Knobs {
    const own = this.edits.filter((edit) => edit.entry === entry && edit.knob in saved);
    return { ...saved, ...Object.fromEntries(own.map(({ knob, value }) => [knob, value])) };
  }

  edit<Name extends Knob>({ entry, saved }: FamilyView, knob: Name, value: Edit<Name>['value']): void {
    if (this.saving) return;
    const isOther = (item: Edit | Refusal): boolean => !sameKnob(item, { entry, knob });
    const was = this.edits.find((edit) => !isOther(edit))?.was ?? saved[knob];
    const undone = sameValue(value, saved[knob]);
    this.edits = [...this.edits.filter(isOther), ...(undone ? [] : [{ entry, knob, value, was }])];
    this.refusals = this.refusals.filter(isOther);
    this.sendDraft();
    this.onChange();
  }

  chooseBrand(name: string | undefined): void {
    this.chosenBrand = name;
    this.sendDraft();
    this.onChange();
  }

  discard(): void {
    if (this.saving) return;
    this.edits = [];
    this.refusals = [];
    this.sendDraft();
    this.onChange();
  }

  save(): void {
    if (this.saving || this.connection !== 'open') return;
    this.saving = true;
    this.send('save');
    this.onChange();
  }

  private get draft(): Draft {
    return { edits: this.edits, brand: this.chosenBrand };
  }

  private send(type: PageMessage['type']): void {
    this.socket?.send(JSON.stringify({ type, ...this.draft } satisfies PageMessage));
    this.sent = this.draft;
    this.unanswered++;
  }

  /**
   * Tells the server the edits and the brand, if it has others. Nothing is sent while an answer is due, so that a fast drag cannot
   * pile up work and a draft from before a save cannot arrive after it. Each answer calls this again.
   */
  private sendDraft(): void {
    if (this.connection === 'open' && this.unanswered === 0 && !sameValue(this.draft, this.sent)) this.send('draft');
  }

  private receive(message: ServerMessage): void {
    if (message.type === 'saved') {
      this.finishSave(message.refusals);
      return;
    }
    this.status = message.status;
    if (message.patch) this.apply(message.patch);
    if (message.answer) this.unanswered--;
    if (!this.saving) this.dropSavedEdits();
    this.sendDraft();
  }

  /** The file may come to have an edit's value: pasted by hand, or by a save whose answer was lost. */
  private dropSavedEdits(): void {
    const isSaved = ({ entry, knob, value }: Edit): boolean =>
      this.families.some((family) => family.entry === entry && sameValue(family.saved[knob], value));
    this.edits = this.edits.filter((edit) => !isSaved(edit));
    this.refusals = this.refusals.filter((refusal) => this.edits.some((edit) => sameKnob(edit, refusal)));
  }

  protected apply({ names, families, themes, settings, brand, brands }: Patch): void {
    const byName = new Map([...this.families, ...families].map((family) => [family.name, family]));
    this.families = names ? names.flatMap((name) => byName.get(name) ?? []) : [...byName.values()];
    this.themes = themes;
    this.settings = settings;
    this.brand = brand;
    this.brands = brands;
    if (!brands.some(({ name }) => name === this.chosenBrand)) this.chosenBrand = undefined;
  }

  /** What was refused stays a draft. The user has now been told of any newer value, so the next save may replace it. */
  private finishSave(refusals: readonly Refusal[]): void {
    this.edits = this.edits.flatMap((edit) => {
      const refusal = refusals.find((item) => sameKnob(item, edit));
      return refusal ? { ...edit, was: refusal.now ?? edit.was } : [];
    });
    this.refusals = refusals;
    this.saving = false;
    if (refusals.length === 0) this.onSaved?.();
  }
}
