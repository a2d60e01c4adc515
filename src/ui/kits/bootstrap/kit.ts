import type { Kit } from '../kit.js';

export const bootstrap: Kit = {
  themeSelector: '[data-bs-theme="{name}"]',
  output: 'css',
  roles: () => ({}),
  values: () => [],
  rules: () => [],
};
