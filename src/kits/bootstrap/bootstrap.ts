import type { Kit } from '../kit.js';
import { roles } from './bootstrap-roles.js';
import { rules } from './component-rules.js';
import { values } from './mode-variables.js';

export const bootstrap: Kit = {
  themeSelector: '[data-bs-theme="{name}"]',
  title: 'Bootstrap',
  roles,
  additions: { css: { variables: values, rules } },
};
