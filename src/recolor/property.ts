// Recolors one declaration that is no custom property.
import type { Declaration, Rule } from 'postcss';
import { lookOf, type Use } from '../ui/recolor/site-color.js';
import { FROM_THEME, INHERITED, TEXT_CHOICES, textOnGround } from '../ui/recolor/variables.js';
import { isUnderlay, keyframesOf } from './context.js';
import { type Added, addAfter, declarationsLike, rawValueOf, setValue } from './declarations.js';
import { CLEAR, groundOf, handDown, inheritIf, ON_PHOTO } from './ground.js';
import { Rewriter } from './rewriter.js';
import { withAnyLink } from './selectors.js';
import type { Sheet } from './sheet.js';

const TAKES_INK = /^(?:color|fill|stroke|-webkit-text-fill-color)$/;
const INHERITS = /^(?:inherit|currentcolor|unset)$/i;

/** Light text that is not plain white is muted on the brand's fill, and stays so. */
function isMutedOnFill(sheet: Sheet, declaration: Declaration): boolean {
  const [part] = sheet.read(declaration).parts;
  if (part?.kind !== 'literal') return part !== undefined && part.opacity < 0.95;
  const { lightness } = lookOf(part.color);
  return lightness > 60 && (lightness < 93 || part.opacity < 0.95);
}

function groundFor(sheet: Sheet, declaration: Declaration, use: Use): readonly Added[] {
  if (!/^background/i.test(declaration.prop) || use === 'text' || keyframesOf(declaration)) return [];
  // An underlay has no text of its own, and reads the ink of its element.
  if (isUnderlay(declaration)) return [];
  if (use === 'unchanged') return ON_PHOTO;
  const ground = groundOf(sheet, declaration, use);
  // An image that hides nothing leaves the matter to `background-color`.
  if (ground === CLEAR && /image$/i.test(declaration.prop)) return [];
  const hidesPhoto = sheet.partsOf(declaration, use).some((part) => part.use === 'background');
  return [
    ...handDown(ground),
    [INHERITED.isOnPhoto, !hidesPhoto ? 'inherit' : ground.clear ? inheritIf(ground.clear) : 'initial'],
  ];
}

/**
 * A browser ignores the custom properties of a `:visited` rule, and animates those of a keyframe. So there the helpers
 * get a rule of their own.
 */
function addHelperRule(declaration: Declaration, helpers: readonly Added[]): void {
  const rule = declaration.parent as Rule;
  const selector = keyframesOf(declaration) ? '0%,to' : withAnyLink(rule.selector);
  const raws = { before: '', between: '', after: '' };
  rule.after(rule.clone({ selector, nodes: [], raws }).append(declarationsLike(declaration, helpers)));
}

const TEXT_VARIABLES = [INHERITED.text, INHERITED.textOnLight, INHERITED.textOnDark];

/** A `color` is handed down with both its variants, so that a background further in can choose again. */
function handDownText(rewriter: Rewriter): Added[] {
  const variant = (isOnDark: boolean): string => rewriter.twin({ use: 'text', isOnDark }) ?? 'initial';
  return [
    [INHERITED.textOnLight, variant(false)],
    [INHERITED.textOnDark, variant(true)],
    ...TEXT_CHOICES,
    [INHERITED.text, rewriter.rewrite('unchanged')],
  ];
}

/** Tells whether it had a color to change. */
export function recolorDeclaration(sheet: Sheet, declaration: Declaration, use: Use): boolean {
  const original = rawValueOf(declaration);
  const property = declaration.prop.toLowerCase();
  if (property === 'color' && INHERITS.test(declaration.value)) {
    setValue(declaration, `var(${FROM_THEME.inherited},${original})`);
    addAfter(
      declaration,
      TEXT_VARIABLES.map((name) => [name, 'inherit']),
    );
    return false;
  }
  const isKeyframe = keyframesOf(declaration) !== undefined;
  const isApart = isKeyframe || /:visited/i.test((declaration.parent as Rule).selector ?? '');
  const rewriter = new Rewriter(sheet, declaration, isApart);
  const isColor = property === 'color' && sheet.partsOf(declaration, use).length > 0;
  const added = isColor && !isKeyframe ? handDownText(rewriter) : groundFor(sheet, declaration, use);
  const value = isColor && !isApart ? textOnGround(original) : rewriter.rewrite(use);
  const ink = isMutedOnFill(sheet, declaration) ? FROM_THEME.softInk : INHERITED.ink;
  if (value !== original) setValue(declaration, TAKES_INK.test(property) ? `var(${ink},${value})` : value);
  const { helpers } = rewriter;
  if (isApart && helpers.length > 0) addHelperRule(declaration, helpers);
  addAfter(declaration, [...added, ...(isApart ? [] : helpers)]);
  return value !== original;
}
