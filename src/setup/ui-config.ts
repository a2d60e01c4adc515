// Starts a project from one color: a `ui` config, its output, and the line that loads it.
import { existsSync } from 'node:fs';
import { UsageError } from '../cli/arguments.js';
import { printBuild } from '../cli/build.js';
import { print, styled } from '../cli/terminal.js';
import { WHITE } from '../color/color.js';
import { contrastRatio, formatContrast } from '../color/contrast.js';
import { toHex } from '../color/format.js';
import { parseColor } from '../color/parse/any-color.js';
import type { KitName } from '../config/input.js';
import { pathFromConfig } from '../files/paths.js';
import { toSource } from '../load/source/to-source.js';
import { makePalette } from '../palette/make-palette.js';
import { isError } from '../problems/problem.js';
import { quote } from '../problems/wording.js';
import { buildProject, hasErrors } from '../project/project.js';
import { chooseSetup, type Setup } from './choose-setup.js';
import { writeNewConfig } from './new-config.js';

export interface UiStart {
  /** An opaque CSS color. */
  readonly brand: string;
  /** Default: the one that the project calls for. */
  readonly kit?: KitName;
  /** Further scales, each a base color by its name. */
  readonly scales?: Readonly<Record<string, string>>;
}

/** A color from the command line, as the config should have it. */
export function readBrand(operand: string): string {
  const text = operand.trim().replace(/^(?=([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$)/i, '#');
  const color = parseColor(text)?.color;
  if (color && color.alpha < 1) {
    const opaque = quote(toHex({ ...color, alpha: 1 }));
    throw new UsageError(`${quote(operand)} is translucent, and a brand color must be opaque, such as ${opaque}.`);
  }
  if (color) return text;
  const unknown = `${quote(operand)} is not a color.`;
  if (existsSync(operand)) throw new UsageError(`${unknown} To read the colors in it, put --from before it.`);
  // The config's own advice is right here too, except that there is nothing yet to refer to.
  const message = makePalette({ palette: { brand: text } }).problems.find(isError)?.message;
  const fits = message?.startsWith(quote(text)) && !message.includes('{');
  throw new UsageError(fits ? (message as string) : `${unknown} Write a CSS color, such as '#7c3aed'.`);
}

const literal = (text: string): string => toSource(text, "'");

function entry([key, value]: readonly [string, string]): string {
  return `  ${key}: ${literal(value)},`;
}

/** Where white nearly reads on the brand, many would rather have it there than the exact color. */
function offerOfWhite(brand: string, kit?: KitName): string[] {
  const color = parseColor(brand)?.color;
  const ratio = color ? contrastRatio(WHITE, color) : 0;
  if (ratio < 3 || ratio >= 4.5) return [];
  const { palette } = makePalette({ ui: { brand, kit, onBrand: '#fff' } });
  const fill = palette?.themes[0]?.roles.find(({ name }) => name === 'brand-solid');
  if (!fill) return [];
  return [
    `  // Buttons have dark text, since white has only ${formatContrast('wcag', ratio)} on this color.`,
    `  // This makes the text white, and darkens the button to ${toHex(fill.color)}:`,
    "  // onBrand: '#fff',",
  ];
}

function sourceOf(file: string, { brand, scales = {} }: UiStart, setup: Setup): string {
  const { kit, setting, output, tailwindPrefix } = setup;
  const entries = (values: Readonly<Record<string, string | false | undefined>>): string[] =>
    Object.entries(values).flatMap(([key, value]) => (value ? entry([key, value]) : []));
  const blocks = {
    ui: [...entries({ brand, kit }), ...offerOfWhite(brand, kit)],
    palette: Object.entries(scales).map(
      ([name, base]) => `  ${literal(name)}: { base: ${literal(base)}, scale: true },`,
    ),
    config: [
      ...entries({ [setting]: pathFromConfig(file, output), tailwindPrefix }),
      ...(setting === 'scssFile' ? [] : ['  scssFile: false,']),
    ],
  };
  const exported = Object.entries(blocks)
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => `exports.${name} = {\n${lines.join('\n')}\n};\n`);
  return ['// Palette Lab. Run `npx plab` for a page that follows this file as you save it.\n', ...exported].join('\n');
}

/** Writes a `ui` config that fits the project, builds it and says how to load it. Gives the exit code. */
export async function writeUiConfig(file: string, start: UiStart): Promise<number> {
  const setup = chooseSetup(file, start.kit);
  writeNewConfig(file, sourceOf(file, start, setup));
  const project = await buildProject(file);
  printBuild(project);
  if (hasErrors(project)) return 1;
  print(`Add this line ${setup.where}:\n  ${styled('bold', setup.line)}`);
  if (setup.note) print(setup.note);
  print('Run plab to see the theme.');
  return 0;
}
