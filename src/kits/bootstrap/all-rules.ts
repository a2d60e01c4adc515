// Puts the kit's rules together, with the app's own prefix and the variables of the roles.
//
// They leave alone the icons in a validated input, the grays of `.dropdown-menu-dark`, named colors such as
// `--bs-blue`, the opacity of disabled controls, and `.bg-gradient`, under which white text may miss 4.5:1.
import type { CssRule } from '../../emit/css-rules.js';
import { ADMINLTE_RULES } from './adminlte-rules.js';
import { ACTIVE_ITEM_RULES, COMPONENT_RULES } from './component-rules.js';
import { fillRules } from './fill-rules.js';
import { FORCED_COLOR_RULES, MASK_RULES } from './icon-rules.js';
import type { RuleWithRoles } from './rule.js';
import { TABLER_PREFIX, TABLER_RULES } from './tabler.js';
import { textRules } from './text-rules.js';
import { utilityRules } from './utility-rules.js';
import { withPrefix } from './variable-prefix.js';
import { variantRules } from './variant-rules.js';

export function allRules(variableOf: (role: string) => string, prefix?: string): CssRule[] {
  const withVariables = (css: string): string =>
    withPrefix(css, prefix).replace(/\$([\w-]+)/g, (_, role) => variableOf(role));
  const toCssRule = ({ selectors, declarations }: RuleWithRoles): CssRule => ({
    selectors,
    declarations: Object.entries(declarations).map(([property, value]) => withVariables(`${property}: ${value};`)),
  });
  // Tabler draws its icons and its active items in a way of its own.
  const forTemplate =
    prefix === TABLER_PREFIX ? TABLER_RULES : [...ACTIVE_ITEM_RULES, ...MASK_RULES, ...ADMINLTE_RULES];
  const rules = [
    ...COMPONENT_RULES,
    ...variantRules(),
    ...fillRules(),
    ...forTemplate,
    ...utilityRules(),
    ...textRules(),
  ];
  return [
    ...rules.map(toCssRule),
    { selectors: ['@media (forced-colors: active)'], rules: FORCED_COLOR_RULES.map(toCssRule) },
  ];
}
