import { angularMaterial } from './angular-material/angular-material.js';
import { bootstrap } from './bootstrap/bootstrap.js';
import { daisyui } from './daisyui/daisyui.js';
import type { Kit } from './kit.js';
import { KIT_NAMES, type KitName } from './kit-names.js';
import { mui } from './mui/mui.js';
import { shadcn } from './shadcn/shadcn.js';

export const KITS = { shadcn, mui, daisyui, 'angular-material': angularMaterial, bootstrap } satisfies Record<
  KitName,
  Kit
>;

export function kitNamed(name: string | undefined): Kit | undefined {
  return KIT_NAMES.includes(name as KitName) ? KITS[name as KitName] : undefined;
}
