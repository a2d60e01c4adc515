import type { Gamut } from '../../color/choices.js';
import { asSeen } from '../../color/parse/invisible.js';
import type { ColorSource, RoleDefinition, Rule, ThemeDefinition } from '../../config/definition.js';
import { dependencyOrder } from '../../config/dependency-order.js';
import { MOST_SHOWN, type Path } from '../../problems/problem.js';
import type { Report } from '../../problems/report.js';
import { closest, describeCycle, quote } from '../../problems/wording.js';
import type { Catalog } from '../catalog.js';
import { warnIfMapped } from '../families/make-families.js';
import type { Paint, Role } from '../model.js';
import { ABANDON, abandon, resolveSource, targetsOf, unlessAbandoned } from '../resolve-color.js';
import { differing, finish } from '../swatch.js';
import { byNearness, checkOf, describeUnmet, pickIndex } from './contrast-rules.js';
import { fitted, nearestPassing } from './fit.js';

const DROP_RULE = 'To drop it, write { color, contrast: false }.';

/** A color, and the swatch that it is, if any. */
type Choice = Paint & Pick<Role, 'alias'>;

/** The colors that a role's own color depends on. A rule that chooses nothing is only checked, once all are made. */
function sourcesOf(role: RoleDefinition): readonly ColorSource[] {
  if (role.kind === 'color') return [role.color];
  if (role.kind === 'family') return role.rule.on;
  return [...(role.kind === 'fit' ? [role.color] : role.colors), ...role.rule.on];
}

/** Works out the roles of one theme. */
class RoleMaker {
  private readonly made = new Map<string, Choice>();
  private readonly definitions: Map<string, RoleDefinition>;

  constructor(
    private readonly theme: ThemeDefinition,
    private readonly widest: Gamut,
    private readonly catalog: Catalog,
    private readonly report: Report,
  ) {
    this.definitions = new Map(theme.roles.map((role) => [role.name, role]));
  }

  make(): Role[] {
    const { theme, report, made } = this;
    const needs = (role: RoleDefinition): RoleDefinition[] =>
      sourcesOf(role).flatMap((source) => targetsOf(source).flatMap((target) => this.roleNamed(target) ?? []));
    const order = dependencyOrder(theme.roles, needs, (role, cycle) => {
      const shown = report.advise(() => describeCycle(cycle().map(({ name }) => name)));
      const family = this.catalog.owners.has(role.name)
        ? `. For the family, write ${quote(`{${role.name}.base}`)}.`
        : '';
      report.error(role.path, `The roles refer to each other in a cycle.${shown}${family}`);
    });
    for (const role of order) unlessAbandoned(() => made.set(role.name, this.choose(role)));
    const roles: Role[] = [];
    for (const role of theme.roles) {
      const choice = made.get(role.name);
      if (choice) unlessAbandoned(() => roles.push(this.checked(role, choice)));
    }
    return roles;
  }

  /** `{text.muted}` is the role `text-muted`, and `{text.DEFAULT}` is `text`. `{text.base}` is a family's, if there is one. */
  private roleNamed(target: string): RoleDefinition | undefined {
    const exact = this.definitions.get(target) ?? this.definitions.get(asSeen(target));
    if (exact || !target.includes('.')) return exact;
    const role = this.definitions.get(
      asSeen(target)
        .replace(/\.DEFAULT$/, '')
        .replaceAll('.', '-'),
    );
    return role && !this.catalog.hasSwatch(target) ? role : undefined;
  }

  private lookup = (target: string, path: Path): Choice => {
    const definition = this.roleNamed(target);
    if (definition) {
      const role = this.made.get(definition.name);
      if (!role) throw ABANDON;
      return role;
    }
    const inGroup = target.includes('.') && !this.catalog.ownerOf(target) && this.report.errorCount < MOST_SHOWN;
    const match = inGroup && closest(target.replaceAll('.', '-'), this.definitions.keys());
    if (match) abandon(this.report, path, `There is no role named ${quote(target)}. Did you mean ${quote(match)}?`);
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
    if (role.kind === 'list') return role.colors.map((source) => this.choiceOf(source));
    if (role.kind !== 'family') return [this.choiceOf(role.color)];
    const family = this.catalog.family(role.family, role.pickPath);
    return byNearness(family).map(({ key, color, p3 }) => ({ color, p3, alias: { family: family.name, key } }));
  }

  private background(source: ColorSource): Paint {
    const { color, p3 } = this.choiceOf(source);
    if (color.alpha === 1) return { color, p3 };
    const advice = "Flatten it, as in { color: '{glass}', over: '{surface}' }.";
    return abandon(this.report, source.path, `is translucent, so it has no one contrast. ${advice}`);
  }

  private choose(role: RoleDefinition): Choice {
    const candidates = this.candidates(role);
    const first = candidates[0] as Choice;
    if (role.kind === 'color') return first;
    const backgrounds = role.rule.on.map((source) => this.background(source));
    if (role.kind === 'fit') return fitted(first, backgrounds, role.rule.target);
    return candidates[pickIndex(candidates, backgrounds, role.rule.target)] as Choice;
  }

  /** The backgrounds that a rule can be measured on. An advisory one was not written for this theme, so it may have none. */
  private measurable({ path }: RoleDefinition, rule: Rule): readonly ColorSource[] {
    const opaque = rule.advisory ? rule.on.filter((source) => this.choiceOf(source).color.alpha === 1) : rule.on;
    if (opaque.length === rule.on.length) return opaque;
    this.report.warn(
      path,
      `replaces a role with a rule, which cannot be measured on a translucent background. ${DROP_RULE}`,
    );
    return opaque;
  }

  private checked(definition: RoleDefinition, choice: Choice): Role {
    const { name, path, rule } = definition;
    if (!rule) return { name, ...choice };
    const { target, advisory } = rule;
    const checks = this.measurable(definition, rule).map((source) =>
      checkOf(choice, this.background(source), source.kind === 'reference' ? source.target : undefined, target),
    );
    const unmet = checks.filter(({ met }) => !met);
    const backgrounds = checks.map(({ on }) => on);
    const suggestion = unmet.length > 0 ? nearestPassing(choice.color, backgrounds, target) : undefined;
    const role = { name, ...choice, rule: { target, checks, suggestion, ...(advisory && { advisory }) } };
    for (const check of unmet) {
      const message = describeUnmet(this.theme.name, role, check);
      if (advisory) this.report.warn(path, `${message} The rule is that of the role it replaces. ${DROP_RULE}`);
      else this.report.warn(path, message, { code: 'contrast' });
    }
    return role;
  }
}

export function makeRoles(theme: ThemeDefinition, widest: Gamut, catalog: Catalog, report: Report): Role[] {
  return new RoleMaker(theme, widest, catalog, report).make();
}
