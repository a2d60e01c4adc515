import type { Kit } from '../kit.js';
import { roles } from './roles.js';
import { rules } from './rules.js';
import { values } from './values.js';

export const bootstrap: Kit = { themeSelector: '[data-bs-theme="{name}"]', output: 'css', roles, values, rules };
