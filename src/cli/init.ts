import { existsSync } from 'node:fs';
import starter from '../../templates/starter.cjs?raw';
import { shortPath } from '../files/paths.js';
import { formatOf, type InputFormat } from '../import/formats.js';
import type { ImportedLogo } from '../import/imported.js';
import type { KitName } from '../kits/kits.js';
import { listOf, quote } from '../problems/wording.js';
import { buildProject, hasErrors } from '../project/project.js';
import { chooseSetup } from '../setup/choose-setup.js';
import { alreadyExists, configPlace, writeNewConfig } from '../setup/new-config.js';
import { type UiStart, uiConfigSource } from '../setup/ui-config.js';
import { type Invocation, UsageError } from './arguments.js';
import { readBrand } from './brand-operand.js';
import { printBuild } from './build.js';
import { chooseColor } from './choose-color.js';
import { print, printProblems, styled } from './terminal.js';

function writeConfig(file: string, commonJs: string): void {
  writeNewConfig(file, commonJs);
  print(`${styled('green', 'wrote')} ${shortPath(file)}`);
}

export function writeStarter(file: string): void {
  writeConfig(file, starter);
}

/** Writes a `ui` config that fits the project, builds it and says how to load it. Gives the exit code. */
async function startFromColor(file: string, start: UiStart): Promise<number> {
  const setup = chooseSetup(file, start.kit);
  printProblems(setup.warnings);
  writeConfig(file, uiConfigSource(file, start, setup));
  const project = await buildProject(file);
  printBuild(project);
  if (hasErrors(project)) return 1;
  print(`Add this line ${setup.where}:\n  ${styled('bold', setup.line)}`);
  if (setup.note) print(setup.note);
  print('Run plab to see the theme.');
  return 0;
}

/** One color of the logo is the brand, and the others become scales. */
async function startFromLogo(file: string, { colors, closeRivals }: ImportedLogo, kit?: KitName): Promise<number> {
  const brand = closeRivals.length > 0 ? await chooseColor([colors[0], ...closeRivals]) : colors[0];
  const others = colors.filter((color) => color !== brand);
  const scales = Object.fromEntries(others.map((color, index) => [`logo-${index + 2}`, color]));
  return startFromColor(file, { brand, kit, scales });
}

/** The one format that all the paths after `--from` must have. */
async function sharedFormat([first, ...rest]: readonly [string, ...string[]]): Promise<InputFormat> {
  const format = await formatOf(first);
  for (const path of rest) {
    const other = await formatOf(path);
    const single = [format, other].find(({ isSingleFile }) => isSingleFile);
    if (single) throw new UsageError(`--from takes ${single.name}, and nothing beside it.`);
    if (other === format) continue;
    const kinds = listOf([format.name, other.name], 'or');
    throw new UsageError(`${quote(first)} holds ${format.name}. --from takes ${kinds}, and not both.`);
  }
  return format;
}

export async function init({ flags, operands }: Invocation): Promise<number> {
  const file = configPlace(flags);
  if (existsSync(file)) throw alreadyExists(file);
  const kit = flags.kit as KitName | undefined;
  const [first, ...rest] = operands;
  if (first === undefined) writeStarter(file);
  else if (!flags.from) return startFromColor(file, { brand: readBrand(first), kit });
  else {
    const format = await sharedFormat([first, ...rest]);
    if (kit && !format.takesKit) throw new UsageError('--kit goes with a color or a logo.');
    const imported = await format.read([first, ...rest], file);
    printProblems(imported.warnings);
    if (imported.kind === 'logo') return startFromLogo(file, imported, kit);
    writeConfig(file, imported.source);
    for (const line of imported.summary) print(line);
  }
  print('Run plab to see the palette, or plab build to write its files.');
  return 0;
}
