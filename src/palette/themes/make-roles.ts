import type { Gamut } from '../../color/choices.js';
import type { Paint } from '../../color/color.js';
import type { ContrastTarget } from '../../color/contrast.js';
import { fitted, nearestPassing } from '../../color/fit.js';
import { differing, finish } from '../../color/paint.js';
import type { ColorSource, RoleDefinition, Rule, ThemeDefinition } from '../../config/definition.js';
import { MOST_SHOWN, type Path } from '../../problems/problem.js';
import type { Report } from '../../problems/report.js';
import { closest, quote } from '../../problems/wording.js';
import type { Catalog } from '../catalog.js';
import { warnIfMapped } from '../families/make-families.js';
import type { Check, Role } from '../model.js';
import { ABANDON, abandon, resolveSource, unlessAbandoned } from '../resolve-color.js';
import { byNearness, checkOf, describeUnmet, pickIndex } from './contrast-rules.js';
import { RoleGraph } from './role-graph.js';

const DROP_RULE = 'To drop it, write { color, contrast: false }.';
const RAISED_RULE = 'High contrast raises your rule. Give that theme its own background, or its own rule.';

/** A color, and the swatch that it is, if any. */
type Choice = Paint & Pick<Role, 'alias'>;

/** Works out the roles of one theme. */
class RoleMaker {
  /** The color of each role that is made, and of each other target that has been looked up. */
  private readonly made = new Map<string, Choice>();
  private readonly graph: RoleGraph;

  constructor(
    private readonly theme: ThemeDefinition,
    private readonly widest: Gamut,
    private readonly catalog: Catalog,
    private readonly report: Report,
  ) {
    this.graph = new RoleGraph(theme, catalog);
  }

  make(): Role[] {
    const { theme, report, made } = this;
    for (const role of this.graph.inOrder(report)) unlessAbandoned(() => made.set(role.name, this.choose(role)));
    const roles: Role[] = [];
    for (const role of theme.roles) {
      const choice = made.get(role.name);
      if (choice) unlessAbandoned(() => roles.push(this.checked(role, choice)));
    }
    return roles;
  }

  private lookup = (target: string, path: Path): Choice => {
    const known = this.made.get(target);
    if (known) return known;
    const definition = this.graph.named(target);
    if (definition) {
      const role = this.made.get(definition.name);
      if (!role) throw ABANDON;
      return role;
    }
    // A mistyped path into a group of roles, such as `text.mutd`, would otherwise be reported as an unknown family.
    const inGroup = target.includes('.') && !this.catalog.ownerOf(target) && this.report.errorCount < MOST_SHOWN;
    const match = inGroup && closest(target.replaceAll('.', '-'), this.graph.roles.keys());
    if (match) abandon(this.report, path, `There is no role named ${quote(target)}. Did you mean ${quote(match)}?`);
    const { family, swatch } = this.catalog.swatch(target, path, () => this.graph.roles.keys());
    const choice = { color: swatch.color, p3: swatch.p3, alias: { family, key: swatch.key } };
    this.made.set(target, choice);
    return choice;
  };

  private choiceOf(source: ColorSource): Choice {
    if (source.kind === 'reference') return this.lookup(source.target, source.path);
    if (source.kind === 'computed') return source.compute(...source.inputs.map((input) => this.opaque(input, true)));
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

  /** A color that must be opaque. With `forUi`, `ui` needs it, and the error goes to the line that the user wrote. */
  private opaque(source: ColorSource, forUi?: boolean): Choice {
    const choice = this.choiceOf(source);
    if (choice.color.alpha === 1) return choice;
    const why = forUi ? 'but ui makes other colors from it' : 'so it has no one contrast';
    const advice = "Use an opaque color, or flatten it, as in { color: '#0002', over: '#fff' }.";
    return abandon(this.report, forUi ? this.graph.blame([source]) : source.path, `is translucent, ${why}. ${advice}`);
  }

  /** A background whose path is only `['ui']` was generated, and has no line of its own to report a problem at. */
  private background(source: ColorSource): Paint {
    const { color, p3 } = this.opaque(source, source.path.length === 1);
    return { color, p3 };
  }

  private choose(role: RoleDefinition): Choice {
    const candidates = this.candidates(role);
    const first = candidates[0] as Choice;
    if (role.kind === 'color') return first;
    const backgrounds = role.rule.on.map((source) => this.background(source));
    const { target, raisedFrom } = role.rule;
    if (role.kind !== 'fit') return candidates[pickIndex(candidates, backgrounds, target)] as Choice;
    const moved = fitted(first, backgrounds, target);
    // Where no color reaches a raised target, the one that the user wrote still holds.
    return raisedFrom && moved === first ? fitted(first, backgrounds, raisedFrom) : moved;
  }

  /**
   * The backgrounds that a rule can be measured on. For a rule that the user wrote, a translucent one is an error
   * later. An advisory rule was only taken over, so there it is left out with a warning.
   */
  private measurable({ path }: RoleDefinition, { advisory }: Rule, on: readonly ColorSource[]): readonly ColorSource[] {
    const opaque = advisory ? on.filter((source) => this.choiceOf(source).color.alpha === 1) : on;
    if (opaque.length === on.length) return opaque;
    const message = 'replaces a role with a rule, which cannot be measured on a translucent background.';
    this.report.warn(path, `${message} ${DROP_RULE}`);
    return opaque;
  }

  private check(choice: Choice, source: ColorSource, target: ContrastTarget): Check {
    return checkOf(choice, this.background(source), source.kind === 'reference' ? source.target : undefined, target);
  }

  /** The finished role, with how it fares on each background of its rule. */
  private checked(definition: RoleDefinition, choice: Choice): Role {
    const { name, rule } = definition;
    // `Object.assign` is for speed. V8 is slow to spread objects that come in several shapes, as choices do.
    const bare: Role = Object.assign({ name }, choice);
    if (!rule) return bare;
    const { target, advisory, also } = rule;
    const main = this.measurable(definition, rule, rule.on);
    const further = also ? this.measurable(definition, rule, also.on) : [];
    const furtherTarget = also ? { method: target.method, minimum: also.minimum } : target;
    const checks = main.map((source) => this.check(choice, source, target));
    for (const source of further) {
      checks.push(Object.assign(this.check(choice, source, furtherTarget), { minimum: furtherTarget.minimum }));
    }
    if (checks.every(({ met }) => met)) {
      return Object.assign(bare, { rule: advisory ? { target, checks, advisory } : { target, checks } });
    }

    // What passes on the main backgrounds may have to go further for the others.
    const backgrounds = checks.map(({ on }) => on);
    const nearest = nearestPassing(choice.color, backgrounds.slice(0, main.length), target);
    const suggestion =
      nearest && also ? nearestPassing(nearest, backgrounds.slice(main.length), furtherTarget) : nearest;
    const role = { ...bare, rule: { target, checks, suggestion, ...(advisory && { advisory }) } };
    this.reportUnmet(definition, role, [...main, ...further]);
    return role;
  }

  /** One warning for each line of the config that is to blame. `backgrounds` are in the order of the role's checks. */
  private reportUnmet(definition: RoleDefinition, role: Role, backgrounds: readonly ColorSource[]): void {
    const byPath = new Map<string, { path: Path; unmet: Check[] }>();
    for (const [index, check] of role.rule?.checks.entries() ?? []) {
      if (check.met) continue;
      const path = this.graph.blameUnmet(definition, backgrounds[index] as ColorSource);
      const key = JSON.stringify(path);
      byPath.set(key, { path, unmet: [...(byPath.get(key)?.unmet ?? []), check] });
    }
    for (const { path, unmet } of byPath.values()) {
      const message = describeUnmet(this.theme.name, role, unmet);
      if (definition.rule?.raisedFrom) this.report.warn(path, `${message} ${RAISED_RULE}`);
      else if (role.rule?.advisory)
        this.report.warn(path, `${message} The rule is that of the role it replaces. ${DROP_RULE}`);
      else this.report.warn(path, message, { code: 'contrast' });
    }
  }
}

export function makeRoles(theme: ThemeDefinition, widest: Gamut, catalog: Catalog, report: Report): Role[] {
  return new RoleMaker(theme, widest, catalog, report).make();
}
