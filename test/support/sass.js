import * as current from 'sass';
import * as next from 'sass-next';
import * as oldest from 'sass-oldest';

export const COMPILERS = [oldest, current, next].map((sass) => [sass.info.split(/\s/)[1], sass]);

/** Compiles a stylesheet that can load `scss` as `palette`. Any warning is a failure. */
export function compile(scss, stylesheet, { sass = current, head = '@use "palette" as pl;', ...options } = {}) {
  const warnings = [];
  const { css } = sass.compileString(`${head}\n${stylesheet}`, {
    importers: [{ canonicalize: () => new URL('memory:palette'), load: () => ({ contents: scss, syntax: 'scss' }) }],
    logger: { warn: (message) => warnings.push(message) },
    verbose: true,
    ...options,
  });
  if (warnings.length > 0) throw new Error(`Sass warned: ${warnings.join('\n')}`);
  return css;
}

/** The CSS that each expression compiles to. */
export function evaluate(scss, expressions, options) {
  const css = compile(
    scss,
    `a { ${expressions.map((expression, index) => `v${index}: ${expression};`).join('\n')} }`,
    options,
  );
  return expressions.map((_, index) => new RegExp(`\\bv${index}: ?([^;}]+)`).exec(css)?.[1]);
}
