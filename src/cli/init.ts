import { existsSync } from 'node:fs';
import type { Color } from '../color/color.js';
import { toHex } from '../color/format.js';
import { parseColor } from '../color/parse/any-color.js';
import { formatOf, type InputFormat } from '../import/formats.js';
import type { ImportedLogo } from '../import/imported.js';
import type { KitName } from '../kits/kit-names.js';
import type { Palette } from '../palette/model.js';
import { warningAt } from '../problems/problem.js';
import { listOf, quote } from '../problems/wording.js';
import { buildProject, hasErrors } from '../project/project.js';
import { App } from '../setup/app/app.js';
import { chooseSetup, type Setup, setupOfConfig } from '../setup/choose-setup.js';
import { onBrandFor } from '../setup/fixed-text.js';
import { alreadyExists, configPlace } from '../setup/new-config.js';
import { recoloringSetup, recoloringSetupOf } from '../setup/recolor/recoloring.js';
import { survey } from '../setup/recolor/survey.js';
import { type UiStart, uiConfig } from '../setup/ui-config.js';
import { type Flags, type Invocation, UsageError } from './arguments.js';
import { canAsk } from './ask.js';
import { readBrand, refuseColorAmong } from './brand-operand.js';
import { printBuild } from './build.js';
import { chooseButtonText } from './choose-button-text.js';
import { chooseColor } from './choose-color.js';
import { askToRecolor, chooseOldBrand } from './choose-old-brand.js';
import { loadTheme } from './load-theme.js';
import { print, printProblems } from './terminal.js';
import { writeConfig, writeStarter } from './write-config.js';

type Asked = Partial<Record<'brand' | 'onBrand' | 'kit' | 'from', string>> & Pick<Flags, 'recolor'>;

function readOnBrand({ 'on-brand': text }: Flags): string | undefined {
  return text === undefined ? undefined : readBrand(text, "a button's text");
}

/** In a terminal, it offers to recolor an app that has colors of its own and no kit. */
async function setupFor(app: App, flags: Flags): Promise<Setup> {
  const kit = flags.kit as KitName | undefined;
  if (flags.recolor) return recoloringSetup(app, survey(app), kit);
  const usual = chooseSetup(app, kit);
  if (usual.kit || !canAsk()) return usual;
  const found = survey(app);
  const [best] = found.colors.candidates;
  return best && (await askToRecolor(best)) ? recoloringSetup(app, found) : usual;
}

/** Writes a `ui` config that fits the app, builds it and goes on to the line that loads it. Gives the exit code. */
async function startFromColor(file: string, flags: Flags, start: UiStart): Promise<number> {
  const given = readOnBrand(flags);
  const app = new App(file);
  const setup = await setupFor(app, flags);
  const oldBrand = setup.recoloring && (await chooseOldBrand(setup.recoloring.colors));
  // There is nothing to ask if the app's own text on its buttons decides it.
  const onBrand = given ?? (onBrandFor(start.brand, setup.fixedText) ? undefined : await chooseButtonText(start.brand));
  const { source, notes, isLightOnly } = uiConfig(app, { ...start, onBrand, oldBrand }, setup);
  writeConfig(file, source);
  const project = await buildProject(file);
  printBuild(project);
  if (!project.palette || hasErrors(project)) return 1;
  for (const note of notes) print(note);
  return loadTheme(app, { ...setup, isLightOnly }, project.palette, flags);
}

/** Says which of the settings on the command line differ from those of a config that is there already. */
function unappliedSettings(asked: Asked, { families, themes, kit, recolor }: Palette): string[] {
  const isSame = (text: string, color: Color | undefined): boolean => {
    const given = parseColor(text)?.color;
    return given !== undefined && color !== undefined && toHex(given) === toHex(color);
  };
  const brand = families.find(({ name }) => name === 'brand')?.swatches[0].color;
  const onBrand = themes[0]?.roles.find(({ name }) => name === 'on-brand')?.color;
  return [
    asked.brand && !isSame(asked.brand, brand) && `For ${quote(asked.brand)}, set ui.brand there.`,
    asked.onBrand && !isSame(asked.onBrand, onBrand) && `For ${quote(asked.onBrand)}, set ui.onBrand there.`,
    asked.kit && asked.kit !== kit && `For ${quote(asked.kit)}, set ui.kit there.`,
    asked.recolor && !recolor && 'For --recolor, set ui.recolor there, and run plab init --write again.',
    asked.from && `${quote(asked.from)} was not read.`,
  ].flatMap((advice) => advice || []);
}

/** `--write` with a config that is there already: the config stays as it is, and the app gets the line that it lacks. */
async function loadExistingConfig(file: string, flags: Flags, operand: string | undefined): Promise<number> {
  const { kit, from, recolor } = flags;
  const asked = { brand: operand && readBrand(operand), onBrand: readOnBrand(flags), kit, from, recolor };
  const project = await buildProject(file);
  printBuild(project);
  if (!project.palette || hasErrors(project)) return 1;
  for (const advice of unappliedSettings(asked, project.palette)) {
    const message = `There is a config already, and it stays as it is. ${advice}`;
    printProblems([warningAt(file, undefined, message)]);
  }
  const app = new App(file);
  const { palette } = project;
  return loadTheme(app, (palette.recolor ? recoloringSetupOf : setupOfConfig)(app, palette), palette, flags);
}

/** One color of the logo is the brand, and the others become scales. */
async function startFromLogo(file: string, flags: Flags, { colors, closeRivals }: ImportedLogo): Promise<number> {
  const brand = closeRivals.length > 0 ? await chooseColor([colors[0], ...closeRivals]) : colors[0];
  const others = colors.filter((color) => color !== brand);
  const scales = Object.fromEntries(others.map((color, index) => [`logo-${index + 2}`, color]));
  return startFromColor(file, flags, { brand, scales });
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
  const [first, ...rest] = operands;
  if (flags.from) refuseColorAmong(operands);
  if (existsSync(file)) {
    if (!flags.write)
      throw alreadyExists(file, first && !flags.from ? ' To load its theme into the app, add --write.' : '');
    return loadExistingConfig(file, flags, flags.from ? undefined : first);
  }
  if (first === undefined) {
    if (flags.write)
      throw new UsageError('--write needs a color, as in plab init 7c3aed --write, or a config that is there.');
    if (flags.recolor) throw new UsageError('--recolor needs a color, as in plab init 7c3aed --recolor.');
    writeStarter(file);
  } else if (!flags.from) return startFromColor(file, flags, { brand: readBrand(first) });
  else {
    const format = await sharedFormat([first, ...rest]);
    const stray = (['kit', 'write', 'on-brand', 'recolor'] as const).find((flag) => flags[flag]);
    if (stray && !format.takesKit) throw new UsageError(`--${stray} goes with a color or a logo.`);
    const imported = await format.read([first, ...rest], file);
    printProblems(imported.warnings);
    if (imported.kind === 'logo') return startFromLogo(file, flags, imported);
    writeConfig(file, imported.source);
    for (const line of imported.summary) print(line);
  }
  print('Run plab to see the palette, or plab build to write its files.');
  return 0;
}
