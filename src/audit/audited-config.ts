// The config of the project that is audited.
import { makePalette } from '../core/make-palette.js';
import { remember } from '../css/collections.js';
import { type ConfigOptions, findConfig, searchConfig } from '../load/find.js';
import { setting, withChange } from '../load/source/change.js';
import type { Palette } from '../palette/model.js';
import { type Project, readProject } from '../project/project.js';
import type { TryRule } from './advice/rule-advice.js';

export interface AuditedConfig {
  readonly exported: unknown;
  readonly palette: Palette;
  readonly tryRule: TryRule;
  /** Whether `--fix` has added what rules it could. */
  readonly isAfterFix?: boolean;
}

/** A rule may ask for a color that does not exist, or go round in a circle. Only making the palette tells. */
export function auditedConfig({
  exported,
  sources,
  palette,
}: Pick<Project, 'exported' | 'sources'> & { palette: Palette }): AuditedConfig {
  const verdicts = new Map<string, boolean>();
  const known = new Set(palette.warnings.map(({ message }) => message));
  const tryRule: TryRule = ({ path, rule }) =>
    remember(verdicts, JSON.stringify([path, rule]), () => {
      const tried = makePalette(withChange(exported, setting(exported, path, rule)), sources);
      const problems = sources ? tried.problems.map(sources.locate) : tried.problems;
      return problems.every(({ message }) => known.has(message));
    });
  return { exported, palette, tryRule };
}

/** An audit also works with no config, unless one was named. */
export async function configIfAny(options: ConfigOptions): Promise<AuditedConfig | undefined> {
  const hasConfig = options.config !== undefined || searchConfig(options.cwd ?? process.cwd()).file !== undefined;
  return hasConfig ? auditedConfig(await readProject(findConfig(options))) : undefined;
}
