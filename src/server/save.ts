// Writes the page's edits into the config's source. Only those values change: comments, quotes, line ends, the
// encoding and whatever else was changed in the file meanwhile are kept. A value that is computed, imported or shared
// is refused, and the page offers a snippet to paste.
import { isDeepStrictEqual } from 'node:util';
import { toHex } from '../color/format.js';
import type { LoadConfig } from '../load/load-config.js';
import { valueAt } from '../load/source/change.js';
import { NotEditable } from '../load/source/rewrite.js';
import { toSource } from '../load/source/to-source.js';
import type { Palette } from '../palette/model.js';
import type { Edit, NewFamily, Refusal } from '../preview/protocol.js';
import { newEntry } from '../preview/view/knobs.js';
import type { Build } from '../preview/view/palette-view.js';
import { quote } from '../problems/wording.js';
import { withChangesInSource, writeConfig } from '../project/edit-config.js';
import { loadProject, type Project } from '../project/project.js';
import { containedFix } from './contain-fix.js';
import { savedValue, snippetOf, toChanges } from './edits.js';
import { isMended, roleOf } from './fix-role.js';
import { buildOf } from './good-build.js';

/** The value has changed in the file since the edit began. The page is told, so that a second Save replaces it. */
class Conflict extends NotEditable {
  constructor(readonly now: Refusal['now']) {
    super(`The file changed meanwhile and now has ${toSource(now, "'")}. Save again to replace that.`);
  }
}

/** Whether the file lacks the edit so far. Throws if it is no longer what the edit began from. */
function isNeeded(build: Build, edit: Edit): boolean {
  if (edit.knob === 'add') {
    if (!build.palette.families.some(({ name }) => name === edit.entry)) return true;
    const written = valueAt(build.exported, ['palette', edit.entry]);
    if (isDeepStrictEqual(written, newEntry(edit.value as NewFamily))) return false;
    throw new NotEditable(`The palette already has a family named ${quote(edit.entry)}.`);
  }
  const now = savedValue(build, edit);
  if (now === undefined) throw new NotEditable('The config no longer has this value.');
  if (isDeepStrictEqual(now, edit.value)) return false;
  if (edit.knob !== 'role') {
    if (isDeepStrictEqual(now, edit.was)) return true;
    throw new Conflict(now);
  }
  const suggestion = roleOf(build.palette, edit)?.rule?.suggestion;
  if (now === edit.was && suggestion && toHex(suggestion) === edit.value) return true;
  throw new NotEditable('The file changed meanwhile, and this fix was for the colors that it had before.');
}

/** The project with one edit made in its source. The new source is run, and must give exactly what the page showed. */
async function withEditInSource(project: Project, edit: Edit, load: LoadConfig): Promise<Project> {
  const build = buildOf(project);
  if (!build) throw new NotEditable('The config has an error. Mend it, then save again.');
  if (!isNeeded(build, edit)) return project;

  if (edit.knob !== 'role') return withChangesInSource(project, toChanges(build, edit), load);
  const edited = await withChangesInSource(project, containedFix(build, edit, edit.value as string), load);
  if (isMended(build.palette, edited.palette as Palette, edit)) return edited;
  throw new NotEditable('The rule would still be unmet, since its backgrounds follow this role.');
}

/** Writes edits into the config as it is on the disk now, and gives those that it could not write. `load` runs it. */
export async function saveEdits(file: string, edits: readonly Edit[], load: LoadConfig): Promise<Refusal[]> {
  const original = await loadProject(file, load);
  const refusals = new Map<Edit, Refusal>();
  const refuse = (edit: Edit, reason: string, now?: Refusal['now']): void => {
    const { entry, knob, brand, theme } = edit;
    refusals.set(edit, { entry, knob, brand, theme, reason, snippet: snippetOf(buildOf(original), edit), now });
  };

  let project = original;
  for (const edit of edits) {
    try {
      project = await withEditInSource(project, edit, load);
    } catch (error) {
      if (!(error instanceof NotEditable || error instanceof SyntaxError)) throw error;
      refuse(edit, error.message, error instanceof Conflict ? error.now : undefined);
    }
  }
  const [before, after] = [original, project].map(({ inputs }) => inputs.get(file) as Buffer) as [Buffer, Buffer];
  const failure = project === original ? undefined : writeConfig(file, before, after);
  if (failure) for (const edit of edits) if (!refusals.has(edit)) refuse(edit, failure);
  return [...refusals.values()];
}
