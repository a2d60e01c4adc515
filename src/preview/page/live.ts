import {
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

/** The page's copy of the palette, kept current by the server, and the changes that are not saved yet. */
export class Live {
  connection: 'connecting' | 'open' | 'lost' = 'connecting';
  status?: Status;
  /** A family that has not changed stays the same object, which is what spares its row a render. */
  families: readonly FamilyView[] = [];
  themes: readonly ThemeView[] = [];
  settings: Patch['settings'] = { scssFn: 'color', cssPrefix: 'color', gamut: 'srgb' };
  edits: readonly Edit[] = [];
  refusals: readonly Refusal[] = [];
  saving = false;
  /** Called after a save in which nothing was refused. */
  onSaved?: () => void;

  private socket?: WebSocket;
  /** One draft is on its way at a time, so a fast drag cannot pile up work. `stale` means that a newer one waits. */
  private draft: 'answered' | 'sent' | 'stale' = 'answered';

  constructor(private readonly onChange: () => void) {}

  connect(): void {
    const socket = new WebSocket(`ws://${location.host}/`);
    this.socket = socket;
    socket.onopen = () => {
      this.connection = 'open';
      this.draft = 'answered';
      if (this.edits.length > 0) this.sendDraft();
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
    const undone = JSON.stringify(value) === JSON.stringify(saved[knob]);
    this.edits = [...this.edits.filter(isOther), ...(undone ? [] : [{ entry, knob, value, was }])];
    this.refusals = this.refusals.filter(isOther);
    this.sendDraft();
    this.onChange();
  }

  discard(): void {
    this.edits = [];
    this.refusals = [];
    this.sendDraft();
    this.onChange();
  }

  save(): void {
    this.saving = true;
    this.send('save');
    this.onChange();
  }

  private send(type: PageMessage['type']): void {
    if (this.connection === 'open')
      this.socket?.send(JSON.stringify({ type, edits: this.edits } satisfies PageMessage));
  }

  private sendDraft(): void {
    if (this.draft === 'answered') this.send('draft');
    this.draft = this.draft === 'answered' ? 'sent' : 'stale';
  }

  private receive(message: ServerMessage): void {
    if (message.type === 'saved') {
      this.finishSave(message.refusals);
      return;
    }
    this.status = message.status;
    if (message.patch) this.apply(message.patch);
    if (!message.answer) return;
    const waiting = this.draft === 'stale';
    this.draft = 'answered';
    if (waiting) this.sendDraft();
  }

  private apply({ names, families, themes, settings }: Patch): void {
    const byName = new Map([...this.families, ...families].map((family) => [family.name, family]));
    this.families = names ? names.flatMap((name) => byName.get(name) ?? []) : [...byName.values()];
    this.themes = themes;
    this.settings = settings;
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
