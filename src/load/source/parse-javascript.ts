// Loaded at the first call (see `scripts/build.mjs`), so it imports nothing of the project's.
import { type Expression, Parser, type Program } from 'acorn';

/** What any config parses as, be it a module, a script or a mix of the two. Throws Acorn's `SyntaxError`. */
export function parseJavaScript(text: string, parser = Parser): Program {
  const parse = (sourceType: 'module' | 'script'): Program =>
    parser.parse(text, {
      ecmaVersion: 'latest',
      sourceType,
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: sourceType === 'module',
      // The TypeScript plugin does not work without them.
      locations: parser !== Parser,
    });
  try {
    return parse('module');
  } catch (error) {
    const { pos } = error as { pos: number };
    // Node 20 still takes `assert` for `with` after an import. The spaces keep every position.
    if (/^assert\s*[{/]/.test(text.slice(pos, pos + 99))) {
      return parseJavaScript(`${text.slice(0, pos)}with  ${text.slice(pos + 6)}`, parser);
    }
    try {
      return parse('script');
    } catch (second) {
      // The reading that got further is the one that was meant.
      throw (second as { pos: number }).pos > pos ? second : error;
    }
  }
}

export function parseJsonSource(text: string): Expression {
  return Parser.parseExpressionAt(text, 0, { ecmaVersion: 'latest' });
}
