import { shortPath } from '../../../files/paths.js';
import { planNewFile } from '../../edit/add-member.js';
import type { ThemeLine } from '../../loading/loading.js';
import type { Blocker } from '../../verdict/brand-check.js';

export interface Wiring {
  /** The changes that the build still lacks. */
  readonly lines: readonly ThemeLine[];
  /** What recolors the CSS in each build, such as "the Vite plugin". There is none for a site with no build. */
  readonly by?: string;
  /** The plugin of ours that this is, if it is one. */
  readonly plugin?: 'vite' | 'postcss';
  /** The files and folders to recolor now, in place. */
  readonly now?: readonly string[];
  readonly notes?: readonly string[];
  readonly blockers?: readonly Blocker[];
}

export function newFile(file: string, text: string): ThemeLine {
  const where = `to the new file ${shortPath(file)}`;
  return { line: text, where, changes: [], edit: planNewFile(file, `${text}\n`) };
}
