// How the terminal and the report group and word the result of an audit.
import { groupBy } from '../css/collections.js';
import { plural } from '../problems/wording.js';
import type { KnownFailure } from './baseline/known-failure.js';
import type { AuditProblem, Finding, Source, Undecided } from './result.js';
import { viewTitle } from './themes/views.js';

export const NOUNS = { text: 'text', border: 'field border', focus: 'focus indicator' };

export const figure = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

/** `['12 exempt', '1 undecided']`, without those that are 0. */
export function countsOf(counts: Readonly<Record<string, number>>): string[] {
  return Object.entries(counts).flatMap(([name, count]) => (count > 0 ? `${figure(count)} ${name}` : []));
}

/** The findings about one element, in several themes and states. Each list has its worst first. */
export function byElement(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  const groups = groupBy(findings, ({ kind, examples }) =>
    JSON.stringify([kind, examples[0]?.url, examples[0]?.viewport, examples[0]?.selector]),
  );
  return [...groups.values()];
}

const STATES = { rest: '', hover: 'hovered ', focus: 'focused ' };

export const themeTitle = ({ theme, brand }: Pick<Finding, 'theme' | 'brand'>): string =>
  viewTitle({ name: theme, brand });

/** `dark`, or `dark when hovered`. */
export function themeAndState(finding: Pick<Finding, 'kind' | 'state' | 'theme' | 'brand'>): string {
  const state = finding.kind === 'text' && STATES[finding.state].trim();
  return themeTitle(finding) + (state ? ` when ${state}` : '');
}

/** `19 texts`, or `1 hovered text`. */
export function whatFails({ kind, state, count }: Finding): string {
  return plural(count, (kind === 'text' ? STATES[state] : '') + NOUNS[kind]);
}

/** `#00a63e on surface has 3.21:1 and needs 4.5:1.` */
export function howItFails({ color, on, role, onRole, contrast, required }: Finding): string {
  return `${role ? `${role} (${color})` : color} on ${onRole ?? on} has ${contrast}:1 and needs ${required}:1.`;
}

/** `src/card.scss:12`. */
export const sourceTitle = ({ file, line }: Source): string => `${file}:${line}`;

/** ` at src/card.scss:12`, or nothing. */
export const atSource = (source?: Source): string => (source ? ` at ${sourceTitle(source)}` : '');

/** A page's name, with the size of its window if the audit was given any. */
export const pageTitle = ({ url, viewport }: { url?: string; viewport?: string }): string =>
  viewport ? `${url} at ${viewport}` : `${url}`;

/** The undecided items that share a reason, the largest group first. */
export function byReason(items: readonly Undecided[]): [reason: string, items: Undecided[]][] {
  const groups = groupBy(items, ({ reason }) => reason);
  return [...groups].sort((a, b) => b[1].length - a[1].length);
}

/** The problems that share a message, so that one warning about many pages is shown once. Errors stay apart. */
export function byMessage(problems: readonly AuditProblem[]): [AuditProblem, ...AuditProblem[]][] {
  const groups = groupBy(problems, ({ message, severity, url }) =>
    JSON.stringify([message, severity === 'error' && url]),
  );
  return [...groups.values()];
}

/** `a.html`, or `a.html and 3 more`. */
export function whereItHappens(alike: readonly [AuditProblem, ...AuditProblem[]]): string {
  const others = new Set(alike.map(({ url }) => url)).size - 1;
  if (others > 0) return `${alike[0].url} and ${others} more`;
  return pageTitle({ url: alike[0].url, viewport: alike.length > 1 ? undefined : alike[0].viewport });
}

/** `.note in light: #999999 on #ffffff`, or `focus indicator of .tab in dark: …`. */
export function mendedTitle({ kind, state, rule, element, color, on, theme, brand }: KnownFailure): string {
  const what = (kind === 'text' ? '' : `${NOUNS[kind]} of `) + (rule ?? element);
  return `${what} in ${themeAndState({ kind, state, theme, brand: brand ?? null })}: ${color} on ${on}`;
}
