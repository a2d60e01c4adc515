// Tells which elements get their colors from the same declarations, so that the browser is asked about only one of them.
import { remember } from '../../../css/collections.js';
import { parentOf, type StyledElement } from '../rendered-tree.js';

/** The properties that may give a color. */
const isForColor = (property: string): boolean => /^--|color$|^(?:fill|box-shadow|outline-style|all)$/.test(property);

/** A framework has thousands of rules, and an index is much quicker here than the iterator. */
function setsColor(style: CSSStyleDeclaration): boolean {
  for (let index = style.length - 1; index >= 0; index--) if (isForColor(style.item(index))) return true;
  return false;
}

/** Whether a selector may tell two elements apart although they and their ancestors have the same tags and classes. */
const isParticular = (selector: string): boolean => /[:[#+~]/.test(selector);

/** Most elements match none of the selectors, so they are tried this many at a time. */
const BATCH = 32;

/** The selectors of the rules that set a color. Those for a pseudo-element are made to match its element. */
function colorSelectorsIn(rules: CSSRuleList, parent = ':scope'): string[] {
  return [...rules].flatMap((rule) => {
    const { selectorText, style, cssRules } = rule as Partial<CSSStyleRule>;
    const own = selectorText?.replaceAll(/::[\w-]+/g, ':is(*)').replaceAll('&', () => `:is(${parent})`) ?? parent;
    const inner = cssRules ? colorSelectorsIn(cssRules, own) : [];
    return style && setsColor(style) ? [own, ...inner] : inner;
  });
}

export class ElementKinds {
  private readonly batches: { readonly any: string; readonly selectors: readonly string[] }[] = [];
  private allSelectors = '';
  private readonly usedClasses = new Map<string, boolean>();
  private readonly numbers = new Map<string, number>();

  /** Takes texts, since a script may not read the rules of a stylesheet from a file or from another origin. */
  learn(stylesheets: readonly string[]): void {
    const all = stylesheets.flatMap((text) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      return colorSelectorsIn(sheet.cssRules);
    });
    this.allSelectors += all.join();
    this.usedClasses.clear();
    // In `:is()`, a selector that is not valid matches nothing and throws no error.
    const particular = [...new Set(all.filter(isParticular))].map((selector) => `:is(${selector})`);
    for (let start = 0; start < particular.length; start += BATCH) {
      const selectors = particular.slice(start, start + BATCH);
      this.batches.push({ any: selectors.join(), selectors });
    }
  }

  /** A number for the element's kind. `known` holds the kinds of other elements in the page's present state. */
  kindOf(element: StyledElement, known: Map<Element, number>): number {
    if (known.has(element)) return known.get(element) as number;
    const parent = parentOf(element);
    const { style, localName, classList } = element;
    const traits = JSON.stringify([
      parent && this.kindOf(parent, known),
      element.parentElement ? '' : element.ownerDocument.URL,
      localName,
      [...classList].filter((name) => this.isUsed(name)),
      [...(style ?? [])].filter(isForColor).map((name) => name + style.getPropertyValue(name)),
      this.batches.flatMap(({ any, selectors }) =>
        element.matches(any) ? selectors.filter((selector) => element.matches(selector)) : [],
      ),
    ]);
    const kind = remember(this.numbers, traits, () => this.numbers.size);
    known.set(element, kind);
    return kind;
  }

  /** A class such as `post-1042` would make each element a kind of its own. */
  private isUsed(name: string): boolean {
    return remember(this.usedClasses, name, () => this.allSelectors.includes(`.${CSS.escape(name)}`));
  }
}
