// The options in which `withBrand` cannot change `primary`.
import { quote } from '../../../problems/wording.js';
import type { App } from '../../app/app.js';
import { placeOfValue } from '../../notes.js';
import { importedAs } from '../../source/bindings.js';
import { stringOf } from '../../source/script.js';
import type { Blocker } from '../../verdict/brand-check.js';
import { argumentsOf, primariesOf, type ThemeCall } from './theme-calls.js';

/** The notations that `withBrand` reads. */
const READABLE = /^\s*(?:#|rgba?\(|hsla?\(|(?:white|black)\s*$)(?!.*var\()/i;

function unreadableMain(app: App, call: ThemeCall): Blocker[] {
  return primariesOf(app, argumentsOf(call)).flatMap((main) => {
    const color = stringOf(main.node);
    if (color === undefined || READABLE.test(color)) return [];
    const reason = `primary.main is ${quote(color)} in ${placeOfValue(main)}, which withBrand cannot read`;
    return { reason, step: 'Write that color as hex.' };
  });
}

/** `extendTheme` takes no `palette`, and makes MUI's own schemes if it is given none. */
function missingSchemes(app: App, call: ThemeCall): Blocker[] {
  const imported = importedAs(call.node.callee);
  const options = app.values.at(argumentsOf(call).slice(0, 1));
  const isKnown = options.some(({ node }) => node.type === 'ObjectExpression');
  const extendsTheme = `${imported?.module} ${imported?.name}`.includes('extendTheme');
  if (!extendsTheme || !isKnown || app.values.at(options, 'colorSchemes').length > 0) return [];
  const reason = `the options in ${placeOfValue(call)} have no colorSchemes, where extendTheme takes its colors from`;
  return [{ reason, step: 'Add colorSchemes: { light: {} } to them.' }];
}

export function unreachableOptions(app: App, calls: readonly ThemeCall[]): Blocker[] {
  return calls.flatMap((call) => [...unreadableMain(app, call), ...missingSchemes(app, call)]).slice(0, 1);
}
