import { list } from 'postcss';
import { endOfBracket } from '../../source-text.js';

/** A condition on the root element or the body. */
export type Test =
  | { readonly type: 'element'; readonly weight: number; readonly isBody: boolean }
  /** A class or an attribute, in one spelling: `.dark`, `[data-theme="dark"]` or `[data-theme]`. */
  | { readonly type: 'mark'; readonly mark: string }
  | { readonly type: 'is' | 'where' | 'not'; readonly options: readonly Selector[] };

export type Selector = readonly Test[];

/** Specificity is one number, in which a class outweighs any count of elements. */
const CLASS = 1000;
const SIMPLE =
  /^(?:(\*|html|body|:root|:host)(?![\w-])|(\.[\w-]+)|\[\s*([\w-]+)\s*(?:[~*^$|]?=\s*["']?([\w -]*?)["']?(?:\s+[is])?\s*)?\])/i;

/** Reads a selector that could match the root element or the body. Any other gives `undefined`. */
export function parseSelector(text: string): Selector | undefined {
  const tests: Test[] = [];
  for (let rest = text; rest !== ''; ) {
    rest = rest.replace(/^[\s>]+(?=body\b)/, '');
    const wrapper = /^:(is|where|not|host|global)\(/i.exec(rest)?.[1]?.toLowerCase();
    if (wrapper) {
      const end = endOfBracket(rest, wrapper.length + 1);
      const options = list.comma(rest.slice(wrapper.length + 2, end - 1)).flatMap((part) => {
        const option = parseSelector(part);
        return option ? [option] : [];
      });
      if (wrapper === 'host') tests.push({ type: 'element', weight: CLASS, isBody: false });
      tests.push({ type: wrapper === 'not' || wrapper === 'where' ? wrapper : 'is', options });
      rest = rest.slice(end);
      continue;
    }
    const [all, element, className, attribute, value] = SIMPLE.exec(rest) ?? [];
    if (!all) return undefined;
    if (element) {
      const weight = element.startsWith(':') ? CLASS : Number(element !== '*');
      tests.push({ type: 'element', weight, isBody: element === 'body' });
    } else {
      tests.push({ type: 'mark', mark: className ?? `[${attribute}${value === undefined ? '' : `="${value}"`}]` });
    }
    rest = rest.slice(all.length);
  }
  return tests.length > 0 ? tests : undefined;
}

/** Whether it matches a root that has these classes and attributes. */
export function matches(selector: Selector, marks: ReadonlySet<string>): boolean {
  return selector.every((test) => {
    if (test.type === 'element') return true;
    if (test.type === 'mark') return marks.has(test.mark);
    return test.options.some((option) => matches(option, marks)) !== (test.type === 'not');
  });
}

/** https://www.w3.org/TR/selectors-4/#specificity-rules */
export function specificity(selector: Selector): number {
  return selector.reduce((sum, test) => {
    if (test.type === 'element') return sum + test.weight;
    if (test.type === 'mark') return sum + CLASS;
    return test.type === 'where' ? sum : sum + Math.max(0, ...test.options.map(specificity));
  }, 0);
}

/** Its tests, also those in brackets. */
export function testsOf(selector: Selector): Test[] {
  return selector.flatMap((test) => ('options' in test ? test.options.flatMap(testsOf) : test));
}
