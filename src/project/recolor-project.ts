// Recolors a site's files, and writes them together with the config's outputs: all of them or none.
import { statSync } from 'node:fs';
import type { RecolorSettings } from '../config/recolor.js';
import { readIfPresent } from '../files/inputs.js';
import { isReadOnly } from '../files/paths.js';
import { type Replacement, replaceFiles, sweep } from '../files/replace.js';
import { fileError, isError, PaletteError, type Problem } from '../problems/problem.js';
import { describeSystemError } from '../problems/system-error.js';
import { type Copies, planCopies } from '../recolor/files/copies.js';
import { listSite, type SiteFile } from '../recolor/files/list-site.js';
import { recolorSite } from '../recolor/files/recolor-site.js';
import { recoloringOf } from '../recolor/files/recolor-tree.js';
import { isChanged, type Rewrite, type Site } from '../recolor/files/site.js';
import { darkImages } from './dark-images.js';
import { loadProject, located, type Project, plan } from './project.js';
import { writeOutputs } from './write-outputs.js';

interface RecolorOptions {
  /** The folder for copies. Without one, the files are rewritten where they are. */
  readonly out?: string;
  readonly force?: boolean;
}

export interface RecoloredProject {
  /** It has all the warnings of the run. */
  readonly project: Project;
  readonly files: readonly SiteFile[];
  readonly site: Site;
  readonly copies?: Copies;
  /** How many files were written, without the config's outputs. */
  readonly written: number;
}

const NO_RECOLOR: Problem = {
  severity: 'error',
  path: ['ui'],
  message:
    "The config has no ui.recolor. Write ui: { brand: '#0f766e', recolor: { from: '#f56a6a' } }, where from is the site's old brand.",
};

function outputsOf({ files }: Project): Map<string, Rewrite> {
  return new Map(
    files.map(({ target, state, text, existing }) => {
      const before = existing?.bytes;
      return [target, { before, after: before && state === 'current' ? before : Buffer.from(text) }];
    }),
  );
}

/** If the site has no item of `from` at all, it would keep its old brand, so that is an error. */
function unusedColors(settings: RecolorSettings, { tally }: Site): Problem[] {
  const mayHaveBrand = tally.kept + tally.keptFiles > 0 || settings.from.some((brand) => tally.has(brand));
  const where = `the given files${tally.kept + tally.keptFiles > 0 ? ', apart from what is kept' : ''}`;
  return tally.unusedIn(settings, where).map((problem) => {
    const isOfBrand = settings.from.some(({ path }) => path === problem.path);
    return isOfBrand && !mayHaveBrand ? { ...problem, severity: 'error' } : problem;
  });
}

const cannotWrite = (file: string, cause: string): Problem => fileError(file, `This cannot be written: ${cause}.`);

function refusalOf({ target, existing }: Replacement): Problem[] {
  if (!existing) return [];
  if (!readIfPresent(target)?.equals(existing.bytes)) return [cannotWrite(target, 'it changed while it was recolored')];
  return isReadOnly(target, statSync(target).mode) ? [cannotWrite(target, 'it is read-only')] : [];
}

/** Rejects with a `PaletteError`, and has then written nothing. */
export async function recolorProject(
  file: string,
  paths: readonly string[],
  { out, force = false }: RecolorOptions,
): Promise<RecoloredProject> {
  const project = await plan(await loadProject(file));
  const problems = [...project.problems];
  const check = (more: readonly Problem[]): void => {
    problems.push(...more);
    if (problems.some(isError)) throw new PaletteError(located({ ...project, problems }).problems);
  };
  check(writeOutputs(project.files, force, true));
  const settings = project.palette?.recolor as RecolorSettings;
  check(settings ? [] : [NO_RECOLOR]);

  const listing = listSite(paths, out);
  const { files } = listing;
  const outputs = outputsOf(project);
  const site = recolorSite(files, recoloringOf(settings, file), outputs);
  check([...listing.problems, ...site.problems]);
  check(unusedColors(settings, site));
  if (settings.dark) site.tally.left.push(...(await darkImages(site.images)));

  const cssFile = project.files.find(({ setting }) => setting === 'cssFile');
  const copies = out === undefined ? undefined : planCopies(paths, files, site, out, cssFile?.file);
  const inPlace = [...site.rewrites].filter(([, rewrite]) => isChanged(rewrite));
  const replacements: Replacement[] = [
    ...inPlace
      .filter(([target]) => !copies || outputs.has(target))
      .map(([target, { before, after }]) => ({ target, text: after, existing: before && { bytes: before } })),
    ...(copies?.replacements ?? []),
  ];
  check([...(copies?.problems ?? []), ...replacements.flatMap(refusalOf)]);

  sweep(replacements.map(({ target }) => target));
  const failure = replaceFiles(replacements);
  check(failure ? [cannotWrite(failure.file.target, describeSystemError(failure.error))] : []);
  const written = replacements.filter(({ target }) => !outputs.has(target)).length;
  return { project: located({ ...project, problems }), files, site, copies, written };
}
