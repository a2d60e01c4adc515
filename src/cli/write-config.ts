// Apart from `init.ts`, so that `plab preview` can write the starter without loading all that reads an app.
import starter from '../../templates/starter.cjs?raw';
import { shortPath } from '../files/paths.js';
import { writeNewConfig } from '../setup/new-config.js';
import { print, styled } from './terminal.js';

export function writeConfig(file: string, commonJs: string): void {
  writeNewConfig(file, commonJs);
  print(`${styled('green', 'wrote')} ${shortPath(file)}`);
}

export function writeStarter(file: string): void {
  writeConfig(file, starter);
}
