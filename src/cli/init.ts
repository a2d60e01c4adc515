import { existsSync } from 'node:fs';
import type { KitName } from '../config/input.js';
import { quote } from '../problems/wording.js';
import { alreadyExists, configPlace, writeStarter } from '../setup/new-config.js';
import { type Invocation, UsageError } from './arguments.js';
import { print } from './terminal.js';

/** Also those that cannot be read, so that the message can say what to export instead. */
const IMAGE = /\.(?:svg|png|jpe?g|gif|webp|avif|ico|bmp|tiff?|pdf|eps|ai)$/i;

async function writeFromFiles(file: string, paths: readonly string[]): Promise<void> {
  const { holdsTokens, writeFromTokens } = await import('../import/tokens/import-tokens.js');
  const tokens = paths.filter(holdsTokens);
  if (tokens.length === 0)
    (await import('../import/stylesheets/import-stylesheets.js')).writeFromStylesheets(file, paths);
  else if (tokens.length === paths.length) writeFromTokens(file, paths);
  else throw new UsageError(`${quote(tokens[0])} holds tokens. --from takes token files or stylesheets, and not both.`);
}

export async function init({ flags, operands }: Invocation): Promise<number> {
  const file = configPlace(flags);
  if (existsSync(file)) throw alreadyExists(file);
  const kit = flags.kit as KitName | undefined;
  const [first] = operands;
  if (first !== undefined && !flags.from) {
    const { readBrand, writeUiConfig } = await import('../setup/ui-config.js');
    return writeUiConfig(file, { brand: readBrand(first), kit });
  }
  const logo = operands.find((path) => IMAGE.test(path));
  if (logo !== undefined) {
    if (operands.length > 1) throw new UsageError('--from takes one logo, and nothing beside it.');
    return (await import('../import/image/import-logo.js')).writeFromLogo(file, logo, kit);
  }
  if (kit) throw new UsageError('--kit goes with a color or a logo.');
  if (first === undefined) writeStarter(file);
  else await writeFromFiles(file, operands);
  print('Run plab to see the palette, or plab build to write its files.');
  return 0;
}
