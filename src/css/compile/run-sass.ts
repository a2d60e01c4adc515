// Compiles an entry, and then a stylesheet of ours that reports the variables of each module that the entry loaded.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parse } from 'postcss';
import type * as Sass from 'sass';
import { blank } from '../parse/source-text.js';
import type { Compilation, Compiler, Failure, Job } from './compile-job.js';
import type { Leaf } from './outline.js';

/** Rules that mark where the entry's own CSS starts and ends. */
const [START, END] = ['palette-lab-start', 'palette-lab-end'];
const SEPARATOR = '|palette-lab|';

/** Each `@debug` holds a module, a name, the keys within a map, and the text that the value has in CSS. */
const REPORT = `
@mixin value($path, $value) {
  @if meta.type-of($value) == map {
    @each $key, $entry in $value { @include value("#{$path}${SEPARATOR}#{meta.inspect($key)}", $entry); }
  } @else {
    @debug "#{$path}${SEPARATOR}#{text-of($value)}";
  }
}
@function text-of($value) {
  @if meta.type-of($value) == color { @return "#{$value}"; }
  @return meta.inspect($value);
}
@mixin report($module, $variables, $names...) {
  @each $name in $names {
    @if map.has-key($variables, $name) { @include value("#{$module}${SEPARATOR}#{$name}", map.get($variables, $name)); }
  }
}`;

const urlOf = (file: string): string => JSON.stringify(pathToFileURL(file).href);

function explain(error: unknown): Partial<Failure> {
  const { sassMessage, message, span } = error as Partial<Sass.Exception>;
  // Embedded Sass leaves the source's lines in the message.
  const [text = ''] = String(sassMessage ?? message)
    .replace(/^Error: /, '')
    .split('\n');
  const isUndefined = /^Undefined (?:variable|mixin)/.test(text);
  const lacks = isUndefined ? /^(?:@include\s+|\+)?([$\w.-]+)/.exec(span?.text ?? '')?.[1] : undefined;
  const subject = lacks ?? (text.startsWith("Can't find") ? span?.text.split('\n')[0] : undefined);
  const place = span?.url?.protocol === 'file:' && { file: fileURLToPath(span.url), line: span.start.line + 1 };
  return { message: subject ? `${text.replace(/\.$/, '')}: ${subject}` : text, lacks, ...place };
}

/** SCSS to append to a module to expose its private variables, which `meta.module-variables` leaves out. */
function exposePrivate(keys: readonly string[], mapName: string, isIndented: boolean): string {
  const own = keys.filter((key) => key.startsWith('$-'));
  const entries = own.map((key) => `"${key.slice(1)}": ${key}`);
  const lines = ['', ...own.map((key) => `${key}: null !default`), `${mapName}: (${entries.join(', ')})`];
  return lines.join(isIndented ? '\n' : '\n;');
}

function compile(sass: Pick<Sass.Compiler, 'compileString'>, job: Job): Compilation {
  const { entry, prelude, providers, graph } = job;
  const { finder } = graph;
  const keysIn = (file: string): string[] => [...new Set(graph.globalsOf(file, entry).map(({ key }) => key))];
  const privateMaps = new Map<string, string>();
  const loaded = new Set([entry.file]);
  const used = new Set([entry.file]);
  const modules = new Map<string, Map<string, Leaf[]>>();
  const entryUrl = providers.length > 0 ? '"palette-lab:after-providers"' : urlOf(entry.file);

  // Sass loads a module only when it reaches its `@use`, so by the time of the report, `used` is complete.
  const ownModules: Record<string, () => string> = {
    'after-providers': () => `@import ${providers.map(urlOf)}; ${START} { a: b } @import ${urlOf(entry.file)};`,
    end: () => `${END} { a: b }`,
    report: () => {
      const asked = [...used]
        .map((file, index) => ({ file, index, keys: keysIn(file) }))
        .filter(({ keys }) => keys.length > 0);
      const uses = asked.map(({ file, index }) => `@use ${index === 0 ? entryUrl : urlOf(file)} as m${index};`);
      const reports = asked.map(({ file, index, keys }) => {
        const hidden = privateMaps.has(file) ? `m${index}.${privateMaps.get(file)}` : '()';
        const names = keys.map((key) => JSON.stringify(key.slice(1)));
        return `@include report(${index}, map.merge(meta.module-variables(m${index}), ${hidden}), (${names},)...);`;
      });
      return ['@use "sass:map"; @use "sass:meta";', ...uses, REPORT, ...reports].join('\n');
    },
  };

  const importer: Sass.Importer<'sync'> = {
    nonCanonicalScheme: 'pkg',
    canonicalize(url, { fromImport, containingUrl }) {
      if (url.startsWith('palette-lab:')) return new URL(url);
      const from = containingUrl?.protocol === 'file:' ? fileURLToPath(containingUrl) : entry.file;
      // Sass first asks for an import as an absolute URL relative to the importing file, and then as it is written.
      const file = url.startsWith('file:')
        ? finder.atPath(fileURLToPath(url), 'sass', fromImport)
        : finder.find(decodeURI(url), from, 'sass', fromImport);
      if (!file) return null;
      loaded.add(file);
      if (!fromImport) used.add(file);
      return pathToFileURL(file);
    },
    load(url) {
      if (url.protocol !== 'file:') return { contents: ownModules[url.pathname]?.() ?? '', syntax: 'scss' };
      const file = fileURLToPath(url);
      const syntax = file === entry.file ? entry.syntax : (/\.(sass|css)$/i.exec(file)?.[1] ?? 'scss');
      let contents = file === entry.file ? prelude + entry.code : graph.codeOf(file);
      if (used.has(file) && keysIn(file).some((key) => key.startsWith('$-'))) {
        const mapName = `$palette-lab-private-${privateMaps.size}`;
        privateMaps.set(file, mapName);
        contents += exposePrivate(keysIn(file), mapName, syntax === 'sass');
      }
      return { contents, syntax: syntax === 'sass' ? 'indented' : (syntax as Sass.Syntax), sourceMapUrl: url };
    },
  };

  const debug = (message: string): void => {
    const [index, name, ...keys] = message.replace(/^"|"$/g, '').split(SEPARATOR);
    const file = name && [...used][Number(index)];
    if (!file) return;
    const variables = modules.get(file) ?? new Map<string, Leaf[]>();
    const leaves = variables.get(`$${name}`) ?? [];
    leaves.push({ text: keys.pop(), keys });
    modules.set(file, variables.set(`$${name}`, leaves));
  };

  const main = `@use ${entryUrl} as entry; @use "palette-lab:end"; @use "palette-lab:report";`;
  const options = { importers: [importer], logger: { debug, warn() {} }, charset: false, sourceMap: job.sourceMap };
  const { css, sourceMap } = sass.compileString(main, options);
  const start = providers.length > 0 ? css.indexOf(START) : 0;
  // Blanks keep the positions that the source map refers to.
  const own = blank(css.slice(0, start)) + css.slice(start, css.lastIndexOf(END));
  return { css: parse(own, { map: sourceMap ? { prev: sourceMap } : false }), loaded, modules };
}

/** If the package is missing or too old, it gives a message that says what to install. */
export function sassCompiler(loadedPackage: unknown): Compiler | string {
  const sass = loadedPackage as typeof Sass | undefined;
  if (!sass) return 'Sass is not installed. Run npm install -D sass';
  if (!sass.compileString) return 'This Sass is older than 1.45. Run npm install -D sass@1';
  // For `sass-embedded` this is a child process, which all the entries share. Sass before 1.70 has no such API.
  let running: Sass.Compiler | undefined;
  const close = (): void => {
    running?.dispose();
    running = undefined;
  };
  return {
    hasOwnProcess: sass.info.startsWith('sass-embedded'),
    compile(job) {
      running ??= sass.initCompiler?.();
      return compile(running ?? sass, job);
    },
    explain(error) {
      // An error that is not about a stylesheet may have ended the process.
      if (!(error as Sass.Exception).span) close();
      return explain(error);
    },
    close,
  };
}
