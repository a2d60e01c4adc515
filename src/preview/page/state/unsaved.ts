// How the list of unsaved changes grows and shrinks. It lives in the tab: it outlasts a restart of the server, but
// not a reload.
import { type Edit, type KnobLocation, type Knobs, type NewFamily, type Refusal, sameKnob } from '../../protocol.js';
import type { PaletteCopy } from './palette-copy.js';
import { isSameJson } from './same-json.js';

export function editAt(edits: readonly Edit[], place: KnobLocation): Edit | undefined {
  return edits.find((edit) => sameKnob(edit, place));
}

/** The edits, with a new value at `place`. If the value is missing or equals `saved`, that edit is removed instead. */
export function withValue(edits: readonly Edit[], place: KnobLocation, value: Edit['was'], saved: Edit['was']): Edit[] {
  const earlier = editAt(edits, place);
  if (value === undefined || isSameJson(value, saved)) return edits.filter((edit) => edit !== earlier);
  const changed = { ...place, value, was: earlier?.was ?? saved };
  // An edit keeps its place in the list, or added families would change their order.
  return earlier ? edits.map((edit) => (edit === earlier ? changed : edit)) : [...edits, changed];
}

/** Whether the config already has an edit's value. It may have been pasted by hand, or saved with no reply. */
export function isInConfig({ entry, knob, brand, value }: Edit, { ui, families }: PaletteCopy): boolean {
  if (knob === 'ui') return !!ui?.colors.some((one) => one.key === entry && one.brand === brand && one.saved === value);
  const family = families.find((one) => one.entry === entry);
  if (knob !== 'add') return isSameJson(family?.saved[knob as keyof Knobs], value);
  const { color, kind } = value as NewFamily;
  return family?.saved.base === color && family.kind === kind;
}

/**
 * What stays unsaved after the server was `sent` some edits: those that it refused, and those made since. Each begins
 * from what the file has now. The user has seen any newer value in a refusal, so the next save may replace it.
 */
export function leftAfterSave(edits: readonly Edit[], sent: readonly Edit[], refusals: readonly Refusal[]): Edit[] {
  return edits.flatMap((edit): Edit | [] => {
    const refusal = refusals.find((item) => sameKnob(item, edit));
    if (refusal) return { ...edit, was: refusal.now ?? edit.was };
    const written = editAt(sent, edit)?.value;
    if (written === undefined) return edit;
    if (isSameJson(written, edit.value)) return [];
    if (edit.knob !== 'add') return { ...edit, was: written };
    // The new family is in the file by now, so another color for it is a change of its base.
    return { ...edit, knob: 'base', value: (edit.value as NewFamily).color, was: (written as NewFamily).color };
  });
}
