import { existsSync } from 'node:fs';
import type { KitName } from '../config/input.js';
import type { Invocation } from './arguments.js';
import { alreadyExists, configPlace, writeStarter } from './new-config.js';
import { print } from './terminal.js';

export async function init({ flags, operands }: Invocation): Promise<number> {
  const file = configPlace(flags);
  if (existsSync(file)) throw alreadyExists(file);
  if (operands[0] !== undefined && !flags.from) {
    const { readBrand, writeUiConfig } = await import('./init-ui.js');
    return writeUiConfig(file, { brand: readBrand(operands[0]), kit: flags.kit as KitName | undefined });
  }
  if (operands.length > 0) (await import('./init-stylesheets.js')).writeFromStylesheets(file, operands);
  else writeStarter(file);
  print('Run plab to see the palette, or plab build to write its files.');
  return 0;
}
