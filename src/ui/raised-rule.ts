import type { RoleDefinition } from '../config/definition.js';
import { minimumsOf } from './mode.js';

const USUAL = minimumsOf({ dark: false, highContrast: false });
const RAISED = minimumsOf({ dark: false, highContrast: true });

/**
 * A role that the user added, as a high-contrast theme has it. A rule for text rises to 7:1 and one for lines to 4.5:1,
 * and the color follows. A rule below 3:1 is for decoration, and stays.
 */
export function withRaisedRule(role: RoleDefinition): RoleDefinition {
  if (role.rule?.target.method !== 'wcag') return role;
  const { target } = role.rule;
  const minimum = target.minimum >= USUAL.text ? RAISED.text : RAISED.line;
  if (target.minimum < USUAL.line || target.minimum >= minimum) return role;
  const rule = { ...role.rule, target: { ...target, minimum }, advisory: true, raisedFrom: target };
  return role.kind === 'color' ? { ...role, kind: 'fit', rule } : { ...role, rule };
}
