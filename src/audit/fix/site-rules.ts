// Rules in `ui.recolor` for the failing pairs of a recolored site.
import type { RecolorSettings } from '../../config/recolor.js';
import { groupBy } from '../../css/collections.js';
import { type Hook, parseHook } from '../../ui/recolor/hooks.js';
import { overrideKeyOf } from '../../ui/recolor/override-keys.js';
import { roleIn } from '../advice/role-purpose.js';
import type { FixRule } from '../result.js';
import type { Tally } from '../tally.js';
import { type Draft, ruleKey } from './draft.js';
import { Forecast, type Sample, samplesOf } from './forecast.js';
import { mergeRule } from './merge-rule.js';
import { isLighter, type Side, Sides } from './sides.js';

/** How often a rule's contrast is raised for a color that is translucent, or lies on a tint. */
const MOST_RAISES = 4;

/** How many times the ratio that it needs a rule may ask for. Beyond this, a fill would be another color altogether. */
const MOST_EXCESS = { ink: 3, fill: 1.6 };

/** The `contrast` to write in a rule. High-contrast themes raise it by themselves. */
function usualMinimum({ required, view, isText }: Sample): number {
  if (!isText || !view.highContrast) return required;
  return required > 4.5 ? 4.5 : 3;
}

interface Attempt {
  readonly draft: Draft;
  readonly rule: FixRule;
  readonly left: readonly Sample[];
}

export class SiteRules {
  /** The hook of each new rule, by the rule's key. */
  readonly hooks = new Map<string, string>();
  private readonly samples: readonly Sample[];
  private readonly sides: Sides;

  constructor(
    public draft: Draft,
    tally: Tally,
    private readonly banned: ReadonlySet<string>,
  ) {
    this.samples = samplesOf(tally);
    this.sides = new Sides(this.samples, this.recolor);
  }

  private get recolor(): RecolorSettings {
    return this.draft.palette.recolor as RecolorSettings;
  }

  /** Adds rules to `draft`. Texts come before lines, and the commonest pair first. */
  addAll(): void {
    const failing = this.samples.filter(({ fails, isOnColor }) => fails && isOnColor);
    const pairs = groupBy(failing, ({ isText, ink, stack }) =>
      JSON.stringify([isText, ink.hook, stack.map(({ hook }) => hook)]),
    );
    const countOf = (pair: readonly Sample[]): number => pair.reduce((sum, { count }) => sum + count, 0);
    const inOrder = [...pairs.values()].sort(
      (a, b) => Number(b[0].isText) - Number(a[0].isText) || countOf(b) - countOf(a),
    );
    for (const pair of inOrder) this.mend(pair);
  }

  /** If neither side can mend a pair alone, both move. */
  private mend(pair: readonly [Sample, ...Sample[]]): void {
    const now = new Forecast(this.draft.palette);
    let left: readonly Sample[] = pair.filter((sample) => !now.passes(sample));
    const sides = left[0] ? this.sides.of(left[0]) : [];
    for (const side of sides) {
      const attempt = this.attempt(side, left);
      if (attempt?.left.length !== 0) continue;
      this.take(side, attempt);
      return;
    }
    for (const side of sides) {
      const attempt = left.length > 0 ? this.attempt(side, left) : undefined;
      if (attempt) this.take(side, attempt);
      left = attempt?.left ?? left;
    }
  }

  private take({ hook }: Side, { draft, rule }: Attempt): void {
    this.draft = draft;
    this.hooks.set(ruleKey(rule), hook);
  }

  /** The rule with the least contrast that mends the most of some samples, if it mends any. */
  private attempt(side: Side, failing: readonly Sample[]): Attempt | undefined {
    let best: Attempt | undefined;
    let contrast = Math.max(...failing.map(usualMinimum));
    const most = contrast * MOST_EXCESS[side.isInk ? 'ink' : 'fill'];
    for (let raises = 0; raises <= MOST_RAISES && contrast <= most; raises++) {
      const rule = this.ruleFor(side, contrast);
      const isThere = rule && this.draft.has(rule);
      const draft = isThere ? this.draft : rule && !this.banned.has(ruleKey(rule)) && this.draft.with(rule);
      if (!rule || !draft) break;
      const forecast = new Forecast(draft.palette);
      if (this.harms(side, forecast)) break;
      const left = failing.filter((sample) => !forecast.passes(sample));
      if (left.length < (best?.left ?? failing).length) best = { draft, rule, left };
      if (left.length === 0) break;
      const shortfall = Math.min(...left.map((sample) => sample.required / forecast.contrastOf(sample)));
      const reached = Math.max(contrast, this.contrastIn(draft, side, left));
      contrast = Math.floor(reached * shortfall * 10 + 1) / 10;
    }
    return best;
  }

  /** The least contrast that a side's color has by its rule already, in the usual themes of some samples. */
  private contrastIn({ palette }: Draft, { hook }: Side, samples: readonly Sample[]): number {
    const name = palette.recolor?.overrides.findLast(({ hooks }) => hooks.includes(hook))?.role ?? '';
    const ratios = samples.map((sample) => {
      const { checks = [] } =
        roleIn(
          palette.themes.find((theme) => theme.name === sample.view.name),
          name,
        )?.rule ?? {};
      return Math.min(...checks.map(({ contrast }) => contrast)) * (sample.view.highContrast ? 4.5 / 7 : 1);
    });
    return Math.min(...ratios);
  }

  /** Whether a pair would fail that passes now. A text that turns from light to dark would harm other pages too. */
  private harms({ hook, isInk }: Side, forecast: Forecast): boolean {
    const now = new Forecast(this.draft.palette);
    const isLight = (by: Forecast, sample: Sample): boolean =>
      isLighter(by.colorOf(sample.ink, sample.view), by.backgroundOf(sample));
    return this.samples.some((sample) => {
      if (now.passes(sample)) return !forecast.passes(sample);
      const turns = isInk && sample.isText && sample.isOnColor && sample.ink.hook === hook;
      return turns && forecast.passes(sample) && isLight(now, sample) !== isLight(forecast, sample);
    });
  }

  /** It joins the override that the hook has, if any. Gives `undefined` if that has an APCA rule. */
  private ruleFor({ hook, on }: Side, least: number): FixRule | undefined {
    const { overrides, from } = this.recolor;
    const { use, key } = overrideKeyOf(parseHook(hook) as Hook, from);
    const override = overrides.findLast(({ hooks }) => hooks.includes(hook));
    const path = override?.path.map(String) ?? ['ui', 'recolor', use, key];
    const written = this.draft.valueAt(path);
    const target = override && roleIn(this.draft.palette.themes[0], override.role)?.rule?.target;
    if (target?.method === 'apca') return undefined;
    // The default `contrast` is 3 for an override of a `line` that has only a rule, and otherwise 4.5.
    const usual = use === 'line' && written === undefined ? 3 : 4.5;
    const isImplied = target ? target.minimum >= least : usual === least;
    return { path, value: mergeRule(written, [on], isImplied ? undefined : least) };
  }
}
