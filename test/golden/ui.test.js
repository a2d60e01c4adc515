import { expect, test } from 'vitest';
import { rolesOf } from '../support/colors.js';
import { isCorrectedInShadcn } from './shadcn-corrections.js';
import { CONFIGS } from './ui/configs.js';
import recorded from './ui/roles.json' with { type: 'json' };

test.each(Object.keys(CONFIGS))('ui keeps every role of %s', (name) => {
  const themes = Object.values(rolesOf(CONFIGS[name]));
  const now = Object.keys(themes[0]).map((role) => [role, themes.map((roles) => roles[role]).join(' ')]);
  expect(Object.keys(recorded[name]).length).toBeGreaterThan(60);
  const kept = Object.entries(recorded[name]).filter(([role]) => !(name === 'shadcn' && isCorrectedInShadcn(role)));
  expect(Object.fromEntries(now)).toMatchObject(Object.fromEntries(kept));
});
