// Runs `plab recolor` after the site's own build: from a script of `package.json`, from a task file, or from Jekyll.
import { join, relative, resolve, sep } from 'node:path';
import { shortPath } from '../../../files/paths.js';
import { toSource } from '../../../load/source/to-source.js';
import type { App } from '../../app/app.js';
import { packageManagerOf, unusualConfig } from '../../app/tooling.js';
import { appendTo, jsonValue, planJsonEdit } from '../../edit/add-member.js';
import { planEdit } from '../../edit/edit.js';
import { insertLine } from '../../edit/insert-line.js';
import type { ThemeLine } from '../../loading/loading.js';
import { stringOf } from '../../source/script.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Site } from '../site.js';
import { newFile, type Wiring } from './wiring.js';

const RECOLORS = /\b(?:plab|palette-lab) recolor\b/;

/** A path as one word of a command, in any shell. */
const asWord = (path: string): string => (/^[\w@./-]+$/.test(path) ? path : `"${path}"`);

/** The command for these files and folders, to be run in the app's root. */
export function recolorCommand(app: App, paths: readonly string[]): string {
  const config = unusualConfig(app);
  const words = paths.map((path) => relative(app.root, resolve(app.root, path)).replaceAll(sep, '/') || '.');
  return ['plab', 'recolor', ...words, ...(config ? ['--config', config] : [])].map(asWord).join(' ');
}

/** Adds a script to `package.json`, or the command to the end of the script that has this name. */
function scriptLine(app: App, name: string, command: string): ThemeLine {
  const file = join(app.root, 'package.json');
  const text = app.textOf(file) ?? '';
  const root = jsonValue(file, text);
  const [scripts] = app.values.at(root ? [root] : [], 'scripts');
  const [existing] = app.values.at(scripts ? [scripts] : [], name);
  if (existing) {
    const insertion = { at: existing.node.end - 1, text: JSON.stringify(` && ${command}`).slice(1, -1) };
    const changes = [`the script ${name} in ${shortPath(file)} to end with && ${command}`];
    return { where: '', changes, edit: planJsonEdit(file, text, insertion) };
  }
  const line = `${JSON.stringify(name)}: ${JSON.stringify(command)}`;
  if (!root) return newFile(file, JSON.stringify({ private: true, scripts: { [name]: command } }, null, 2));
  const insertion = scripts ? appendTo(scripts, line) : appendTo(root, `"scripts": { ${line} }`);
  return {
    line,
    where: `to ${shortPath(file)}, under "scripts"`,
    changes: [],
    edit: planJsonEdit(file, text, insertion),
  };
}

function afterScript(app: App, script: string, command: string): Wiring {
  const by = `${packageManagerOf(app)} run ${script}`;
  if ([script, `post${script}`].some((name) => RECOLORS.test(app.scripts.get(name) ?? ''))) return { lines: [], by };
  // Yarn 2 and pnpm before 9 run no `post` script.
  const name = by.startsWith('npm') ? `post${script}` : script;
  return { lines: [scriptLine(app, name, command)], by };
}

/** The tasks of gulp and Grunt can be composed in too many ways to add one, so the command runs when the process exits. */
function afterTasks(source: SourceFile, command: string): Wiring {
  const by = /grunt[^/\\]*$/i.test(source.file) ? 'each finished run of grunt' : 'each finished run of gulp';
  if (source.nodes.some((node) => RECOLORS.test(stringOf(node) ?? ''))) return { lines: [], by };
  const isModule = source.mainScript?.program.body.some(({ type }) => /^(?:Import|Export)/.test(type));
  const run = `(${toSource(`npx --no-install ${command}`, "'")}, { shell: true, stdio: 'inherit' })`;
  const line = [
    '// Palette Lab recolors what the tasks have written.',
    ...(isModule ? ["import { spawnSync as runAfterTasks } from 'node:child_process';"] : []),
    "process.once('exit', (code) => {",
    `  if (code === 0) process.exitCode = ${isModule ? 'runAfterTasks' : "require('child_process').spawnSync"}${run}.status;`,
    '});',
  ].join('\n');
  const edit = planEdit(source, insertLine(source, 'the end', `\n${line}`).insertions);
  return { lines: [{ line, where: `to ${shortPath(source.file)}, at the end`, changes: [], edit }], by };
}

/** With the gem of GitHub Pages, Jekyll runs no plugin of the site's own. */
function jekyllHook(app: App, { generator }: Site): Wiring | undefined {
  const hasPagesGem = /^\s*gem\W+github-pages/m.test(app.textOf('Gemfile') ?? '');
  if (generator?.name !== 'Jekyll' || hasPagesGem || unusualConfig(app)) return undefined;
  const file = join(app.root, generator.servedFrom ?? '', '_plugins/palette_lab.rb');
  const hook = [
    '# Palette Lab recolors what Jekyll has written.',
    'Jekyll::Hooks.register :site, :post_write do |site|',
    "  system('npx', '--no-install', 'plab', 'recolor', site.dest, exception: true)",
    'end',
  ];
  return { lines: app.has(file) ? [] : [newFile(file, hook.join('\n'))], by: 'jekyll build' };
}

/** There is none for a site whose build init cannot reach. */
export function afterBuild(app: App, site: Site, command: string): Wiring | undefined {
  const { script, taskFile, generator } = site;
  const runsTasks = script === undefined || /^(?:npx )?(?:gulp|grunt)\b[^&|;]*$/.test(app.scripts.get(script) ?? '');
  const notes = [
    `A watch task or a dev server does not recolor what it compiles. After one, build again or run npx ${command}.`,
  ];
  if (taskFile && runsTasks) return { ...afterTasks(taskFile, command), notes };
  const hook = jekyllHook(app, site);
  if (hook) return hook;
  if (script !== undefined) return { ...afterScript(app, script, command), notes };
  if (!generator) return undefined;
  const name = app.scripts.has('build') ? 'build:recolored' : 'build';
  const by = `${packageManagerOf(app)} run ${name}`;
  const reason = `${generator.name} by itself does not recolor the CSS that it makes`;
  return {
    lines: [scriptLine(app, name, `${generator.command} && ${command}`)],
    by,
    blockers: [{ reason, step: `Build the site with ${by}, also where it is published.` }],
  };
}
