// The app's calls of MUI's `createTheme`, and which of them get the brand.
import { relative, sep } from 'node:path';
import type { AnyNode, CallExpression } from 'acorn';
import { groupBy } from '../../../css/collections.js';
import { childrenOf } from '../../../load/source/syntax-nodes.js';
import type { App } from '../../app/app.js';
import { bindingOf, importedAs } from '../../source/bindings.js';
import { inDocumentOrder } from '../../source/markup.js';
import { SCRIPT, type SourceFile } from '../../source/source-file.js';
import { ANY_KEY, stringsAmong, type Value } from '../../source/values.js';
import { isChosenAtRunTime } from './color-choice.js';

export interface ThemeCall extends Value {
  readonly node: CallExpression;
}

const MAKERS = /^(?:createTheme|(?:experimental_)?extendTheme|unstable_createMuiStrictModeTheme)$/;
const MODULE = /^@mui\/material(?:\/styles)?(?:\/index(?:\.m?js)?|\/(createTheme|extendTheme)(?:\.m?js)?)?$/;

function isThemeCall(node: AnyNode): node is CallExpression {
  const imported = node.type === 'CallExpression' ? importedAs(node.callee) : undefined;
  const match = MODULE.exec(imported?.module ?? '');
  return match !== null && MAKERS.test(match[1] ?? imported?.name ?? '');
}

/** The scripts that may make a theme. One that does not parse is among them. */
export function themeScripts(app: App): SourceFile[] {
  const sources = app.sourcesWith(/createTheme|extendTheme|StrictModeTheme/, SCRIPT);
  return sources.filter(({ text }) => text.includes('@mui/material'));
}

/** The app's main theme is likeliest in a file that is named for it, that the entry imports, and that is near the root. */
export function findThemeCalls(app: App): ThemeCall[] {
  const rank = ({ file }: SourceFile): number => {
    const path = relative(app.root, file);
    return (
      (app.styles.modules.has(file) ? 0 : 1000) +
      (/(?:^|[/\\])themes?\b/i.test(path) ? 0 : /theme/i.test(path) ? 50 : 100) +
      path.split(sep).length
    );
  };
  const sources = themeScripts(app).sort((a, b) => rank(a) - rank(b));
  return sources.flatMap((source) => source.nodes.filter(isThemeCall).map((node) => ({ node, source })));
}

export const argumentsOf = ({ node, source }: ThemeCall): Value[] =>
  node.arguments.map((one) => ({ node: one, source }));

/** The `palette` of some options, and that of each of their color schemes. */
function palettesIn(app: App, options: readonly Value[]): Value[] {
  return [...app.values.at(options, 'palette'), ...app.values.at(options, 'colorSchemes', ANY_KEY, 'palette')];
}

/** The modes that the options' own `palette` may have. One that only running the app would tell is `unknown`. */
export function modesOf(app: App, options: readonly Value[]): string[] {
  const modes = app.values.at(options, 'palette', 'mode').map((mode) => stringsAmong([mode])[0] ?? 'unknown');
  return modes.length > 0 ? [...new Set(modes)].sort() : ['light'];
}

/** What `primary.main` may be, or `primary` itself where that is a color such as MUI's `purple`. */
export function primariesOf(app: App, options: readonly Value[]): Value[] {
  const primaries = app.values.at(palettesIn(app, options), 'primary');
  return primaries.flatMap((primary) => {
    const mains = app.values.at([primary], 'main');
    return mains.length > 0 ? mains : primary;
  });
}

/** The call that made the theme which an expression names, as the `base` of `createTheme(base, { components })`. */
export function callBehind(node: AnyNode | undefined): CallExpression | undefined {
  const binding = node?.type === 'Identifier' ? bindingOf(node.name, node) : undefined;
  const value = binding && 'value' in binding && binding.keys.length === 0 ? binding.value : node;
  return value && isThemeCall(value) ? value : undefined;
}

/** Whether an expression holds one of these exports of a file of the app's, as in `withBrand({…})`. */
export function usesExport({ node }: Value, ...names: string[]): boolean {
  return inDocumentOrder<AnyNode>([node], childrenOf).some((one) => {
    const imported = one.type === 'Identifier' || one.type === 'MemberExpression' ? importedAs(one) : undefined;
    return imported !== undefined && names.includes(imported.name);
  });
}

/** A bare `createTheme()` beside other calls is often there only for MUI's breakpoints or shadows. */
function isOnlyForDefaults({ node, source }: ThemeCall): boolean {
  if (node.arguments.length > 0) return false;
  const handedOn = [
    ...source.elements.flatMap((element) => ('expressions' in element && element.expressions.get('theme')) || []),
    ...source.nodes.filter(isThemeCall).flatMap((call) => call.arguments[0] ?? []),
  ];
  return !handedOn.some((expression) => callBehind(expression) === node);
}

interface SortedCalls {
  /** The calls that get the brand. */
  readonly chosen: readonly ThemeCall[];
  /** Those that keep another primary color. */
  readonly left: readonly ThemeCall[];
  /** Those whose primary color is chosen while the app runs. */
  readonly pickers: readonly ThemeCall[];
}

/**
 * Of two themes for the same mode with different primary colors, only the first gets the brand. The second is a choice
 * that the app offers, or a part that is meant to differ.
 */
export function chooseCalls(app: App, all: readonly ThemeCall[]): SortedCalls {
  const isPicker = (call: ThemeCall): boolean =>
    !usesExport(call, 'withBrand') &&
    primariesOf(app, argumentsOf(call)).some(
      (main) => main.source === call.source && isChosenAtRunTime(app, main, call.node),
    );
  const pickers = all.filter(isPicker);
  // If a color picker makes the main theme, any other theme is for only a part of the app.
  if (pickers.length > 0) return { chosen: all.filter((call) => usesExport(call, 'withBrand')), left: [], pickers };
  const shown = all.filter((call) => !isOnlyForDefaults(call));
  const colorOf = (call: ThemeCall): string => {
    const primaries = argumentsOf(call).map((option) => primariesOf(app, [option]));
    const last = primaries.findLast((found) => found.length > 0) ?? [];
    return last
      .map(({ node, source }) => source.text.slice(node.start, node.end).toLowerCase().replace(/["'`]/g, ''))
      .join();
  };
  const colored = shown.filter((call) => colorOf(call) !== '');
  const left = [...groupBy(colored, (call) => modesOf(app, argumentsOf(call)).join()).values()].flatMap((group) =>
    group.filter((call) => colorOf(call) !== colorOf(group[0]) && !usesExport(call, 'withBrand')),
  );
  return { chosen: shown.length > 0 ? shown.filter((call) => !left.includes(call)) : [...all], left, pickers };
}
