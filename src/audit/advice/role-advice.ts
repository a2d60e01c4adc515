// Advice that names roles, for a page in a theme of the config.
import { kitNamed } from '../../kits/kits.js';
import type { Palette, Role, Theme } from '../../palette/model.js';
import type { AuditedConfig } from '../audited-config.js';
import { type Rgb, toColor, toRgb } from '../pixels/picture.js';
import type { Failure } from '../tally.js';
import { showsNoFocus } from '../tally.js';
import { atSource } from '../wording.js';
import type { FailingPair } from './failing-pairs.js';
import { isWhiteOnFill, orDarkerFill, passesOnFill } from './fill-advice.js';
import { type Ground, groundsOf, groundsOnRole, readsOn, themeOfElement, themesTried } from './grounds.js';
import { leastOpacity, opacityOf, percent } from './opacity-advice.js';
import { opacityAdvice, plainAdvice } from './plain-advice.js';
import { backgroundsOf, inkOf, isTranslucent, type ViewReading } from './readings.js';
import { fillRoles, inkRoles, isOfFamily, type Wanted } from './role-choice.js';
import { isBackground, isMadeFor, isMeantFor, roleIn } from './role-purpose.js';
import { type RuleAdvice, ruleFor, toConfigLine } from './rule-advice.js';
import { familiesOf, nearestStep, type Step, stepAdvice, stepOf, stepUsage, titleOf } from './swatch-advice.js';
import { isUsable, usageOf, useOf } from './usage.js';
import { whichRole } from './which-role.js';

export class RoleAdviser {
  readonly role?: Role;
  readonly onRole?: Role;
  /** Each side's swatch, if it is one and no role. */
  private readonly step?: Step;
  private readonly onStep?: Step;
  private readonly palette: Palette;
  private readonly failure: Failure;
  private readonly grounds: Ground[];
  /** The background, apart from any opacity. */
  private readonly fill: Rgb;

  constructor(
    private readonly pair: FailingPair,
    private readonly readings: readonly ViewReading[],
    private readonly theme: Theme,
    private readonly config: AuditedConfig,
  ) {
    const { palette } = config;
    const [failure] = pair.failures;
    const { kind, on, fadedFill, isOnVaried, writtenColor, writtenFill } = failure;
    [this.palette, this.failure, this.fill] = [palette, failure, fadedFill ? toRgb(fadedFill) : on];
    const ink = {
      use: kind,
      rgb: inkOf(failure),
      written: writtenColor,
      inThemes: this.inThemes((one) => [inkOf(one)]),
    };
    this.role = whichRole(ink, failure, theme, palette);
    this.step = this.role ? undefined : stepOf(ink.rgb, writtenColor, failure, palette);
    if (!isOnVaried) {
      const inThemes = this.inThemes((one) => backgroundsOf(one).map(toRgb));
      this.onRole = whichRole(
        { use: 'background', rgb: this.fill, written: writtenFill, inThemes },
        failure,
        theme,
        palette,
      );
      this.onStep = this.onRole ? undefined : stepOf(this.fill, writtenFill, failure, palette);
    }
    this.grounds = groundsOf(pair, readings, this.onRole?.name);
  }

  /** `others` are the advisers of all the audit's findings. */
  advice(others: readonly RoleAdviser[]): string {
    const { role, onRole, step, failure, readings } = this;
    const better = this.inkOn(this.grounds, onRole);
    const use = better && `${this.write(better)}${this.noOpacity}, which passes in ${themesTried(this.grounds)}`;
    if (showsNoFocus(failure)) {
      return use ? `Nothing shows the focus. Give it an outline in ${use}.` : plainAdvice(failure, readings);
    }
    const special = this.overriddenClass(better) ?? this.byOpacity(better);
    if (special) return special;
    const rule = this.rule(others);
    if (rule) {
      const hold = `${toConfigLine(rule.path, rule.rule)} to the config, so that plab check holds this pair`;
      return use ? `Use ${use}. Or add ${hold}.` : `Add ${hold}.`;
    }
    const hasOwnRole = better && isOfFamily(better, step?.family.name);
    const ofStep = step && !hasOwnRole && (onRole || better) && stepAdvice(failure, readings, this.palette);
    if (ofStep) return use ? `${ofStep} Or use ${use}.` : ofStep;
    // A text that is a role is right as it is, unless its background is one too.
    const ofFill = (role && !onRole) || !better ? this.betterFill() : undefined;
    if (ofFill) return this.swatchNote + ofFill + this.orDarkerFill();
    return use ? `${this.cause()}Use ${use}.${this.orDarkerFill()}` : plainAdvice(failure, readings);
  }

  /** The rule that `advice` names, if it names one. */
  advisedRule(others: readonly RoleAdviser[]): RuleAdvice | undefined {
    return showsNoFocus(this.failure) || this.failure.fadedFill ? undefined : this.rule(others);
  }

  private inThemes(colorsOf: (reading: ViewReading) => Rgb[]): Map<Theme, Rgb[]> {
    const all = new Map<Theme, Rgb[]>();
    for (const reading of this.readings) {
      const theme = reading.view.theme && themeOfElement(this.pair, reading.view.theme);
      if (theme) all.set(theme, (all.get(theme) ?? []).concat(colorsOf(reading)));
    }
    return all;
  }

  private get noOpacity(): string {
    return isTranslucent(this.failure) ? ' with no opacity' : '';
  }

  private get swatchNote(): string {
    return this.step ? `It is the swatch ${titleOf(this.step)}, which is the same in every theme. ` : '';
  }

  private write({ name }: Role, use = useOf(this.failure)): string {
    return usageOf({ name }, use, this.palette);
  }

  private wanted(rgb: Rgb, step?: Step): Wanted {
    const kitRoles = kitNamed(this.palette.kit)?.roles({ dark: false, highContrast: false });
    const familiar = kitRoles ? Object.keys(kitRoles) : ['text', 'text-muted', 'surface'];
    const themes = this.pair.view.colors?.themes ?? [];
    return { color: toColor(rgb), failure: this.failure, themes, family: step?.family.name, familiar };
  }

  /** The best role that reads on some grounds. `fill` is their role, if they have one. */
  private inkOn(grounds: readonly Ground[], fill?: Role): Role | undefined {
    const { failure, theme } = this;
    const isForItsFill = ({ name }: Role): boolean => {
      const own = roleIn(theme, name);
      return fill ? own !== undefined && isMeantFor(own, fill.name) : !failure.writtenFill && isMadeFor(own, this.fill);
    };
    const shown = failure.contrast === 1 || failure.fadedFill ? inkOf(failure) : failure.color;
    const roles = inkRoles(this.wanted(shown, this.step), isForItsFill);
    return roles.find(({ name }) => isUsable({ name }, this.palette) && readsOn(grounds, name));
  }

  /** Says which color is not from the theme. A border or a ring may be a translucent role, so nothing is said of it. */
  private cause(): string {
    const { role, onRole, step, failure } = this;
    if (step) return this.swatchNote;
    if (failure.kind !== 'text' || (role && onRole)) return '';
    if (role) return `${this.causeInFill()} `;
    const twin = this.theme.roles.some(({ color }) => toRgb(color) === inkOf(failure));
    return twin && failure.writtenColor?.variables.length === 0
      ? 'The color is hard-coded. '
      : 'The color is not from the palette. ';
  }

  private causeInFill(): string {
    const { onRole, onStep, failure } = this;
    const { variables, source } = failure.writtenFill ?? {};
    const elsewhere = this.pair.failures.find(({ writtenFill }) => writtenFill?.variables.length === 0)?.writtenFill;
    if (onRole && elsewhere) return `In some places the background is hard-coded${atSource(elsewhere.source)}.`;
    if (onRole) return `No role for text reads on ${onRole.name}.`;
    if (onStep) return `The background is the swatch ${titleOf(onStep)}, which is the same in every theme.`;
    if (failure.writtenFill?.original) return "The background is one of the site's own, and is recolored.";
    if (variables?.length === 0 && this.palette.kit !== 'mui')
      return `The background is hard-coded${atSource(source)}.`;
    return "The background is not one of the theme's backgrounds.";
  }

  /** A role for the background, and one for the text unless that reads there as it is. */
  private betterFill(): string | undefined {
    const { role, failure, palette, theme } = this;
    if (failure.kind !== 'text' || failure.isOnVaried) return undefined;
    for (const fill of fillRoles(this.wanted(this.fill, this.onStep))) {
      const grounds = isUsable({ name: fill.name }, palette) && groundsOnRole(this.grounds, fill.name);
      if (!grounds) continue;
      const start = `${this.causeInFill()} Use ${this.write(fill, 'background')} for it`;
      if (
        role &&
        !isTranslucent(failure) &&
        isMeantFor(roleIn(theme, role.name) ?? role, fill.name) &&
        readsOn(grounds, role.name)
      ) {
        return `${start}, on which ${role.name} passes in every theme.`;
      }
      const text = this.inkOn(grounds, fill);
      if (text) return `${start} and ${this.write(text)}${this.noOpacity} for the text, which pass in every theme.`;
    }
    return undefined;
  }

  /** For white text that is no role: a darker step of the fill's family, or else a darker color. */
  private orDarkerFill(): string {
    const { role, onRole, onStep, failure, readings, palette } = this;
    if (role || !isWhiteOnFill(failure)) return '';
    const family = onStep?.family ?? familiesOf(failure, palette).find(({ name }) => name === onRole?.alias?.family);
    const darker =
      family && nearestStep(family, toColor(this.fill), palette, (fill) => passesOnFill(failure, readings, fill));
    if (darker) return ` Or keep the text, and darken the fill to ${stepUsage(darker, 'background', palette)}.`;
    return orDarkerFill(failure, readings);
  }

  /** The advice for an element that has the Tailwind class of the better role already. */
  private overriddenClass(better?: Role): string | undefined {
    const wanted = better && better.name !== this.role?.name && this.write(better);
    const has = wanted && this.failure.description.tag.split(/[\s"]/).includes(wanted);
    return has ? `Its class ${wanted} would pass, but another rule gives it this color.` : undefined;
  }

  private byOpacity(better?: Role): string | undefined {
    const { role, failure, readings, grounds } = this;
    if (failure.fadedFill) return opacityAdvice(failure, readings);
    const opacity = role && leastOpacity(failure, readings, (one) => readsOn(grounds, role.name, one));
    if (!opacity) return undefined;
    const least = opacity < 1 ? `an opacity of ${percent(opacity)} or more` : 'no opacity';
    const other =
      better && better.name !== role.name ? `Use ${this.write(better)} with no opacity, or give it` : 'Give it';
    return `It is the role ${role.name} at ${percent(opacityOf(failure))} opacity. ${other} ${least}.`;
  }

  /** A config line that moves the text's role until it reads there. Other texts share the background, so that stays. */
  private rule(others: readonly RoleAdviser[]): RuleAdvice | undefined {
    const { role, onRole, theme } = this;
    if (!role || !onRole || isBackground(role.name, theme) || isTranslucent(this.failure)) return undefined;
    // A role has one rule in a theme, so all its findings there get the same line, if one color can mend them all.
    const ofRole = others.filter((other) => other.role === role && other.onRole && other.pair.view === this.pair.view);
    const ruleOn = (advisers: readonly RoleAdviser[]): RuleAdvice => {
      const backgrounds = advisers.flatMap((one) => one.onRole?.name ?? []);
      const required = Math.max(...advisers.map(({ failure }) => failure.required));
      return ruleFor(role, backgrounds, theme, required, this.config.exported, this.pair.view.brand);
    };
    return [ofRole, [this]].map(ruleOn).find(this.config.tryRule);
  }
}
