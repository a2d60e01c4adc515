// The config that starts a project from one color.
import { WHITE } from '../color/color.js';
import { contrastRatio, formatContrast } from '../color/contrast.js';
import { toHex } from '../color/format.js';
import { parseColor } from '../color/parse/any-color.js';
import { makePalette } from '../core/make-palette.js';
import { pathFromConfig } from '../files/paths.js';
import type { KitName } from '../kits/kits.js';
import { toSource } from '../load/source/to-source.js';
import type { Setup } from './choose-setup.js';

export interface UiStart {
  /** An opaque CSS color. */
  readonly brand: string;
  /** Default: the one that the project calls for. */
  readonly kit?: KitName;
  /** Further scales, each a base color by its name. */
  readonly scales?: Readonly<Record<string, string>>;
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

/** The text of a `ui` config, as CommonJS. */
export function uiConfigSource(file: string, { brand, scales = {} }: UiStart, setup: Setup): string {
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
