import { asSeen } from '../../color/parse/invisible.js';
import type { ColorSource, RoleDefinition, ThemeDefinition } from '../../config/definition.js';
import { dependencyOrder } from '../../config/dependency-order.js';
import { MOST_SHOWN, type Path } from '../../problems/problem.js';
import type { Report } from '../../problems/report.js';
import { describeCycle, quote } from '../../problems/wording.js';
import type { Catalog } from '../catalog.js';
import { targetsOf } from '../resolve-color.js';
import { roleNameOf } from './role-names.js';

/**
 * The colors that a role's own color depends on. The backgrounds of a plain color are not among them, since its rule is
 * only checked after all roles are made. So two plain colors may each be `on` the other.
 */
function sourcesOf(role: RoleDefinition): readonly ColorSource[] {
  if (role.kind === 'color') return [role.color];
  if (role.kind === 'family') return role.rule.on;
  return [...(role.kind === 'fit' ? [role.color] : role.colors), ...role.rule.on];
}

/** The roles of one theme, and how they refer to each other. */
export class RoleGraph {
  readonly roles: Map<string, RoleDefinition>;
  /** The targets that turned out to name no role. Most roles of `ui` refer to the same few swatches. */
  private readonly notRoles = new Set<string>();

  constructor(
    theme: ThemeDefinition,
    private readonly catalog: Catalog,
  ) {
    this.roles = new Map(theme.roles.map((role) => [role.name, role]));
  }

  /** A role by its name, or by its path in a group. A family's swatch comes before such a path. */
  named(target: string): RoleDefinition | undefined {
    const exact = this.roles.get(target);
    if (exact || this.notRoles.has(target)) return exact;
    const asItLooks = this.roles.get(asSeen(target));
    if (asItLooks) return asItLooks;
    const inGroup = target.includes('.') ? this.roles.get(roleNameOf(asSeen(target))) : undefined;
    if (inGroup && !this.catalog.hasSwatch(target)) return inGroup;
    this.notRoles.add(target);
    return undefined;
  }

  private rolesIn(sources: readonly ColorSource[]): RoleDefinition[] {
    const targets: string[] = [];
    for (const source of sources) targetsOf(source, targets);
    return targets.map((target) => this.named(target)).filter((role) => role !== undefined);
  }

  /** The roles in an order in which each can be made. */
  inOrder(report: Report): RoleDefinition[] {
    // A generated role in a cycle may have another color to fall back on, so such a theme needs each cycle's members.
    // Listing them takes time, which other themes are spared.
    const hasGeneratedRoles = [...this.roles.values()].some(({ generated }) => generated);
    const cycles: RoleDefinition[][] = [];
    const order = dependencyOrder(
      this.roles.values(),
      (role) => this.rolesIn(sourcesOf(role)),
      (role, cycle) =>
        hasGeneratedRoles && cycles.length < MOST_SHOWN ? cycles.push(cycle()) : this.reportCycle(role, cycle, report),
    );
    const withFallback = cycles.flat().find(({ otherwise }) => otherwise);
    if (withFallback?.otherwise) {
      this.roles.set(withFallback.name, {
        ...withFallback,
        kind: 'color',
        color: withFallback.otherwise,
        otherwise: undefined,
      });
      return this.inOrder(report);
    }
    for (const cycle of cycles) {
      const written = cycle.find(({ generated }) => !generated);
      this.reportCycle(written ?? { name: '', path: this.blame(cycle.flatMap(sourcesOf)) }, () => cycle, report);
    }
    return order;
  }

  private reportCycle(
    { name, path }: { name: string; path: Path },
    cycle: () => RoleDefinition[],
    report: Report,
  ): void {
    const shown = report.advise(() => describeCycle(cycle().map((member) => member.name)));
    const family = this.catalog.owners.has(name) ? `. For the family, write ${quote(`{${name}.base}`)}.` : '';
    report.error(path, `The roles refer to each other in a cycle.${shown}${family}`);
  }

  /** For a fault in generated colors: the place of the nearest role or family behind them that the user wrote. */
  blame(sources: readonly ColorSource[]): Path {
    const queue = new Set(sources);
    let family: Path | undefined;
    for (const source of queue) {
      if (source.kind === 'computed') for (const input of source.inputs) queue.add(input);
      else if (source.path.length > 1) return source.path;
      for (const target of source.kind === 'computed' ? [] : targetsOf(source)) {
        const role = this.named(target);
        if (role && !role.generated) return role.path;
        for (const next of role ? sourcesOf(role) : []) queue.add(next);
        const entry = role ? undefined : this.catalog.ownerOf(target);
        if (entry && entry.path.length > 1) family ??= entry.path;
      }
    }
    return family ?? ['ui'];
  }

  /** Where to report that a role does not meet its rule on a background. */
  blameUnmet(role: RoleDefinition, on: ColorSource): Path {
    return role.generated ? this.blame([on, ...sourcesOf(role)]) : role.path;
  }
}
