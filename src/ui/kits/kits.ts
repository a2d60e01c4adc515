import type { KitName } from '../../config/input.js';
import { bootstrap } from './bootstrap/kit.js';
import type { Kit } from './kit.js';
import { shadcn } from './shadcn/kit.js';

export const KITS: Readonly<Record<KitName, Kit>> = { shadcn, bootstrap };
