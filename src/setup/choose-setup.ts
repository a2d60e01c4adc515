// Chooses the one output that fits a project, its path, and the line that loads it.
import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isGenerated } from '../emit/mark.js';
import { shortPath } from '../files/paths.js';
import type { KitName } from '../kits/kits.js';
import { CONFIG_NAME } from '../load/find.js';
import type { Problem } from '../problems/problem.js';
import { readSource, readText, type SourceFile, type Survey, surveyProject } from './survey.js';

interface Plan {
  readonly kit?: KitName;
  readonly setting: 'scssFile' | 'cssFile' | 'tailwindFile';
  readonly tailwindPrefix?: string;
  /** That of the file that gets the line. The output goes beside it. */
  readonly folder: string;
  /** It completes "Add this line". */
  readonly where: string;
  readonly note?: string;
  /** `name` is the output's, without its underscore and its extension. */
  line(name: string): string;
}

export interface Setup extends Omit<Plan, 'folder' | 'line'> {
  readonly output: string;
  readonly line: string;
  readonly warnings: readonly Problem[];
}

const CSS = /(?<!\.module)\.p?css$/;
const SASS = /\.s[ac]ss$/;
const SASS_ENTRY = /^[^_].*(?<!\.module)\.s[ac]ss$/;
const HTML = /\.html?$/;
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;

const TAILWIND_4 = /@import\s+["']tailwindcss(\/(theme|utilities|preflight|index)(\.css)?)?["'][^;\n]*/g;
const TAILWIND_3 = /@tailwind\s|@import\s+["']tailwindcss\/base/;
/** A whole `@use` or `@forward`. In SCSS its configuration may span lines. */
const MODULE_IN_SCSS = /@(use|forward)\s+["'][^;]*/g;
const MODULE_IN_SASS = /@(use|forward)\s+["'].*(\n[ \t)].*)*/g;
/** Not the parts that give no CSS, which any component may load. */
const BOOTSTRAP_IN_STYLES =
  /@(import|use|forward)\s+(url\(|["'])(?![^;\n]*\/_?(functions|variables|maps|mixins))[^;\n]*bootstrap(?!-icons)[^;\n]*/g;
const BOOTSTRAP_IN_SCRIPT = /(import\s*|require\()["'][^"'\n]*bootstrap(\.rtl)?(\.min)?\.s?css["']/g;
const BOOTSTRAP_IN_HTML = /<link\b[^>]*bootstrap(\.rtl)?(\.min)?\.css[^>]*>/g;

const cssImport = (name: string): string => `@import './${name}.css';`;
const link = (name: string): string => `<link rel="stylesheet" href="./${name}.css">`;

type Place = Pick<Plan, 'folder' | 'where'>;

/** After the last match, or else at the top. */
function after({ file, code }: SourceFile, pattern: RegExp): Place {
  const last = [...code.matchAll(pattern)].at(-1);
  const line = last && code.slice(0, last.index + last[0].length).split('\n').length;
  return { folder: dirname(file), where: `to ${shortPath(file)}, ${line ? `after line ${line}` : 'at the top'}` };
}

function afterModules(entry: SourceFile): Place {
  return after(entry, entry.file.endsWith('.sass') ? MODULE_IN_SASS : MODULE_IN_SCSS);
}

function atEnd(file: string): Place {
  return { folder: dirname(file), where: `to ${shortPath(file)}, at the end` };
}

function usualFolder({ root }: Survey): string {
  return existsSync(join(root, 'src')) ? join(root, 'src') : root;
}

/** For a project in which no entry was found. */
function somewhere(folder: string, how: string): Place {
  const path = shortPath(folder);
  return { folder, where: `to a stylesheet in ${path === '.' ? 'this folder' : path}, ${how}` };
}

/** Sass takes a CSS file in only if the extension is left out. */
function sassLoad(rule: '@use' | '@import', { file }: SourceFile): Plan['line'] {
  return (name) => `${rule} './${name}'${file.endsWith('.sass') ? '' : ';'}`;
}

function forTailwind(survey: Survey, kit?: KitName): Plan {
  const named = survey.shadcn?.stylesheet;
  const entry = (named === undefined ? undefined : readSource(named)) ?? survey.find(CSS, TAILWIND_4);
  const tailwindPrefix = entry?.code.match(/@import[^;]*\bprefix\(([a-z]+)\)/)?.[1] ?? survey.shadcn?.prefix;
  const plan = { kit, setting: 'tailwindFile', tailwindPrefix, line: cssImport } as const;
  if (!entry) return { ...plan, ...somewhere(named ? dirname(named) : usualFolder(survey), 'after Tailwind') };
  if (!kit) return { ...plan, ...after(entry, /@import\s[^;]*/g) };
  // Tailwind inlines an import where it stands, so at the end it wins over the colors that shadcn wrote.
  const note = 'There it overrides the colors in :root and .dark. Among the other imports, it would lose to them.';
  return { ...plan, ...atEnd(entry.file), note: /--primary\s*:/.test(entry.code) ? note : undefined };
}

/** Always CSS: most projects `@import` Bootstrap, and Sass allows no `@use` after that. */
function forBootstrap(survey: Survey): Plan {
  const plan = { kit: 'bootstrap', setting: 'cssFile' } as const;
  const sass = survey.find(SASS_ENTRY, BOOTSTRAP_IN_STYLES) ?? survey.find(SASS, BOOTSTRAP_IN_STYLES);
  if (sass) {
    const isImported = sass.code.match(BOOTSTRAP_IN_STYLES)?.at(-1)?.startsWith('@import');
    return isImported
      ? { ...plan, ...atEnd(sass.file), line: sassLoad('@import', sass) }
      : { ...plan, ...afterModules(sass), line: sassLoad('@use', sass) };
  }
  const loaders = [
    [CSS, BOOTSTRAP_IN_STYLES, cssImport],
    [SCRIPT, BOOTSTRAP_IN_SCRIPT, (name: string) => `import './${name}.css';`],
    [HTML, BOOTSTRAP_IN_HTML, link],
  ] as const;
  for (const [name, code, line] of loaders) {
    const entry = survey.find(name, code);
    if (entry) return { ...plan, ...after(entry, code), line };
  }
  return { ...plan, ...somewhere(usualFolder(survey), "after Bootstrap's CSS"), line: cssImport };
}

function forSass(survey: Survey): Plan {
  const entry = survey.find(SASS_ENTRY);
  // A `@use` has to come before every rule, and an `@include` after every `@use`.
  const place = entry ? afterModules(entry) : somewhere(join(survey.root, 'src/scss'), 'after any other @use');
  // The indented syntax has no way to write two statements on a line.
  if (entry?.file.endsWith('.sass')) return { ...place, setting: 'cssFile', line: sassLoad('@use', entry) };
  return { ...place, setting: 'scssFile', line: (name) => `@use './${name}' as pl; @include pl.properties;` };
}

function forCss(survey: Survey): Plan {
  const entry = survey.find(CSS, TAILWIND_3) ?? survey.find(CSS);
  if (entry) return { setting: 'cssFile', ...after(entry, /@charset\s[^;]*/g), line: cssImport };
  const page = survey.find(HTML, /<head[\s>]/i);
  if (page) return { setting: 'cssFile', ...after(page, /<head(\s[^>]*)?>/gi), line: link };
  return { setting: 'cssFile', ...somewhere(usualFolder(survey), 'at the top'), line: cssImport };
}

function choosePlan(survey: Survey, kit?: KitName): Plan {
  if (kit === 'bootstrap') return forBootstrap(survey);
  const major = survey.majorOf('tailwindcss');
  const isOld = major === undefined ? survey.find(CSS, TAILWIND_3) !== undefined : major < 4;
  const note = 'The shadcn kit needs Tailwind 4. Until then, the components keep their colors.';
  if (kit) return isOld ? { ...forTailwind(survey, kit), note } : forTailwind(survey, kit);
  if (survey.shadcn) return isOld ? { ...forCss(survey), note } : forTailwind(survey, 'shadcn');
  const hasBootstrap = survey.uses('bootstrap') || survey.uses('react-bootstrap');
  if (hasBootstrap && (survey.majorOf('bootstrap') ?? 5) >= 5) return forBootstrap(survey);
  if (['tailwindcss', '@tailwindcss/vite', '@tailwindcss/postcss', '@tailwindcss/cli'].some(survey.uses)) {
    return isOld ? forCss(survey) : forTailwind(survey);
  }
  const plan = survey.uses('sass') || survey.uses('sass-embedded') ? forSass(survey) : forCss(survey);
  return hasBootstrap ? { ...plan, note: 'The bootstrap kit needs Bootstrap 5.3, so it is left off.' } : plan;
}

function exists(file: string): boolean {
  try {
    return lstatSync(file) !== undefined;
  } catch {
    return false;
  }
}

const NAMES = { scssFile: 'palette-lab', cssFile: 'palette', tailwindFile: 'theme' };

/** The output is named so that it replaces no file, and Sass cannot take another one for it. */
export function chooseSetup(config: string, kit?: KitName): Setup {
  const survey = surveyProject(config);
  const { folder, line, ...plan } = choosePlan(survey, kit);
  for (let count = 1; ; count++) {
    const name = NAMES[plan.setting] + (count > 1 ? `-${count}` : '');
    const output = join(folder, plan.setting === 'scssFile' ? `_${name}.scss` : `${name}.css`);
    const alike = ['css', 'scss', 'sass'].flatMap((type) => [`${name}.${type}`, `_${name}.${type}`]);
    // Beside a config with another name, a generated file may be that of the project's own.
    const isLeftOver = basename(config) === CONFIG_NAME && isGenerated(readText(output) ?? '');
    const isFree = (file: string): boolean => !exists(file) || (file === output && isLeftOver);
    if (alike.every((file) => isFree(join(folder, file))))
      return { ...plan, output, line: line(name), warnings: survey.warnings };
  }
}
