// The roles that MUI needs beyond those of every `ui` theme, with rules for the pairs that its components paint.
//
// MUI paints `main` both as text and as a fill, and so do apps and other libraries. Here it is the color that reads as
// text, with a `contrastText` of its own, so every such use is safe. `mui-components.ts` gives buttons the exact brand.
import { clamp, type Paint } from '../../color/color.js';
import { lightnessOf } from '../../color/contrast.js';
import { fitted } from '../../color/fit.js';
import { textOn } from '../../ui/fills.js';
import { type Mode, minimumsOf } from '../../ui/mode.js';
import {
  blend,
  computed,
  fitRole,
  plainRole,
  type RoleSpec,
  type Roles,
  ratioRule,
  type Source,
} from '../../ui/spec.js';
import { atLightness, contrast, isDark, toneOf } from '../../ui/tones.js';
import { awayFromText, black, tints, white } from '../role-parts.js';
import { MUI_COLORS, type MuiColor, opacitiesOf, STATUS_COLORS } from './mui-colors.js';

/** A browser rounds as it blends, so each tint is taken to be this much stronger. */
const ROUNDING = 0.005;

/** What may lie behind a component. In dark, the highest Paper is the lightest of all. */
function backdropsOf({ dark }: Mode): string[] {
  return dark ? ['paper-raised'] : ['page', 'surface'];
}

/** A color at some opacities, one over the other, as it shows on each backdrop. */
function layered(color: Source, opacities: readonly number[], backdrops: readonly Source[]): Source[] {
  const opacity = 1 - opacities.reduce((clear, one) => clear * (1 - one), 1);
  return tints(color, opacity + ROUNDING, backdrops);
}

/** MUI's gray tints are pure black, or pure white in dark, which is stronger than the color of the text. */
function grayTints(opacity: number, mode: Mode): Source[] {
  return layered(mode.dark ? white : black, [opacity], backdropsOf(mode));
}

/** The fill of a hovered `<TextField variant="filled">`, which has its label on it. */
function filledFields(mode: Mode): Source[] {
  return grayTints(mode.dark ? 0.13 : 0.09, mode);
}

/** Items under a ripple that has the color of the text. */
function pressed(items: readonly Source[], { dark, highContrast }: Mode): Source[] {
  return layered('text', [opacitiesOf(dark, highContrast).ripple], items);
}

/** `start`, moved until it reads on its own tint: that of a text button which is hovered and pressed. */
export function mainRole({ main }: MuiColor, start: Source, mode: Mode): RoleSpec {
  const { text } = minimumsOf(mode);
  const { hover, ripple } = opacitiesOf(mode.dark, mode.highContrast);
  const backgroundsOf = (color: Source): Source[] => [
    ...layered(color, [hover, ripple], backdropsOf(mode)),
    ...filledFields(mode),
  ];
  const moved = (color: Source): Source =>
    computed([color, ...backgroundsOf(color)], (own, ...on) => fitted(own, on, { method: 'wcag', minimum: text }));
  // The tint moves with the color, though far less, so the second step leaves room for that.
  const once = moved(start);
  const settled = computed([start, once, ...backgroundsOf(once)], (own, first, ...on) =>
    on.every((tint) => contrast(first, tint) >= text)
      ? first
      : fitted(own, on, { method: 'wcag', minimum: text * 1.03 }),
  );
  return plainRole(settled, ratioRule(text, ['page', 'surface', ...backgroundsOf(main)]));
}

/**
 * As text, a near-white brand would be as gray as a hint. A link or a selected tab must stand out, so it gets
 * near-black.
 */
function startOfMain({ text, solid }: MuiColor): Source {
  return computed([text, solid, 'page'], (asText, fill, page) => {
    const { lightness, chroma } = toneOf(fill);
    return !isDark(page) && lightness > 75 && chroma < 0.02 ? atLightness(asText, 18) : asText;
  });
}

function shifted(color: Paint, step: number): Paint {
  return atLightness(color, clamp(lightnessOf(color.color) + step, 0, 97));
}

function colorRoles(color: MuiColor, mode: Mode): Roles {
  const { main, dark, contrastText, solid, solidHover, onSolid, ripple, soft } = color;
  const { text, line } = minimumsOf(mode);
  const opacity = opacitiesOf(mode.dark, mode.highContrast);
  const underRipple = (of: Source): Source[] => [
    ...layered(of, [opacity.hover, opacity.ripple], [solid]),
    ...layered(of, [opacity.ripple], [solidHover]),
  ];
  // A ripple has the color of the text. Where that would cost too much contrast, it goes the other way.
  const rippleColor = computed([onSolid, solid, ...underRipple(onSolid)], (ink, fill, ...rippled) =>
    rippled.every((one) => contrast(ink, one) >= text) ? ink : awayFromText(ink, fill),
  );
  const darker = computed([main, contrastText], (fill, ink) =>
    fitted(shifted(fill, -8), [ink], { method: 'wcag', minimum: text }),
  );
  return {
    [main]: mainRole(color, startOfMain(color), mode),
    [color.light]: plainRole(computed([main], (fill) => shifted(fill, isDark(fill) ? 14 : 8))),
    [dark]: plainRole(darker),
    [contrastText]: plainRole(
      computed([main], (fill) => textOn(fill, text)),
      ratioRule(text, [main, dark]),
    ),
    [ripple]: plainRole(rippleColor),
    [color.mark]: fitRole(color.line, ratioRule(line, backdropsOf(mode))),
    [color.strong]: fitRole(
      blend('text', 0.4, main),
      ratioRule(text, [
        ...pressed(layered(main, [opacity.selected + opacity.focus], backdropsOf(mode)), mode),
        ...layered('text', [opacity.hover, opacity.ripple], [soft]),
      ]),
    ),
  };
}

export function muiRoles(mode: Mode): Roles {
  const { dark, highContrast } = mode;
  const { text, line } = minimumsOf(mode);
  const { hover, selected, focus, ripple, elevation } = opacitiesOf(dark, highContrast);
  const backdrops = backdropsOf(mode);
  const selectedItems = layered('primary-main', [selected + Math.max(hover, focus)], backdrops);
  const pressedItems = pressed([...selectedItems, ...grayTints(selected + Math.max(hover, focus), mode)], mode);
  const alerts = STATUS_COLORS.map(({ soft }) => soft);
  const pressedOnInverse = layered('on-inverse', [hover, ripple], ['inverse']);
  return {
    'paper-raised': plainRole(blend(white, elevation, 'surface')),
    'text-primary': fitRole('text', ratioRule(text, ['page', 'surface', ...pressedItems])),
    'text-secondary': fitRole(
      'text-muted',
      ratioRule(text, [...pressed(grayTints(hover, mode), mode), ...filledFields(mode), ...selectedItems]),
    ),
    divider: plainRole(blend('text', highContrast ? 0.3 : 0.13)),
    'field-border': fitRole('border-strong', ratioRule(line, ['page', 'surface', 'paper-raised'])),
    'focus-ring': fitRole('focus', ratioRule(line, [...selectedItems, ...alerts])),
    ...Object.assign({}, ...MUI_COLORS.map((color) => colorRoles(color, mode))),
    // An avatar has the page's color as its text, and a step that is still to come has that of `primary`.
    'gray-fill': fitRole('border-strong', ratioRule(text, ['page', 'primary-contrast-text'])),
    tooltip: fitRole(blend('text', dark ? 0.3 : 0.75, 'surface'), ratioRule(text, [white])),
    // A snackbar is dark on a light page, and light on a dark one.
    inverse: plainRole(blend('page', dark ? 0 : 0.1, 'text')),
    'on-inverse': plainRole('page', ratioRule(text, ['inverse', ...pressedOnInverse])),
    'primary-on-inverse': fitRole('brand-solid', ratioRule(text, pressedOnInverse)),
  };
}
