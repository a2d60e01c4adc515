import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { floorContrast, formatLc } from '../../../color/contrast.js';
import type { Vision } from '../../../color/vision.js';
import type { RoleView, ThemeView, UiView } from '../../protocol.js';
import { Readout } from '../readout.js';
import type { Filter } from '../state/filter.js';
import { painted } from '../state/targets.js';
import { measured, needed, SPOKEN, verdictOf, weakestCheck } from '../state/verdicts.js';
import { groupRoles, type RoleGroup } from './role-groups.js';
import { keepTableStop, onTableKey } from './table-keys.js';
import { describeTheme, RulesMet } from './theme-card.js';

interface Props {
  readonly themes: readonly ThemeView[];
  readonly ui?: UiView;
  readonly filter: Filter;
  readonly vision?: Vision;
  readonly background?: string;
}

/** With more roles than this, the groups start collapsed. */
const MOST_UNFOLDED = 120;
/** More themes than this may not fit, and then scroll sideways. */
const MOST_FITTING = 4;

function figure({ rule }: RoleView): JSX.Element | undefined {
  const check = rule && weakestCheck(rule);
  if (!rule || !check) return undefined;
  const verdict = verdictOf(rule, check);
  const title = `${measured(rule, check)} on ${check.onName ?? check.on.hex}, needs ${needed(rule, check)}`;
  return (
    <span class="figure" data-verdict={verdict} title={title}>
      <span class="unseen">{SPOKEN[verdict]} </span>
      {check.lc === undefined ? floorContrast(check.contrast).toFixed(2) : formatLc(check.lc, 0)}
    </span>
  );
}

function cell(role: RoleView, { vision, background }: Props): JSX.Element {
  return (
    <button type="button" tabIndex={-1} data-role={role.name}>
      <span class="well">
        <span style={{ backgroundColor: painted(role, vision) }} />
      </span>
      <span class="value">{role.alias ?? role.hex}</span>{' '}
      {background ? <Readout hex={role.hex} background={background} /> : figure(role)}
    </button>
  );
}

/**
 * Roles down and themes across. A cell shows the check with the least to spare. Each column has its theme's own light
 * or dark background, since a color looks different on each.
 */
export function RoleTable(props: Props): JSX.Element {
  const { themes, ui, filter, vision } = props;
  const table = useRef<HTMLTableElement>(null);
  const [chosen, setChosen] = useState<ReadonlyMap<string, boolean>>(new Map());
  useLayoutEffect(() => {
    if (table.current) keepTableStop(table.current);
  });

  const columns = themes.map((theme) => ({ theme, roles: new Map(theme.roles.map((role) => [role.name, role])) }));
  const names = [...new Set(columns.flatMap(({ roles }) => [...roles.keys()]))];
  const found = new Set(
    themes.flatMap(({ roles }) => roles.filter((role) => filter.hasRole(role)).map(({ name }) => name)),
  );
  const groups = groupRoles(names, ui)
    .map((group) => ({ ...group, names: group.names.filter((name) => found.has(name)) }))
    .filter((group) => group.names.length > 0);
  if (groups.length === 0)
    return <p class="empty">{filter.text ? `No role matches “${filter.text}”.` : 'No theme has a role.'}</p>;

  // A group's collapsed state is kept per filter, so that it never hides the results of a new search.
  const foldKey = ({ title }: RoleGroup): string => JSON.stringify([filter.text, title]);
  const startsOpen = filter.text !== '' || names.length <= MOST_UNFOLDED;
  const isOpen = (group: RoleGroup): boolean => group.title === '' || (chosen.get(foldKey(group)) ?? startsOpen);
  const across = (content: (roles: Map<string, RoleView>) => JSX.Element | undefined | false): JSX.Element[] =>
    columns.map(({ theme, roles }) => (
      <td key={theme.name} data-theme-name={theme.name} data-scheme={theme.scheme}>
        {content(roles)}
      </td>
    ));
  const band = (group: RoleGroup, roles: Map<string, RoleView>): JSX.Element => (
    <span class="band">
      {group.names.map((name) => {
        const role = roles.get(name);
        return <i key={name} style={{ backgroundColor: role && painted(role, vision) }} />;
      })}
    </span>
  );
  const heading = (group: RoleGroup): JSX.Element => (
    <tr class="group">
      <th scope="rowgroup">
        <button
          type="button"
          tabIndex={-1}
          aria-expanded={isOpen(group)}
          onClick={() => setChosen(new Map(chosen).set(foldKey(group), !isOpen(group)))}
        >
          {group.title} <small>{group.names.length}</small>
        </button>
      </th>
      {across((roles) => !isOpen(group) && band(group, roles))}
    </tr>
  );
  const row = (name: string): JSX.Element => (
    <tr key={name}>
      <th scope="row">{name}</th>
      {across((roles) => {
        const role = roles.get(name);
        return role && cell(role, props);
      })}
    </tr>
  );
  return (
    <div class={themes.length > MOST_FITTING ? 'role-table wide' : 'role-table'} style={{ '--themes': themes.length }}>
      <table
        ref={table}
        aria-label="Roles"
        onKeyDown={onTableKey}
        onFocusIn={({ currentTarget, target }) => keepTableStop(currentTarget, target as HTMLElement)}
      >
        <thead>
          <tr>
            <th scope="col">Role</th>
            {themes.map((theme) => (
              <th key={theme.name} scope="col" data-scheme={theme.scheme} title={describeTheme(theme)}>
                {theme.name} <RulesMet theme={theme} />
              </th>
            ))}
          </tr>
        </thead>
        {groups.map((group) => (
          <tbody key={group.title}>
            {group.title !== '' && heading(group)}
            {isOpen(group) && group.names.map(row)}
          </tbody>
        ))}
      </table>
    </div>
  );
}
