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

function Rules({ role: { rule } }: { role: RoleView }): JSX.Element {
  return (
    <ul class="rules">
      {rule?.checks.map(({ on, onName, contrast, lc, met }) => (
        <li key={onName ?? on.hex} data-met={met}>
          <span class="unseen">{met ? 'Met:' : 'Not met:'} </span>
          <b>{formatContrast(rule.target.method, lc ?? contrast)}</b> on {onName ?? on.hex}, needs{' '}
          {lc === undefined ? rule.target.minimum : formatMinimum(rule.target, lc)}
          {!met && rule.suggestion && `. ${rule.suggestion} would pass`}
        </li>
      ))}
    </ul>
  );
}

/** A theme's sample, its roles, and each rule with whether it is met. */
export function ThemeCard({ theme, filter, vision, background }: Props): JSX.Element {
  const checks = theme.roles.flatMap(({ rule }) => rule?.checks ?? []);
  const unmet = checks.filter(({ met }) => !met).length;
  const verdict = `${checks.length - unmet} of ${checks.length} ${checks.length === 1 ? 'rule' : 'rules'} met`;
  return (
    <article class="theme" data-theme-name={theme.name}>
      <h3>
        {theme.name} {checks.length > 0 && <span data-met={unmet === 0}>{verdict}</span>}
      </h3>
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
