import type { JSX } from 'preact';
import { formatContrast, formatMinimum } from '../../color/contrast.js';
import type { Vision } from '../../color/vision.js';
import type { RoleView, ThemeView } from '../protocol.js';
import { Readout } from './row.js';
import { Sample } from './sample.js';
import { painted } from './targets.js';

interface Props {
  readonly theme: ThemeView;
  readonly filter: string;
  readonly vision?: Vision;
  readonly background?: string;
}

type Verdict = 'true' | 'false' | 'warning';

const SPOKEN: Record<Verdict, string> = { true: 'Met:', false: 'Not met:', warning: 'Warning:' };

function verdictOf(met: boolean, advisory: boolean | undefined): Verdict {
  if (met) return 'true';
  return advisory ? 'warning' : 'false';
}

function Summary({ theme }: Pick<Props, 'theme'>): JSX.Element | null {
  const verdicts = theme.roles.flatMap(
    ({ rule }) => rule?.checks.map(({ met }) => verdictOf(met, rule.advisory)) ?? [],
  );
  if (verdicts.length === 0) return null;
  const count = (verdict: Verdict): number => verdicts.filter((one) => one === verdict).length;
  const warnings = count('warning');
  return (
    <span data-met={verdictOf(count('true') === verdicts.length, count('false') === 0)}>
      {count('true')} of {verdicts.length} {verdicts.length === 1 ? 'rule' : 'rules'} met
      {warnings > 0 && `, ${warnings} ${warnings === 1 ? 'warning' : 'warnings'}`}
    </span>
  );
}

/** A theme's scheme, and when it applies without being chosen. */
function describe({ scheme, media, standsInFor }: ThemeView): string {
  const facts = [
    scheme && `${scheme} scheme`,
    media && `applies under ${media}`,
    standsInFor && `high contrast for ${standsInFor}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

function Rules({ role: { rule } }: { role: RoleView }): JSX.Element {
  return (
    <ul class="rules">
      {rule?.checks.map(({ on, onName, contrast, lc, minimum, met }) => (
        <li key={onName ?? on.hex} data-met={verdictOf(met, rule.advisory)}>
          <span class="unseen">{SPOKEN[verdictOf(met, rule.advisory)]} </span>
          <b>{formatContrast(rule.target.method, lc ?? contrast)}</b> on {onName ?? on.hex}, needs{' '}
          {lc === undefined ? (minimum ?? rule.target.minimum) : formatMinimum(rule.target, lc)}
          {!met && rule.suggestion && `. ${rule.suggestion} would pass`}
        </li>
      ))}
    </ul>
  );
}

/** A theme's sample, its roles, and each rule with whether it is met. */
export function ThemeCard({ theme, filter, vision, background }: Props): JSX.Element {
  return (
    <article class="theme" data-theme-name={theme.name}>
      <h3>
        {theme.name} <Summary theme={theme} />
      </h3>
      <p class="facts">{describe(theme)}</p>
      <Sample theme={theme} vision={vision} />
      <ul class="roles">
        {theme.roles
          .filter(({ name }) => name.toLowerCase().includes(filter))
          .map((role) => (
            <li key={role.name}>
              <button type="button" data-role={role.name}>
                <span class="chip" style={{ backgroundColor: painted(role, vision) }} />
                <span>
                  <b>{role.name}</b> <small>{role.alias ?? role.hex}</small>
                  {background && <Readout hex={role.hex} background={background} />}
                </span>
              </button>
              {role.rule && <Rules role={role} />}
            </li>
          ))}
      </ul>
    </article>
  );
}
