// The lines that load the theme: as they are shown, and as they are put into the user's files.
import { join, resolve, sep } from 'node:path';
import { groupBy } from '../../css/collections.js';
import { addressesOf } from '../../css/compile/outline.js';
import { pathFromConfig, realPath, shortPath } from '../../files/paths.js';
import { listOf } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { Setup } from '../choose-setup.js';
import { type Edit, planEdit } from '../edit/edit.js';
import { sortedPlace } from '../edit/import-order.js';
import { inStyleOf, insertLine } from '../edit/insert-line.js';
import { placeIn } from '../notes.js';
import { asPattern } from '../source/as-pattern.js';
import { referencesIn } from '../source/file-references.js';
import { atRulesOf, type SourceFile } from '../source/source-file.js';
import { sassAddress } from './additions.js';
import type { Addition, LinePlace, ThemeLine } from './loading.js';
import { folderFor } from './output-path.js';

export interface LinePlan {
  /** What the app still lacks. */
  readonly lines: readonly ThemeLine[];
  /** The file that loads the output, if nothing is lacking. */
  readonly loadedIn?: string;
}

/** These would end a string or a URL's path, and each language escapes them in its own way. */
const NEEDS_ESCAPING = /["'\\#?\r\n]/;

function changesIn(source: SourceFile, { uses = [] }: Addition): string[] {
  return uses.map(({ at, before, after }) => `${before} in ${placeIn(source, at)} to ${after}`);
}

/** The folder of the file that gets the line. */
function folderOfLine(app: App, place: LinePlace): string {
  return folderFor(place.file === undefined ? place : { ...place, folder: undefined }, app);
}

function addressOf(app: App, { place, servedFrom }: Addition, output: string): string {
  const start = servedFrom === undefined ? folderOfLine(app, place) : resolve(app.root, servedFrom);
  return pathFromConfig(join(start, 'entry'), output);
}

function planLine(app: App, addition: Addition, output: string): ThemeLine {
  const { place, uses = [], hasLine } = addition;
  const folder = folderOfLine(app, place);
  const address = addressOf(app, addition, output);
  const source = place.file === undefined ? undefined : app.source(place.file);
  const line = source ? inStyleOf(source, addition.line(address)) : addition.line(address);
  const shownFolder = shortPath(folder) === '.' ? 'this folder' : shortPath(folder);
  const target = place.file === undefined ? `a stylesheet in ${shownFolder}` : shortPath(resolve(app.root, place.file));
  const shown = (how: string): ThemeLine => ({
    line: hasLine ? undefined : line,
    where: `to ${target}, ${how}`,
    changes: source ? changesIn(source, addition) : [],
  });
  if ('advice' in place) return shown(place.advice);
  if (NEEDS_ESCAPING.test(address)) return shown('with the special characters in its path escaped');
  if (!source || source.error) return shown('once that can be read');
  const sorted = addition.isSorted ? sortedPlace(source, line, address.replace(/\.m?ts$/, '')) : undefined;
  const { insertions, position } = insertLine(source, sorted ?? place.after, line);
  const edit = planEdit(source, [...(hasLine ? [] : insertions), ...uses.flatMap((use) => use.insertions)]);
  // The place is in doubt if the result did not parse as planned.
  return edit ? { ...shown(position), edit } : shown('beside its other imports');
}

/** The stylesheet, script or page that loads a stylesheet of ours. */
function findLoad(app: App, { output, place }: Setup): string | undefined {
  // The app was first read before the output was written, when a load of it led nowhere.
  const styles = app.readStyles({ skipsLibraries: true });
  if (place.file !== undefined) styles.readStylesheet(realPath(resolve(app.root, place.file)));
  return styles.loads.find(({ target }) => target === realPath(output))?.from.file;
}

/**
 * Whether a template's address leads to `path`, which starts at the site's root. It may have more folders in front, such
 * as a base URL, unless those lead to another file of the app's.
 */
function namesOutput(address: string, path: string, output: string, app: App): boolean {
  const [, folders] = new RegExp(`(?<![\\w.-])((?:[\\w.-]+/)*)${asPattern(path)}(?![\\w.-])`).exec(address) ?? [];
  if (folders === undefined) return false;
  const ending = join(sep, folders, path);
  return ending === join(sep, path) || !app.files.some((file) => file !== output && file.endsWith(ending));
}

/** Whether the file that would get a line has one for the output itself. */
function hasOwnLine(app: App, addition: Addition, output: string): boolean {
  const source = addition.place.file === undefined ? undefined : app.source(addition.place.file);
  if (!source) return false;
  const addresses = [
    ...referencesIn(source).map(({ address }) => address),
    ...atRulesOf(source, 'import', 'use').flatMap(addressesOf),
  ];
  const wanted = addressOf(app, addition, output).replace(/^\.\//, '');
  if (addition.servedFrom !== undefined) return addresses.some((address) => namesOutput(address, wanted, output, app));
  return addresses.some((address) => sassAddress(address.replace(/^\.\/|[?#].*/g, '')) === sassAddress(wanted));
}

/** Pages that get the same link are shown together. */
function planForEach(app: App, additions: readonly Addition[], output: string): ThemeLine[] {
  const planned = additions.map((addition) => planLine(app, addition, output));
  const alike = groupBy(planned, (one) => (one.edit && one.line?.startsWith('<link') ? one.line : one));
  return Array.from(alike.values(), ([first, ...rest]) => {
    if (rest.length === 0) return first;
    const [edit, ...repeats] = [first, ...rest].flatMap((one) => one.edit ?? []);
    const files = [first, ...rest].flatMap((one) => (one.edit ? shortPath(one.edit.before.file) : []));
    return { ...first, where: `to the <head> of ${listOf(files, 'and', files.length)}`, edit, repeats };
  });
}

function themeLines(app: App, setup: Setup): LinePlan {
  if (setup.setting !== 'jsFile' && setup.further) {
    const lacking = [setup, ...setup.further].filter((addition) => !hasOwnLine(app, addition, setup.output));
    return {
      lines: planForEach(app, lacking, setup.output),
      loadedIn: lacking.length === 0 ? setup.place.file : undefined,
    };
  }
  const lacking = [setup, ...(setup.further ?? [])].filter(({ hasLine, uses }) => !hasLine || uses?.length);
  const loadedIn =
    setup.setting !== 'jsFile' ? findLoad(app, setup) : lacking.length === 0 ? setup.place.file : undefined;
  return { lines: loadedIn ? [] : lacking.map((addition) => planLine(app, addition, setup.output)), loadedIn };
}

export function planLines(app: App, setup: Setup): LinePlan {
  const plan = themeLines(app, setup);
  const ofBuild = setup.recoloring?.wiring.lines ?? [];
  return ofBuild.length > 0 ? { lines: [...plan.lines, ...ofBuild] } : plan;
}

/** The edits that `--write` makes. It makes none unless it can make all. */
export function editsOf({ lines }: LinePlan): Edit[] {
  const edits = lines.flatMap(({ edit, repeats = [] }) => (edit ? [edit, ...repeats] : []));
  return lines.every(({ edit }) => edit) ? edits : [];
}
