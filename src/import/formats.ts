// The kinds of file that `plab init --from` reads. Each importer is loaded only when it is needed.
import type { Imported } from './imported.js';

export interface InputFormat {
  /** How a message speaks of such files. */
  readonly name: string;
  /** Whether it reads one file only. */
  readonly isSingleFile?: boolean;
  /** Whether it gives a brand color, which `--kit` can go with. */
  readonly takesKit?: boolean;
  holds(path: string): Promise<boolean>;
  /** Rejects with a `PaletteError` if the files give no colors. It writes nothing. */
  read(paths: readonly [string, ...string[]], configFile: string): Promise<Imported>;
}

/** Also the images that cannot be read, so that the message can say what to export instead. */
const IMAGE = /\.(?:svgz?|png|jpe?g|gif|webp|avif|ico|bmp|tiff?|pdf|eps|ai)$/i;

/** The first one that holds a path reads it. */
const INPUT_FORMATS: readonly InputFormat[] = [
  {
    name: 'one logo',
    isSingleFile: true,
    takesKit: true,
    holds: async (path) => IMAGE.test(path),
    read: async ([path]) => (await import('./image/import-logo.js')).importLogo(path),
  },
  {
    name: 'token files',
    holds: async (path) => (await import('./tokens/import-tokens.js')).holdsTokens(path),
    read: async (...args) => (await import('./tokens/import-tokens.js')).importTokens(...args),
  },
  {
    // It takes whatever is left, and its messages say what it cannot read.
    name: 'stylesheets',
    holds: async () => true,
    read: async (...args) => (await import('./stylesheets/import-stylesheets.js')).importStylesheets(...args),
  },
];

export async function formatOf(path: string): Promise<InputFormat> {
  for (const format of INPUT_FORMATS) if (await format.holds(path)) return format;
  throw new Error('The last input format must hold every path.');
}
