import type { Kit } from '../kit.js';
import { bootstrapRoles } from './bootstrap-roles.js';
import { bootstrapSetup } from './bootstrap-setup.js';
import { componentRules } from './component-rules.js';
import { modeVariables } from './mode-variables.js';
import { USUAL_PREFIX } from './variable-prefix.js';

export const bootstrap: Kit = {
  title: 'Bootstrap',
  themeSelector: '[data-bs-theme="{name}"]',
  usualPrefix: USUAL_PREFIX,
  roles: bootstrapRoles,
  additions: { css: { variables: modeVariables, rules: componentRules } },
  outputs: ['cssFile', 'scssFile', 'tailwindFile'],
  setup: bootstrapSetup,
};
