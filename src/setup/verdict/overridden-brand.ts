// What gives a kit's brand variables another value than the theme's: a rule, a `style` attribute or a script.
import type { AnyNode } from 'acorn';
import { cascade, type State } from '../../css/cascade/cascade.js';
import { keyName } from '../../load/source/syntax-nodes.js';
import { printable } from '../../problems/wording.js';
import type { App } from '../app/app.js';
import type { AppDeclaration } from '../app/stylesheets.js';
import { marksIn } from '../dark/dark-mode.js';
import { placeIn, placeOf } from '../notes.js';
import type { Element } from '../source/markup.js';
import { methodCalls } from '../source/script.js';
import { SCRIPT_OR_MARKUP, type SourceFile } from '../source/source-file.js';
import { stringsAmong } from '../source/values.js';
import type { Blocker } from './brand-check.js';
import { withoutShadowHost } from './rival-rules.js';
import type { ThemedApp } from './themed-app.js';

/** The usual element that an app renders into. A variable that is set there hides the root's from the whole app. */
const APP_CONTAINER = /^(?:#(?:app|root|__next|__nuxt)|app-root|\*)$/;

const isOfPage = ({ name }: Element): boolean => name === 'html' || name === 'body';

/** The classes and attributes that the markup gives `<html>` and `<body>`. In JSX, each value that one may have counts. */
function marksOfPage(app: App): string[] {
  return app.pageFrames.flatMap((source) =>
    source.elements.filter(isOfPage).flatMap((element) =>
      Object.entries(element.attributes).flatMap(([name, written]) => {
        const node = 'expressions' in element ? element.expressions.get(name) : undefined;
        const values = node ? stringsAmong(app.values.at([{ node, source }])) : [written];
        if (/^class(?:Name)?$/.test(name)) return values.flatMap((value) => value.split(/\s+/)).map((one) => `.${one}`);
        return [`[${name}]`, ...values.map((value) => `[${name}="${value}"]`)];
      }),
    ),
  );
}

/** The page as it is served, and the same page in each way to turn it dark. */
function statesOf({ app, palette, setup }: ThemedApp): [light: State, ...dark: State[]] {
  const marks = marksOfPage(app);
  const light: State = { marks: new Set(marks), system: 'light' };
  if (setup.isLightOnly) return [light];
  const darkMarks = marksIn(palette.settings.themeSelector.replaceAll('{name}', 'dark'));
  const followsSystem = palette.themes.some(({ name, media }) => name === 'dark' && media);
  const chosen: State = { marks: new Set([...marks, ...darkMarks]), system: 'light' };
  return followsSystem ? [light, chosen, { ...light, system: 'dark' }] : [light, chosen];
}

function inRules(themed: ThemedApp, variables: readonly string[]): Blocker[] {
  const { output } = themed;
  const all = themed.declarations.filter(({ name }) => variables.includes(name)).map(withoutShadowHost);
  const isRival = ({ file, text = '' }: AppDeclaration): boolean =>
    file !== output && !/var\(\s*--[\w-]*brand/.test(text);
  // A kit whose selectors are too complex for `cascade` is more specific than any rule of the app for the root.
  const isContested = all.some((one) => one.file === output && one.place.selectors?.length);
  const [inLight = [], ...inDark] = statesOf(themed).map((state) =>
    (isContested ? [false, true] : []).flatMap(
      (onBody) => [...cascade(all, state, onBody).values()] as AppDeclaration[],
    ),
  );
  const always = [...inLight, ...all.filter(({ place }) => APP_CONTAINER.test(place.label))].find(isRival);
  const rival = always ?? inDark.flat().find(isRival);
  if (!rival) return [];
  const { file, rule, place, name, isOwn } = rival;
  const where = placeOf(file, themed.lineOf(file, rule));
  const reason = `${printable(place.label)} in ${where} sets ${name}, and wins over the theme${always ? '' : ' in dark mode'}`;
  return [{ reason, step: isOwn ? 'Remove the colors from that rule.' : 'Load the theme after that file.' }];
}

/** Whether a name is put together as `` `--${name}` `` or `'--' + name`, and so could be any variable's. */
function isAnyVariable(node: AnyNode): boolean {
  const start = node.type === 'TemplateLiteral' ? node.quasis[0]?.value.cooked : Object(Object(node).left).value;
  return start === '--';
}

/** `<html style="--primary: red">`, or the same in JSX. */
function setsInStyle(element: Element, { nodes }: SourceFile, variables: readonly string[]): boolean {
  const inMarkup = (element.attributes.style ?? '').split(';').map((declaration) => declaration.split(':')[0]?.trim());
  const inJsx = nodes.map((node) => {
    const isInside = element.start < node.start && node.end < element.end;
    return isInside && node.type === 'Property' ? keyName(node.key, node.computed) : undefined;
  });
  return [...inMarkup, ...inJsx].some((name) => name !== undefined && variables.includes(name));
}

function inScripts(app: App, variables: readonly string[]): Blocker[] {
  const step = 'Remove that, or give it the color from the theme.';
  const found = app.sourcesWith(/setProperty|<(?:html|body)\b/, SCRIPT_OR_MARKUP).flatMap((source): Blocker[] => {
    const at = ({ start }: { start: number }): string => placeIn(source, start);
    const bySetProperty = methodCalls(source.nodes, 'setProperty').flatMap(({ arguments: [node] }): Blocker[] => {
      const values = node ? app.values.at([{ node, source }]) : [];
      const name = stringsAmong(values).find((one) => variables.includes(one));
      if (node && name) return [{ reason: `a script sets ${name} itself, in ${at(node)}`, step }];
      if (!node || !values.some((value) => isAnyVariable(value.node))) return [];
      const reason = `a script sets CSS variables whose names init cannot tell, in ${at(node)}`;
      return [{ reason, step: `If ${variables[0]} is among them, leave it out there.`, isDoubt: true }];
    });
    const styled = source.elements.filter((element) => isOfPage(element) && setsInStyle(element, source, variables));
    const inline = styled.map((element) => ({
      reason: `a style attribute sets ${variables[0]}, in ${at(element)}`,
      step,
    }));
    return [...bySetProperty, ...inline];
  });
  return [found.find(({ isDoubt }) => !isDoubt) ?? found[0] ?? []].flat();
}

export function overridesOf(themed: ThemedApp, variables: readonly string[]): Blocker[] {
  return [...inRules(themed, variables), ...inScripts(themed.app, variables)];
}
