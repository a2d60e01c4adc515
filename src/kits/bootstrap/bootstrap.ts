import type { Kit } from '../kit.js';
import { bootstrapRoles } from './bootstrap-roles.js';
import { bootstrapSetup } from './bootstrap-setup.js';
import { componentRules } from './component-rules.js';
import { modeVariables } from './mode-variables.js';

export const bootstrap: Kit = {
  title: 'Bootstrap',
  themeSelector: '[data-bs-theme="{name}"]',
  roles: bootstrapRoles,
  additions: { css: { variables: modeVariables, rules: componentRules } },
  setup: bootstrapSetup,
};
