// From the page's edits to changes of the config.
import { toHex } from '../color/format.js';
import { type Change, setting, valueAt, withChange } from '../load/source/change.js';
import { toKeySource, toSource } from '../load/source/to-source.js';
import { AUTO, type Edit, type Knobs, type NewFamily } from '../preview/protocol.js';
import { type Exported, entryChange, knobsOf, newEntry } from '../preview/view/knobs.js';
import type { Build } from '../preview/view/palette-view.js';
import { savedUi, uiChange } from '../preview/view/ui-colors.js';
import { fixChanges, roleOf } from './fix-role.js';

/** What the config has in the place of an edit, if it has that place. */
export function savedValue({ exported, definition, palette }: Build, edit: Edit): Edit['was'] {
  if (edit.knob === 'ui') return savedUi(exported, edit);
  if (edit.knob === 'role') {
    const role = roleOf(palette, edit);
    return role && toHex(role.color);
  }
  const entry = definition.entries.find(({ name }) => name === edit.entry);
  return entry && knobsOf(entry, exported as Exported)[edit.knob as keyof Knobs];
}

/** The edit must be for a place that the config has, or add a family that it lacks. */
export function toChanges(build: Build, edit: Edit): Change[] {
  const { exported } = build;
  const { entry, knob, value } = edit;
  if (knob === 'role') return fixChanges(build, edit, value as string);
  if (knob === 'ui') return [uiChange(exported, edit, value as string)];
  if (knob === 'add') return [setting(exported, ['palette', entry], newEntry(value as NewFamily))];
  return [entryChange(exported as Exported, edit)];
}

/** The config as it would be with the edits. */
export function withEdits(build: Build, edits: readonly Edit[]): unknown {
  return edits.reduce(
    (exported, edit) => toChanges({ ...build, exported }, edit).reduce(withChange, exported),
    build.exported,
  );
}

function property(key: string, value: unknown): string {
  return `${toKeySource(key)}: ${toSource(value, "'")}`;
}

/** An edit as source, to paste by hand. There is no build if the config has an error. */
export function snippetOf(build: Build | undefined, edit: Edit): string {
  const { entry, knob, value } = edit;
  if (knob === 'add') return property(entry, newEntry(value as NewFamily));
  if (knob === 'role') {
    const changes = (build ? toChanges(build, edit) : []).filter(({ to }) => to !== undefined);
    const properties = changes.map(({ path, to, renamed }) => property(renamed ?? String(path.at(-1)), to));
    return properties.join(', ') || property(entry, { fit: value });
  }
  const key = knob === 'ui' ? entry : knob;
  if (value === AUTO && knob !== 'base') return property(key, null);
  const partner = knob === 'mix' && valueAt(build?.exported, ['palette', entry, 'mix', 0]);
  return property(key, partner ? [partner, value] : value);
}
