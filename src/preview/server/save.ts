import { statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { decodeText, encodeText } from '../../load/encoding.js';
import { readIfPresent } from '../../load/inputs.js';
import type { LoadConfig } from '../../load/load-config.js';
import { NotEditable, rewrite } from '../../load/source/rewrite.js';
import { toSource } from '../../load/source/to-source.js';
import { formatProblem, isError } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { followLinks, isReadOnly } from '../../project/plan.js';
import { evaluate, type Project } from '../../project/project.js';
import { replaceFiles } from '../../project/replace.js';
import type { Edit, Refusal } from '../protocol.js';
import { type Exported, knobsOf, toChange, withEdits } from './knobs.js';

class Conflict extends NotEditable {
  constructor(readonly now: Refusal['now']) {
    super(`The file changed meanwhile and now has ${toSource(now, "'")}. Save again to replace that.`);
  }
}

/** The project with one edit made in its source. The new source is run, and must give exactly what the page showed. */
async function withEditInSource(project: Project, edit: Edit, load: LoadConfig): Promise<Project> {
  const { file, inputs, definition, palette } = project;
  if (!palette) throw new NotEditable('The config has an error. Mend it, then save again.');
  const exported = project.exported as Exported;
  const entry = definition?.entries.find(({ name }) => name === edit.entry);
  const now = entry && knobsOf(entry, exported)[edit.knob];
  if (now === undefined) throw new NotEditable('The config no longer has this value.');
  if (isDeepStrictEqual(now, edit.value)) return project;
  if (!isDeepStrictEqual(now, edit.was)) throw new Conflict(now);

  const source = decodeText(inputs.get(file) as Buffer);
  const change = toChange(edit, exported.palette?.[edit.entry]);
  const text = rewrite(source.text, file, change, source.encoding === 'windows-1252');
  const edited = evaluate(await load(file, encodeText({ ...source, text })));
  const error = edited.problems.find(isError);
  if (error) throw new NotEditable(formatProblem({ ...error, file: undefined }));
  const colors = ({ ui, sources, palette, themes, brands }: Exported): unknown => [
    ui,
    sources,
    { ...palette },
    themes,
    brands,
  ];
  if (isDeepStrictEqual(colors(edited.exported as Exported), colors(withEdits(exported, [edit])))) return edited;
  throw new NotEditable('Other code in the config shares or overrides this value.');
}

/** Gives the reason if the config could not be replaced. */
function writeConfig(file: string, before: Buffer, after: Buffer): string | undefined {
  try {
    const target = followLinks(file);
    const { mode } = statSync(target);
    if (!readIfPresent(target)?.equals(before)) return 'The file changed during the save. Save again.';
    if (isReadOnly(target, mode)) return 'The config is read-only.';
    const failure = replaceFiles([{ target, text: after, existing: { bytes: before, mode } }]);
    if (failure) throw failure.error;
    return undefined;
  } catch (error) {
    return `The config cannot be written: ${describeSystemError(error)}.`;
  }
}

/** Writes edits into the config as it is on the disk now, and gives those that it could not write. `load` runs it. */
export async function saveEdits(file: string, edits: readonly Edit[], load: LoadConfig): Promise<Refusal[]> {
  const original = evaluate(await load(file));
  const refusals = new Map<Edit, Refusal>();
  const refuse = (edit: Edit, reason: string, now?: Refusal['now']): void => {
    const { entry, knob, value } = edit;
    const written = original.palette && (original.exported as Exported).palette?.[entry];
    const mix = knob === 'mix' && (written as { mix?: unknown[] } | undefined)?.mix?.[0];
    const snippet = `${knob}: ${toSource(mix ? [mix, value] : value, "'")}`;
    refusals.set(edit, { entry, knob, reason, snippet, now });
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
