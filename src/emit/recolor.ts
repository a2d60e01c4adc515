// What the theme's stylesheets hold for a recolored site.
import { flatten, type Paint, withAlpha } from '../color/color.js';
import type { Settings } from '../config/input.js';
import type { RecolorSettings } from '../config/recolor.js';
import type { Colors, Theme } from '../palette/model.js';
import { cssVariable } from '../palette/naming.js';
import { FAMILIES } from '../ui/bases.js';
import { textOn } from '../ui/fills.js';
import { type Mode, minimumsOf } from '../ui/mode.js';
import { parseHook } from '../ui/recolor/hooks.js';
import { BLACK_INK } from '../ui/recolor/mapping.js';
import { paintOfStep, RAMP_INPUTS, RAMPS, type RampInputs, type Step } from '../ui/recolor/ramps.js';
import { lookOf } from '../ui/recolor/site-color.js';
import {
  FROM_THEME,
  inkHookName,
  MODES,
  stepName,
  switchName,
  THEME_PREFIX,
  toChannels,
} from '../ui/recolor/variables.js';
import { contrast } from '../ui/tones.js';
import type { RecolorAdditions } from './additions.js';
import { BROWSER_ROLES, defaultRules, PLACEHOLDER, SOFT_SHARE } from './recolor-defaults.js';

type Entry = readonly [string, string | undefined];

const EMPTY = `var(${THEME_PREFIX}unset,)`;

const NEARLY_THE_TEXT = 'color-mix(in srgb, currentcolor 90%, transparent)';

const toRgb = ({ color }: Paint): string => `rgb(${toChannels(color)})`;

/** A role, or a family's base. A theme of the user's own inherits every role of `ui`. */
function paintNamed(name: string, { families }: Colors, { roles }: Theme): Paint {
  const family = families.find((one) => `${one.name}.base` === name);
  return (family ? family.swatches[0] : roles.find((role) => role.name === name)) as Paint;
}

function stepsOf(isThemed: boolean): Step[] {
  return Object.entries(RAMPS).flatMap(([ramp, definition]) =>
    'isThemed' in definition === isThemed ? definition.levels.map((level) => ({ ramp, level }) as Step) : [],
  );
}

function inputsOf(colors: Colors, theme: Theme): RampInputs {
  return Object.fromEntries(RAMP_INPUTS.map((name) => [name, paintNamed(name, colors, theme)])) as RampInputs;
}

function rampValues(isThemed: boolean, inputs: RampInputs, mode: Mode): Entry[] {
  return stepsOf(isThemed).map((step) => [stepName(step), toChannels(paintOfStep(step, inputs, mode).color)]);
}

/** A switch variable for each subset of `MODES`, apart from the empty and the whole one. See `switchName`. */
function switchValues({ dark, highContrast }: Mode): Entry[] {
  const groups = [''];
  for (const letter of Object.keys(MODES)) groups.push(...groups.map((one) => one + letter));
  const isOwn = (letter: string): boolean =>
    MODES[letter]?.dark === dark && MODES[letter].highContrast === highContrast;
  return groups.slice(1, -1).map((letters) => [switchName(letters), [...letters].some(isOwn) ? undefined : EMPTY]);
}

/** The least opacity, in percent, at which the button's text reads on the button and all its hovers. */
function softShare(inputs: RampInputs, mode: Mode): number {
  const fills = RAMPS.solid.levels.map((level) => paintOfStep({ ramp: 'solid', level }, inputs, mode));
  const readsAt = (share: number): boolean =>
    fills.every((fill) => {
      const color = flatten(withAlpha(inputs['on-brand'].color, share / 100), fill.color);
      return contrast({ color }, fill) >= minimumsOf(mode).text + 0.1;
    });
  // In dark and in high contrast, other bright fills set the text color too. Only opaque text is readable on them all.
  return (mode.dark || mode.highContrast ? [] : [75, 80, 85, 90, 95]).find(readsAt) ?? 100;
}

function hookValues({ overrides }: RecolorSettings, paintOf: (role: string) => Paint, mode: Mode): Entry[] {
  return overrides.flatMap(({ role, hooks }) => {
    const paint = paintOf(role);
    // The stylesheet gives a bright fill black text. If the fill is now dark, it needs another.
    const needsInk = lookOf(paint.color).lightness < 51 && (mode.dark || mode.highContrast);
    return hooks.flatMap((hook): Entry[] => {
      const { isBrand, use } = parseHook(hook) ?? {};
      const ink = needsInk || isBrand ? toRgb(textOn(paint, minimumsOf(mode).text)) : undefined;
      const own: Entry = [hook, toChannels(paint.color)];
      return use === 'background' ? [own, [inkHookName(hook), ink]] : [own];
    });
  });
}

function themeValues(recolor: RecolorSettings, colors: Colors, theme: Theme): Entry[] {
  const mode = { dark: recolor.dark && theme.scheme === 'dark', highContrast: theme.standsInFor !== undefined };
  const inputs = inputsOf(colors, theme);
  const paintOf = (role: string): Paint => paintNamed(role, colors, theme);
  const inDark = (value: string): string | undefined => (mode.dark ? value : undefined);
  return [
    ...switchValues(mode),
    ...rampValues(true, inputs, mode),
    [FROM_THEME.brandInk, toRgb(inputs['on-brand'])],
    [FROM_THEME.blackInk, mode.dark || mode.highContrast ? toRgb({ color: BLACK_INK }) : undefined],
    [SOFT_SHARE, `${softShare(inputs, mode)}%`],
    [FROM_THEME.textOpacity, mode.highContrast ? '0.95' : undefined],
    [FROM_THEME.scheme, inDark('dark')],
    [FROM_THEME.ifDark, inDark(EMPTY)],
    ...BROWSER_ROLES.map((role): Entry => [THEME_PREFIX + role, inDark(toRgb(paintOf(role)))]),
    [PLACEHOLDER, mode.highContrast ? NEARLY_THE_TEXT : inDark(toRgb(paintOf('text-muted')))],
    ...hookValues(recolor, paintOf, mode),
  ];
}

export function recolorAdditions(recolor: RecolorSettings, { cssPrefix }: Settings): RecolorAdditions {
  return {
    constants: (colors) => [
      [FROM_THEME.empty, EMPTY],
      ...rampValues(false, inputsOf(colors, colors.themes[0] as Theme), MODES.l as Mode),
    ],
    themeValues: (colors, theme) => themeValues(recolor, colors, theme),
    rules: defaultRules(
      ['page', 'surface', ...FAMILIES.map((family) => `${family}-s`)].map((start) => cssVariable(cssPrefix, start)),
    ),
    setsColorScheme: recolor.dark,
  };
}
