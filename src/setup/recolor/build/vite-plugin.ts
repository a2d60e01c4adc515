// Adds the Vite plugin to the config of Vite, Astro or Nuxt.
import { shortPath } from '../../../files/paths.js';
import { toSource } from '../../../load/source/to-source.js';
import type { App } from '../../app/app.js';
import { canImportPlugin, importsPlugin, unusualConfig, viteConfigOf } from '../../app/tooling.js';
import { appendTo } from '../../edit/add-member.js';
import { planEdit } from '../../edit/edit.js';
import { inStyleOf, insertLine } from '../../edit/insert-line.js';
import { afterImports, isCommonJs } from '../../loading/additions.js';
import { placeOfValue } from '../../notes.js';
import type { Value } from '../../source/values.js';
import type { Wiring } from './wiring.js';

const BY_PLUGIN = { by: 'the Vite plugin', plugin: 'vite' } as const;

/** The list in `[a, b].filter(Boolean)`, or else the value itself. */
function unfiltered({ node, source }: Value): Value {
  const isMethodCall = node.type === 'CallExpression' && node.callee.type === 'MemberExpression';
  const { object = node } = isMethodCall ? (node.callee as { object: Value['node'] }) : {};
  return { node: object.type === 'ArrayExpression' ? object : node, source };
}

/** Where the plugin goes under these keys of a value, and as what. A key that is missing is added with it. */
function placesIn(app: App, value: Value, keys: readonly string[], call: string): { into: Value; text: string }[] {
  const [key, ...rest] = keys;
  if (key === undefined) return [{ into: unfiltered(value), text: call }];
  const found = app.values.at([value], key);
  if (found.length > 0) return found.flatMap((inner) => placesIn(app, inner, rest, call));
  const inner = rest.reduceRight((text, name) => `{ ${name}: ${text} }`, `[${call}]`);
  return [{ into: value, text: `${key}: ${inner}` }];
}

/** There is none if the app is not on Vite, or its config cannot take the plugin. */
export function vitePlugin(app: App): Wiring | undefined {
  const source = viteConfigOf(app);
  if (!source) return undefined;
  if (importsPlugin(source)) return { ...BY_PLUGIN, lines: [] };
  const isNameTaken = source.nodes.some((node) => node.type === 'Identifier' && node.name === 'paletteLab');
  const isScript = source.mainScript?.program.body.every(({ type }) => !type.startsWith('Export'));
  if (!canImportPlugin(app, source) || isCommonJs(source) || isScript || isNameTaken) return undefined;

  const config = unusualConfig(app);
  const call = `paletteLab(${config ? toSource({ config }, "'") : ''})`;
  const keys = app.framework?.vite?.isNested ? ['vite', 'plugins'] : ['plugins'];
  const places = app.values.inConfig(source).flatMap((value) => placesIn(app, value, keys, call));
  const fits = ({ into, text }: (typeof places)[number]): boolean =>
    into.source === source && into.node.type === (text === call ? 'ArrayExpression' : 'ObjectExpression');
  if (places.length === 0 || !places.every(fits)) return undefined;

  const line = inStyleOf(source, "import paletteLab from 'palette-lab/vite';");
  const { insertions, position } = insertLine(source, afterImports(source), line);
  const edit = planEdit(source, [...insertions, ...places.map(({ into, text }) => appendTo(into, text))]);
  const changes = places.map(
    ({ into, text }) =>
      `the ${text === call ? 'list of plugins' : 'object'} in ${placeOfValue(into)} to end with ${text}`,
  );
  return edit && { ...BY_PLUGIN, lines: [{ line, where: `to ${shortPath(source.file)}, ${position}`, changes, edit }] };
}
