import {
  type AppUpdate,
  type BrandView,
  type Edit,
  type FamilyView,
  type Knobs,
  type NewFamily,
  type PageMessage,
  type Patch,
  type Place,
  type Refusal,
  type RoleView,
  type ServerMessage,
  type Status,
  sameKnob,
  type ThemeView,
  type UiColorView,
  type UiView,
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
  settings: Patch['settings'] = {
    scssFn: 'color',
    tailwindPrefix: '',
    gamut: 'srgb',
    variables: { prefix: 'color', isAscii: false },
  };
  ui?: UiView;
  brands: readonly BrandView[] = [];
  /** The brand that the families and themes are of. */
  brand?: string;
  /** The brand in the switch. It is ahead of `brand` until the server answers. */
  chosenBrand?: string;
  /** The user's app, if the server also serves that, as Vite does. */
  app?: AppUpdate;
  edits: readonly Edit[] = [];
  refusals: readonly Refusal[] = [];
  /** Why the last fix of a role was not saved. */
  refusedFix?: Refusal;
  saving = false;
  /** Called after a save in which nothing was refused. */
  onSaved?: () => void;

  private socket?: WebSocket;
  /** What was last sent on this connection. The server draws the swatches with it. */
  private sent: Draft = { edits: [] };
  /** How many drafts and saves still wait for their answer. The server gives one for each, in order. */
  private unanswered = 0;
  /** Whether the save under way is that of a fix. */
  private fixing = false;

  constructor(private readonly onChange: () => void) {}

  connect(): void {
    const socket = new WebSocket(new URL('.', document.baseURI).href.replace('http', 'ws'));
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
      setTimeout(() => this.reconnect(), RECONNECT_MS);
    };
  }

  private async reconnect(): Promise<void> {
    // Vite in middleware mode learns only from a request which server's websockets it must listen for.
    if (this.app) await fetch('.', { method: 'HEAD' }).catch(() => {});
    this.connect();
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
    return (this.editAt({ entry: key, knob: 'ui', brand })?.value as string | undefined) ?? saved;
  }

  editUi({ key, brand, saved }: UiColorView, value: string): void {
    this.change({ entry: key, knob: 'ui', brand }, value, saved);
  }

  /** The family of that name, if it is added and not saved yet. */
  added(name: string): NewFamily | undefined {
    return this.editAt({ entry: name, knob: 'add' })?.value as NewFamily | undefined;
  }

  /** Adds a family to the draft, or changes one that is there. Without `family`, takes it out again. */
  add(name: string, family?: NewFamily): void {
    this.change({ entry: name, knob: 'add' }, family, undefined);
  }

  /** Whether the families, the themes and the status are those of the current draft. */
  get settled(): boolean {
    return this.connection === 'open' && this.unanswered === 0;
  }

  /** Saves the suggestion of an unmet rule, for the brand that is shown. Unsaved changes stay unsaved. */
  fixRole(theme: string | ThemeView, role: string | RoleView): void {
    const [themeName, entry] = [theme, role].map((one) => (typeof one === 'string' ? one : one.name)) as [
      string,
      string,
    ];
    const found = this.themes.find(({ name }) => name === themeName)?.roles.find(({ name }) => name === entry);
    const value = found?.rule?.fixable && found.rule.suggestion;
    if (value) this.startSave({ entry, knob: 'role', theme: themeName, brand: this.brand, value, was: found.hex });
  }

  dismissFix(): void {
    this.refusedFix = undefined;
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
    this.startSave();
  }

  private startSave(fix?: Edit<'role'>): void {
    if (this.saving || this.connection !== 'open') return;
    this.saving = true;
    this.fixing = fix !== undefined;
    this.refusedFix = undefined;
    this.send('save', fix);
    this.onChange();
  }

  private editAt(place: Place): Edit | undefined {
    return this.edits.find((edit) => sameKnob(edit, place));
  }

  private change(place: Place, value: Edit['was'], saved: Edit['was']): void {
    if (this.saving) return;
    const isOther = (item: Place): boolean => !sameKnob(item, place);
    const was = this.editAt(place)?.was ?? saved;
    const undone = value === undefined || sameValue(value, saved);
    // An edit keeps its place, or added families would change their order.
    const edits = this.editAt(place) ? this.edits : [...this.edits, place];
    this.edits = edits.flatMap((edit) => {
      if (isOther(edit)) return edit as Edit;
      return undone ? [] : { ...place, value, was };
    });
    this.refusals = this.refusals.filter(isOther);
    this.sendDraft();
    this.onChange();
  }

  private get draft(): Draft {
    return { edits: this.edits, brand: this.chosenBrand };
  }

  private send(type: PageMessage['type'], fix?: Edit<'role'>): void {
    this.socket?.send(JSON.stringify({ type, ...this.draft, fix } satisfies PageMessage));
    this.sent = this.draft;
    this.unanswered++;
  }

  /**
   * Tells the server the edits and the brand, if it has others. Nothing is sent while an answer is due, so that a fast
   * drag cannot pile up work and a draft from before a save cannot arrive after it. Each answer calls this again.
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
    this.app = message.app && { saved: this.app?.saved, ...message.app };
    if (message.answer) this.unanswered--;
    if (!this.saving) this.dropSavedEdits();
    this.sendDraft();
  }

  /** The file may come to have an edit's value: pasted by hand, or by a save whose answer was lost. */
  private dropSavedEdits(): void {
    const isSaved = ({ entry, knob, brand, value }: Edit): boolean => {
      if (knob === 'ui')
        return !!this.ui?.colors.some((one) => one.key === entry && one.brand === brand && one.saved === value);
      const family = this.families.find((one) => one.entry === entry);
      if (knob !== 'add') return sameValue(family?.saved[knob as keyof Knobs], value);
      const { color, kind } = value as NewFamily;
      return family?.saved.base === color && family.kind === kind;
    };
    this.edits = this.edits.filter((edit) => !isSaved(edit));
    this.refusals = this.refusals.filter((refusal) => this.edits.some((edit) => sameKnob(edit, refusal)));
  }

  protected apply({ names, families, themes, settings, ui, brand, brands }: Patch): void {
    const byName = new Map([...this.families, ...families].map((family) => [family.name, family]));
    this.families = names ? names.flatMap((name) => byName.get(name) ?? []) : [...byName.values()];
    this.themes = themes;
    this.settings = settings;
    this.ui = ui;
    this.brand = brand;
    this.brands = brands;
    if (!brands.some(({ name }) => name === this.chosenBrand)) this.chosenBrand = undefined;
  }

  /** What was refused stays a draft. The user has now been told of any newer value, so the next save may replace it. */
  private finishSave(refusals: readonly Refusal[]): void {
    if (this.fixing) {
      [this.refusedFix] = refusals;
    } else {
      this.edits = this.edits.flatMap((edit) => {
        const refusal = refusals.find((item) => sameKnob(item, edit));
        return refusal ? { ...edit, was: refusal.now ?? edit.was } : [];
      });
      this.refusals = refusals;
    }
    this.saving = false;
    if (refusals.length === 0) this.onSaved?.();
  }
}
