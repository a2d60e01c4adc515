import type { KitName } from '../config/input.js';
import { bootstrap } from './bootstrap/bootstrap.js';
import type { Kit } from './kit.js';
import { shadcn } from './shadcn/shadcn.js';

export const KITS: Readonly<Record<KitName, Kit>> = { shadcn, bootstrap };
