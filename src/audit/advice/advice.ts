// Turns a failing pair into a finding, with the one thing to change.
import { floorContrast } from '../../color/contrast.js';
import { toHex } from '../../color/format.js';
import type { AuditedConfig } from '../audited-config.js';
import { toColor } from '../pixels/picture.js';
import type { Example, Finding } from '../result.js';
import { exampleOf, type Failure, showsNoFocus, type Tally } from '../tally.js';
import type { FailingPair } from './failing-pairs.js';
import { orDarkerFill } from './fill-advice.js';
import { themeOfElement } from './grounds.js';
import { effectAdvice, opacityAdvice, plainAdvice } from './plain-advice.js';
import { readingsOf, type ViewReading } from './readings.js';
import { isSiteColor, recolorAdvice } from './recolor-advice.js';
import { RoleAdviser } from './role-advice.js';
import type { RuleAdvice } from './rule-advice.js';
import { stepAdvice } from './swatch-advice.js';

const UNDER_A_LAYER = 'A fade or another layer lies over it, however it is scrolled. Move it clear of that.';
const IN_OUTLINE = "The color to change is that of the letters' outline. ";

interface Case {
  readonly pair: FailingPair;
  readonly readings: readonly ViewReading[];
  readonly adviser?: RoleAdviser;
}

/** A config with no themes still has swatches. */
function adviceWithoutRoles(failure: Failure, readings: readonly ViewReading[], config?: AuditedConfig): string {
  const mayUseStep = config && !showsNoFocus(failure) && !opacityAdvice(failure, readings);
  const ofStep = mayUseStep && stepAdvice(failure, readings, config.palette);
  return ofStep ? ofStep + orDarkerFill(failure, readings) : plainAdvice(failure, readings);
}

function toExample({ url, description, viewport, origin }: Failure): Example {
  const source = origin && { file: origin.file, line: origin.line };
  return { ...exampleOf(url, description), ...(viewport && { viewport }), ...(source && { source }) };
}

function toFinding(pair: FailingPair, advice: string, adviser?: RoleAdviser): Finding {
  const { view, failures } = pair;
  const [worst] = failures;
  const examples = pair.examples.map(toExample);
  const source = examples[0]?.source;
  return {
    kind: worst.kind,
    theme: view.name,
    brand: view.brand ?? null,
    state: worst.state,
    color: toHex(toColor(worst.color)),
    on: toHex(toColor(worst.on)),
    role: adviser?.role?.name ?? null,
    onRole: adviser?.onRole?.name ?? null,
    contrast: floorContrast(worst.contrast),
    required: worst.required,
    count: failures.length,
    advice,
    ...(source && { source }),
    examples,
  };
}

function casesOf(pairs: readonly FailingPair[], tally: Tally, config?: AuditedConfig): Case[] {
  return pairs.map((pair) => {
    const readings = readingsOf(pair, tally);
    const theme = pair.view.theme && themeOfElement(pair, pair.view.theme);
    const isOwn = isSiteColor(pair.failures[0]) && !showsNoFocus(pair.failures[0]);
    return {
      pair,
      readings,
      adviser: config && theme && !isOwn ? new RoleAdviser(pair, readings, theme, config) : undefined,
    };
  });
}

/** The advice for a failure that no other color would mend. */
const nonColorAdvice = (failure: Failure): string | undefined =>
  failure.cause ?? (failure.isTinted ? UNDER_A_LAYER : effectAdvice(failure));

/** The rules that the findings of some pairs advise. */
export function advisedRules(pairs: readonly FailingPair[], tally: Tally, config: AuditedConfig): RuleAdvice[] {
  const cases = casesOf(pairs, tally, config);
  const advisers = cases.flatMap(({ adviser }) => adviser ?? []);
  return cases.flatMap(({ pair, adviser }) =>
    nonColorAdvice(pair.failures[0]) ? [] : (adviser?.advisedRule(advisers) ?? []),
  );
}

/** A finding for each pair, in their order. */
export function toFindings(pairs: readonly FailingPair[], tally: Tally, config?: AuditedConfig): Finding[] {
  const cases = casesOf(pairs, tally, config);
  const advisers = cases.flatMap(({ adviser }) => adviser ?? []);
  return cases.map(({ pair, readings, adviser }) => {
    const [worst] = pair.failures;
    const cause = nonColorAdvice(worst);
    const advice =
      cause ??
      recolorAdvice(worst, readings, config?.isAfterFix) ??
      adviser?.advice(advisers) ??
      adviceWithoutRoles(worst, readings, config);
    const { fadedBy } = worst.description;
    const fading = fadedBy && advice.includes('opacity') ? ` It gets opacity from ${fadedBy} around it.` : '';
    return toFinding(pair, (worst.isOutline ? IN_OUTLINE : '') + advice + fading, adviser);
  });
}
