// The change that gives an MUI app the brand: `createTheme(options)` becomes `createTheme(withBrand(options))`.
import { basename, dirname, join } from 'node:path';
import { groupBy } from '../../../css/collections.js';
import { dottedName } from '../../../load/source/syntax-nodes.js';
import type { App } from '../../app/app.js';
import { afterImports, isCommonJs, outputFolderFor } from '../../loading/additions.js';
import type { Addition, StatementChange } from '../../loading/loading.js';
import { bindingOf } from '../../source/bindings.js';
import { importsIn } from '../../source/file-references.js';
import { hasElement, SCRIPT, type SourceFile } from '../../source/source-file.js';
import type { Value } from '../../source/values.js';
import { argumentsOf, callBehind, modesOf, primariesOf, type ThemeCall, usesExport } from './theme-calls.js';

/** `muiTheme` is a whole theme, for an app that has none. `withBrand` changes only the `primary` of the app's own. */
export type MuiExport = 'muiTheme' | 'withBrand';

/** A name that the file does not use yet. */
function freeName(wanted: string, { nodes }: SourceFile): string {
  const taken = new Set(nodes.flatMap((node) => (node.type === 'Identifier' ? node.name : [])));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = wanted + count;
  return name;
}

/** TypeScript finds its own files without the extension, unless the project writes `.js` for them as Node wants. */
function scriptAddress(address: string, source: SourceFile | undefined): string {
  const relative = source?.scripts.flatMap(importsIn).filter((one) => one.address.startsWith('.')) ?? [];
  return address.replace(/\.(m?)ts$/, relative.some((one) => one.address.endsWith('.js')) ? '.$1js' : '');
}

export function importLine(name: MuiExport | 'themes', source?: SourceFile, local: string = name): Addition['line'] {
  return (written) => {
    const address = scriptAddress(written, source);
    if (source && isCommonJs(source))
      return `const { ${name}${local === name ? '' : `: ${local}`} } = require('${address}');`;
    return `import { ${name}${local === name ? '' : ` as ${local}`} } from '${address}';`;
  };
}

/** The arguments that decide `primary`, and lack the brand. A theme that is built on another has it from that. */
function unbranded(app: App, call: ThemeCall): Value[] {
  const [first, ...later] = argumentsOf(call);
  const deciding = [
    ...(first && !callBehind(first.node) ? [first] : []),
    ...later.filter((option) => primariesOf(app, [option]).length > 0),
  ];
  return deciding.filter((option) => !usesExport(option, 'withBrand'));
}

function usesIn(app: App, call: ThemeCall, name: MuiExport, local: string): StatementChange[] {
  const { node } = call;
  const callee = dottedName(node.callee);
  if (node.arguments.length === 0) {
    const text = name === 'muiTheme' ? local : `${local}({})`;
    return [
      { at: node.start, before: `${callee}()`, after: `${callee}(${text})`, insertions: [{ at: node.end - 1, text }] },
    ];
  }
  const mode = modesOf(app, argumentsOf(call)).join() === 'dark' ? 'dark' : 'light';
  return unbranded(app, call).map(({ node: option }) => {
    const index = (node.arguments as Value['node'][]).indexOf(option);
    const close = index === 0 ? ')' : `, '${mode}')`;
    const around = (text: string): string =>
      `${callee}(${node.arguments.map((_, at) => (at === index ? text : '…')).join(', ')})`;
    if (option.type === 'SpreadElement') {
      // This takes more than an insertion, so it is only shown.
      const text = `${local}(list[0]${close}, ...list.slice(1)`;
      return { at: option.start, before: around('...list'), after: around(text), insertions: [] };
    }
    const insertions = [
      { at: option.start, text: `${local}(` },
      { at: option.end, text: close },
    ];
    return { at: option.start, before: around('options'), after: around(`${local}(options${close}`), insertions };
  });
}

/** The name under which a file has imported this export of ours, if it has. */
function importedName(name: MuiExport, source: SourceFile): string | undefined {
  const identifier = source.nodes.find((node) => node.type === 'Identifier' && usesExport({ node, source }, name));
  return identifier && dottedName(identifier);
}

/** One for each file that has one of the calls. */
export function additionsFor(app: App, calls: readonly ThemeCall[], name: MuiExport): Addition[] {
  return Array.from(groupBy(calls, ({ source }) => source)).flatMap(([source, own]) => {
    const imported = name === 'withBrand' ? importedName(name, source) : undefined;
    const local = imported ?? freeName(name, source);
    const uses = own.flatMap((call) => usesIn(app, call, name, local));
    if (uses.length === 0 && !imported) return [];
    const where = { file: source.file, folder: outputFolderFor(app, source, true) };
    const place = uses.every(({ insertions }) => insertions.length > 0)
      ? { ...where, after: afterImports(source, isCommonJs(source) ? own[0].node.start : undefined) }
      : { ...where, advice: 'beside its other imports' };
    return { place, line: importLine(name, source, local), uses, hasLine: imported !== undefined, isSorted: true };
  });
}

/** For an app that makes no theme: the code that makes one, and hands it to MUI. `note` reads on from the line. */
export function newProvider(app: App, name: MuiExport): Addition & { note: string } {
  const root = app.rootModule ?? app.sourcesWith(/@mui\/material/, SCRIPT)[0];
  const isServerComponent = root && app.framework?.dependency === 'next' && hasElement(root, 'html');
  const source = isServerComponent ? undefined : root;
  const free = (wanted: string): string => (source ? freeName(wanted, source) : wanted);
  const [local, theme, provider] = [free(name), free('theme'), free('ThemeProvider')];
  const has = (part: string): boolean =>
    !!source?.mainScript && bindingOf(part, source.mainScript.program) !== undefined;
  const baseline = name === 'muiTheme' ? '<CssBaseline />' : '';
  const parts = [
    ...(baseline && !has('CssBaseline') ? ['CssBaseline'] : []),
    ...(has('createTheme') ? [] : ['createTheme']),
    provider === 'ThemeProvider' ? provider : `ThemeProvider as ${provider}`,
  ];
  const lines = (address: string): string[] => [
    importLine(name, source, local)(address),
    `import { ${parts.join(', ')} } from '@mui/material';`,
    `const ${theme} = createTheme(${name === 'muiTheme' ? local : `${local}({})`});`,
  ];
  const wrapped = (inner: string): string => `<${provider} theme={${theme}}>${baseline}${inner}</${provider}>`;
  if (!isServerComponent) {
    return {
      place: { file: root?.file, folder: root && outputFolderFor(app, root, true), advice: 'after its imports' },
      line: (address) => lines(address).join('\n'),
      note: `Then wrap what it renders:\n  ${wrapped('…')}`,
    };
  }
  const isTyped = root.file.endsWith('.tsx');
  const props = isTyped ? '{ children }: { children: React.ReactNode }' : '{ children }';
  const component = `export function BrandProvider(${props}) {\n  return ${wrapped('{children}')};\n}`;
  return {
    place: {
      file: join(dirname(root.file), `brand-provider.${isTyped ? 'tsx' : 'jsx'}`),
      advice: 'which is a new file',
    },
    line: (address) => ["'use client';", ...lines(address), component].join('\n'),
    note: `Then, in ${basename(root.file)}, wrap the children:\n  import { BrandProvider } from './brand-provider';\n  <BrandProvider>{children}</BrandProvider>`,
  };
}
