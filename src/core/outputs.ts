import type { Settings } from '../config/input.js';
import type { Additions } from '../emit/additions.js';
import { toCss } from '../emit/css.js';
import type { OutputFile } from '../emit/file.js';
import { toJs } from '../emit/js.js';
import { toScss } from '../emit/scss.js';
import { toTailwind } from '../emit/tailwind.js';
import { toTokens } from '../emit/tokens/dtcg.js';
import { kitNamed } from '../kits/kits.js';
import type { Palette } from '../palette/model.js';

/** What the palette's kit adds to the outputs, if it has a kit. */
export function additionsTo({ kit }: Pick<Palette, 'kit'>): Additions {
  return kitNamed(kit)?.additions ?? {};
}

/** Each output, by the setting that turns it on. */
const EMITTERS = {
  scssFile: (palette, path) => [{ path, text: toScss(palette, additionsTo(palette)) }],
  cssFile: (palette, path) => [{ path, text: toCss(palette, additionsTo(palette)) }],
  tailwindFile: (palette, path) => [{ path, text: toTailwind(palette, additionsTo(palette)) }],
  tokensFile: toTokens,
  jsFile: (palette, path) => toJs(palette, additionsTo(palette), path),
} satisfies Partial<Record<keyof Settings, (palette: Palette, path: string) => OutputFile[]>>;

export interface Output extends OutputFile {
  readonly setting: keyof typeof EMITTERS | 'htmlFile';
}

/** Every file that the config asks for, with its path as given. `htmlFile` needs Node, and is left to the project. */
export function emitOutputs(palette: Palette): Output[] {
  return (Object.keys(EMITTERS) as (keyof typeof EMITTERS)[]).flatMap((setting) => {
    const path = palette.settings[setting];
    return path === false ? [] : EMITTERS[setting](palette, path).map((file) => ({ ...file, setting }));
  });
}
