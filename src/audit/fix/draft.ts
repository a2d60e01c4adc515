// The config with some rules added, before any of them is written.
import { isDeepStrictEqual } from 'node:util';
import { worstContrast } from '../../color/paint.js';
import { setting, valueAt, withChange } from '../../load/source/change.js';
import type { Palette, Role, Theme } from '../../palette/model.js';
import { evaluate, type Project } from '../../project/project.js';
import { roleIn } from '../advice/role-purpose.js';
import { toRgb } from '../pixels/picture.js';
import type { FixRule } from '../result.js';

export type GoodProject = Project & { readonly palette: Palette };

/** A theme of one brand, as two palettes have it. */
type ThemeChange = readonly [before: Theme, after: Theme];

function themeChanges(before: Palette, after: Palette): ThemeChange[] {
  const themesOf = (palette: Palette): Theme[] => [palette, ...palette.brands].flatMap(({ themes }) => themes);
  const others = themesOf(after);
  return themesOf(before).map((theme, index) => [theme, others[index] as Theme]);
}

/** A new rule replaces that of its role, also in the themes that inherit it. What the old one held must still hold. */
function keepsContrast([before, after]: ThemeChange): boolean {
  return before.roles.every(({ name, rule }) =>
    (rule?.checks ?? []).every(({ on, onName = '', minimum, met }) => {
      const role = roleIn(after, name);
      if (!rule || !met || !role) return true;
      return worstContrast(role, [roleIn(after, onName) ?? on], rule.target) >= (minimum ?? rule.target.minimum);
    }),
  );
}

export const ruleKey = ({ path }: Pick<FixRule, 'path'>): string => JSON.stringify(path);

export class Draft {
  constructor(
    readonly project: GoodProject,
    /** By `ruleKey`. */
    readonly rules: ReadonlyMap<string, FixRule> = new Map(),
  ) {}

  get palette(): Palette {
    return this.project.palette;
  }

  valueAt(path: FixRule['path']): unknown {
    return valueAt(this.project.exported, path);
  }

  has({ path, value }: FixRule): boolean {
    return isDeepStrictEqual(this.valueAt(path), value);
  }

  /** Gives `undefined` if the rule is there already, cannot be met, or costs any theme or brand a contrast it had. */
  with(rule: FixRule): Draft | undefined {
    const { file, inputs, exported, uiSupport, problems } = this.project;
    if (this.has(rule)) return undefined;
    const changed = withChange(exported, setting(exported, rule.path, rule.value));
    const project = evaluate({ file, inputs, exported: changed, problems: [] }, uiSupport);
    const { palette } = project;
    const known = new Set(problems.map(({ message }) => message));
    if (!palette || project.problems.some(({ message }) => !known.has(message))) return undefined;
    if (!themeChanges(this.palette, palette).every(keepsContrast)) return undefined;
    return new Draft({ ...project, palette }, new Map([...this.rules, [ruleKey(rule), rule]]));
  }

  /** The roles that have another color than in an earlier draft, in any theme. */
  rolesChangedSince(earlier: Draft): Role[] {
    return themeChanges(earlier.palette, this.palette).flatMap(([before, after]) =>
      after.roles.filter(({ name, color }) => {
        const old = roleIn(before, name);
        return !old || toRgb(old.color) !== toRgb(color);
      }),
    );
  }
}
