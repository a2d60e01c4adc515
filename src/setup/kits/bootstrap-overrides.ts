// What an app on Bootstrap paints itself, in rules that the kit's variables do not reach.
import { list } from 'postcss';
import type { Color } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { readMark } from '../../css/cascade/choosers.js';
import { parseSelector, testsOf } from '../../css/cascade/selector.js';
import type { Palette } from '../../palette/model.js';
import { type Problem, warningAt } from '../../problems/problem.js';
import { plural, printable } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { AppDeclaration } from '../app/stylesheets.js';
import { colorOf, PLAIN_PAGE, pageValues } from '../dark/page-colors.js';
import type { FixedText } from '../fixed-text.js';
import { placeOf } from '../notes.js';
import { SASS } from '../source/source-file.js';
import { wordsOf } from '../source/style-values.js';
import type { Blocker } from '../verdict/brand-check.js';

/** Bootstrap's own status colors. `ui` has a key of the same name for each. */
const STOCK = { success: '#198754', info: '#0dcaf0', warning: '#ffc107', danger: '#dc3545' };

/** Whether the part of a selector before the button is the page in some theme, and not a component. */
function isOfPage(ancestors: string): boolean {
  const selector = parseSelector(ancestors);
  const isPageTest = (test: ReturnType<typeof testsOf>[number]): boolean =>
    test.type === 'element' || (test.type === 'mark' && readMark(test.mark, false) !== undefined);
  return ancestors === '' || (selector !== undefined && testsOf(selector).some(isPageTest));
}

/** The selector of a declaration's rule that matches every button of a variant at rest, if it has one. */
function buttonSelector({ rule, place }: AppDeclaration, variant: string): string | undefined {
  const isPlain = 'selector' in rule && rule.parent?.type === 'root' && place.systems.length > 0;
  return (isPlain ? list.comma(String(rule.selector)) : []).find((selector) => {
    const compounds = list.space(selector);
    const parts = (compounds.pop() ?? '').split(/(?=\.)/).filter((part) => !/^(?:a|button|\.btn)$/.test(part));
    return parts.join() === `.btn-${variant}` && isOfPage(compounds.join(' '));
  });
}

/** A `color` that the app gives the buttons of a variant. Bootstrap itself only sets variables there. */
export function fixedButtonText(app: App, variant: string): FixedText | undefined {
  const found = app.styles.declarations.filter((one) => one.name === 'color' && buttonSelector(one, variant));
  const first = found.find(({ text = '' }) => parseCssColor(text)?.alpha === 1);
  return first && { color: parseCssColor(first.text as string) as Color, file: first.file, line: first.line };
}

/** The status colors that the app has changed, or whose buttons have a fixed text that relies on them. */
export function ownStatusColors(app: App, prefix: string): Record<string, string> {
  const values = pageValues(app.styles.declarations, PLAIN_PAGE);
  const own = Object.entries(STOCK).flatMap(([name, stock]) => {
    const color = colorOf(values, `--${prefix}${name}`, PLAIN_PAGE);
    const isOwn = color?.alpha === 1 && (toHex(color) !== stock || fixedButtonText(app, name));
    return isOwn ? [[name, toHex(color)]] : [];
  });
  return Object.fromEntries(own);
}

function brandFill({ themes }: Palette): string {
  return toHex(themes[0]?.roles.find(({ name }) => name === 'primary')?.color as Color);
}

/** Where the app's own Sass gives `$primary` its value, unless that is the brand already. */
function oldSassPrimary(app: App, palette: Palette): { file: string; line?: number } | undefined {
  const found = app.stylesheets.flatMap(({ isOwn, file, styleNodes }) =>
    styleNodes.flatMap((node) => (isOwn && node.type === 'decl' && node.prop === '$primary' ? { file, node } : [])),
  );
  const isBrand = found.some(({ node }) => wordsOf(node)[0]?.toLowerCase() === brandFill(palette));
  return found[0] && !isBrand ? { file: found[0].file, line: found[0].node.source?.start?.line } : undefined;
}

/** A rule that gives every primary button a fill of its own, or that overrides the kit's rule for it. */
export function repaintedButton(app: App, palette: Palette): Blocker[] {
  const repaints = (declaration: AppDeclaration): boolean => {
    const { name, text = '', important } = declaration;
    const selector = buttonSelector(declaration, 'primary');
    const color = parseCssColor(text);
    if (!selector || /var\(\s*--[\w-]*(?:primary|btn-bg|brand)/.test(text)) return false;
    if (color && toHex(color) === brandFill(palette)) return false;
    return (
      /^background(?:-color)?$/.test(name) || (name.endsWith('-btn-bg') && (important || selector !== '.btn-primary'))
    );
  };
  // Where a Sass entry is compiled, only the result tells what a rule of its source comes to.
  const isSass = ({ file, line }: AppDeclaration): boolean => line !== undefined && SASS.test(file);
  const isCompiled = app.stylesheets.some(({ compiledProperties }) => compiledProperties);
  const last = app.styles.declarations.findLast((one) => !(isCompiled && isSass(one)) && repaints(one));
  if (!last) return [];
  const reason = `${printable(buttonSelector(last, 'primary') as string)} in ${placeOf(last.file)} gives the button a fill of its own`;
  const variable = oldSassPrimary(app, palette);
  const step = variable
    ? `Write $primary: ${brandFill(palette)} in ${placeOf(variable.file, variable.line)}, or remove the colors of that rule.`
    : 'Remove the colors of that rule, and those of its hover.';
  return [{ reason, step }];
}

/** Sass has put the old color into each rule of the app's own that uses `$primary`. */
export function usesOfSassPrimary(app: App, palette: Palette): Problem[] {
  const variable = oldSassPrimary(app, palette);
  const nodes = app.stylesheets.flatMap(({ isOwn, styleNodes }) => (isOwn ? styleNodes : []));
  const uses = nodes.filter(
    (node) => node.type === 'decl' && !node.prop.startsWith('$') && wordsOf(node).includes('$primary'),
  );
  if (!variable || uses.length === 0) return [];
  const message = `$primary keeps the old color in ${plural(uses.length, 'declaration', 'declarations')} of yours. Set it to ${brandFill(palette)}.`;
  return [warningAt(variable.file, variable.line, message)];
}
