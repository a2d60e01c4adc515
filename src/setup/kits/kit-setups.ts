import type { KitName } from '../../kits/kit-names.js';
import { materialSetup } from './angular-material.js';
import { bootstrapSetup } from './bootstrap.js';
import { daisyuiSetup } from './daisyui.js';
import type { KitSetup } from './kit-setup.js';
import { muiSetup } from './mui.js';
import { shadcnSetup } from './shadcn.js';

export const KIT_SETUPS: Readonly<Record<KitName, KitSetup>> = {
  shadcn: shadcnSetup,
  mui: muiSetup,
  daisyui: daisyuiSetup,
  'angular-material': materialSetup,
  bootstrap: bootstrapSetup,
};

export function setupOfKit(name: string | undefined): KitSetup | undefined {
  return name === undefined ? undefined : KIT_SETUPS[name as KitName];
}
