import { angularMaterial } from './angular-material/angular-material.js';
import { bootstrap } from './bootstrap/bootstrap.js';
import { daisyui } from './daisyui/daisyui.js';
import type { Kit } from './kit.js';
import { mui } from './mui/mui.js';
import { shadcn } from './shadcn/shadcn.js';

/** By the name that `ui.kit` takes. `plab init` chooses the first one that an app uses. */
export const KITS = { shadcn, mui, daisyui, 'angular-material': angularMaterial, bootstrap } satisfies Record<
  string,
  Kit
>;

export type KitName = keyof typeof KITS;

export const KIT_NAMES = Object.keys(KITS) as KitName[];

export function kitNamed(name: string | undefined): Kit | undefined {
  return KIT_NAMES.includes(name as KitName) ? KITS[name as KitName] : undefined;
}
