import type { Gamut } from '../../color/choices.js';
import { asSeen } from '../../color/parse/invisible.js';
import type { ColorSource, RoleDefinition, ThemeDefinition } from '../../config/definition.js';
import { dependencyOrder } from '../../config/dependency-order.js';
import type { Path } from '../../problems/problem.js';
import type { Report } from '../../problems/report.js';
import type { Catalog } from '../catalog.js';
import { warnIfMapped } from '../families/make-families.js';
import type { Check, Paint, Role, Theme } from '../model.js';
import { ABANDON, abandon, describeCycle, resolveSource, targetsOf, unlessAbandoned } from '../resolve-color.js';
import { differing, finish } from '../swatch.js';
import { byNearness, checkOf, describeUnmet, nearestPassing, pickIndex } from './contrast-rules.js';

/** A color, and the swatch that it is, if any. */
type Choice = Paint & Pick<Role, 'alias'>;

function sourcesOf(role: RoleDefinition): ColorSource[] {
  const own = role.kind === 'color' ? [role.color] : role.kind === 'list' ? role.colors : [];
  return [...own, ...(role.rule?.on ?? [])];
}

/** Works out the roles of one theme. */
class ThemeMaker {
  private readonly made = new Map<string, Role>();
  private readonly definitions: Map<string, RoleDefinition>;

  constructor(
    private readonly theme: ThemeDefinition,
    private readonly widest: Gamut,
    private readonly catalog: Catalog,
    private readonly report: Report,
  ) {
    this.definitions = new Map(theme.roles.map((role) => [role.name, role]));
  }

  make(): Theme {
    const { theme, report } = this;
    const needs = (role: RoleDefinition): RoleDefinition[] =>
      sourcesOf(role).flatMap((source) => targetsOf(source).flatMap((target) => this.roleNamed(target) ?? []));
    const order = dependencyOrder(theme.roles, needs, (role, cycle) => {
      const shown = report.advise(() => describeCycle(cycle().map(({ name }) => name)));
      report.error(role.path, `The roles refer to each other in a cycle.${shown}`);
    });
    for (const role of order) unlessAbandoned(() => this.made.set(role.name, this.makeRole(role)));
    return { name: theme.name, roles: theme.roles.flatMap(({ name }) => this.made.get(name) ?? []) };
  }

  private roleNamed(target: string): RoleDefinition | undefined {
    return this.definitions.get(target) ?? this.definitions.get(asSeen(target));
  }

  private lookup = (target: string, path: Path): Choice => {
    const definition = this.roleNamed(target);
    if (definition) {
      const role = this.made.get(definition.name);
      if (!role) throw ABANDON;
      return { color: role.color, p3: role.p3, alias: role.alias };
    }
    const { family, swatch } = this.catalog.swatch(target, path, () => this.definitions.keys());
    return { color: swatch.color, p3: swatch.p3, alias: { family, key: swatch.key } };
  };

  private choiceOf(source: ColorSource): Choice {
    if (source.kind === 'reference') return this.lookup(source.target, source.path);
    const narrow = resolveSource(source, 'srgb', this.lookup, this.report);
    const wide = this.widest === 'p3' ? resolveSource(source, 'p3', this.lookup, this.report) : undefined;
    warnIfMapped(source, wide ?? narrow, this.widest, this.report);
    const color = finish(narrow, 'srgb');
    return { color, p3: differing(wide && finish(wide, 'p3'), color) };
  }

  private candidates(role: RoleDefinition): Choice[] {
    if (role.kind === 'color') return [this.choiceOf(role.color)];
    if (role.kind === 'list') return role.colors.map((source) => this.choiceOf(source));
    const family = this.catalog.family(role.family, [...role.path, 'pick']);
    return byNearness(family).map(({ key, color, p3 }) => ({ color, p3, alias: { family: family.name, key } }));
  }

  private background(source: ColorSource): Paint {
    const { color, p3 } = this.choiceOf(source);
    if (color.alpha === 1) return { color, p3 };
    return abandon(this.report, source.path, 'is translucent, so it has no one contrast. Use an opaque background.');
  }

  private makeRole(definition: RoleDefinition): Role {
    const { name, rule } = definition;
    const candidates = this.candidates(definition);
    if (!rule) return { name, ...(candidates[0] as Choice) };

    const { target } = rule;
    const backgrounds = rule.on.map((source) => this.background(source));
    const choice = candidates[pickIndex(candidates, backgrounds, target)] as Choice;
    const checks = rule.on.map((source, index): Check => {
      const onName = source.kind === 'reference' ? source.target : undefined;
      return checkOf(choice, backgrounds[index] as Paint, onName, target);
    });
    const unmet = checks.filter(({ met }) => !met);
    const suggestion = unmet.length > 0 ? nearestPassing(choice.color, backgrounds, target) : undefined;
    const role = { name, ...choice, rule: { target, checks, suggestion } };
    for (const check of unmet)
      this.report.warn(definition.path, describeUnmet(this.theme.name, role, check), { code: 'contrast' });
    return role;
  }
}

export function makeTheme(theme: ThemeDefinition, widest: Gamut, catalog: Catalog, report: Report): Theme {
  return new ThemeMaker(theme, widest, catalog, report).make();
}
