import type { Kit } from '../kit.js';

export const shadcn: Kit = {
  themeSelector: '.{name}',
  output: 'tailwind',
  roles: () => ({}),
  values: () => [],
  rules: () => [],
};
