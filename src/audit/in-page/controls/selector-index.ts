// Which names the page's selectors mention. A class that none of them does, such as `row-17`, cannot change a look.
import { remember } from '../../../css/collections.js';

/** Selectors as the browser serializes them. A search may find a name inside a longer one, which only costs time. */
class Selectors {
  private text = '\n';
  /** The values in selectors such as `[class*="btn-"]`. */
  private readonly classParts = new Set<string>();
  private readonly answers = new Map<string, boolean>();

  constructor(private readonly refresh: () => void) {}

  add(selector: string): void {
    this.text += `${selector}\n`;
    if (this.answers.size > 0) this.answers.clear();
    for (const rest of selector.split('[class').slice(1)) this.classParts.add(rest.split('"')[1]?.trim() ?? '');
    this.classParts.delete('');
  }

  has(part: string): boolean {
    return remember(this.answers, part, () => {
      this.refresh();
      return this.text.includes(part);
    });
  }

  hasClass(name: string): boolean {
    return this.has(`.${CSS.escape(name)}`) || [...this.classParts].some((part) => name.includes(part));
  }
}

export class SelectorIndex {
  private readonly all = new Selectors(() => this.refresh());
  /** Those of rules for hover and focus. */
  private readonly ofStates = new Selectors(() => this.refresh());
  private readonly roots = new Set<Document | ShadowRoot>();
  private readonly ruleCounts = new WeakMap<CSSStyleSheet, number>();
  private readonly seenRules = new WeakSet<CSSRule>();
  /** The addresses of the stylesheets that a script may not read, and whether their text has been supplied. */
  private readonly foreign = new Map<string, boolean>();
  private isComplete = true;

  /** An element's tag, with those of its classes, id and attributes that some rule, or some state's rule, asks for. */
  namesOf(element: Element, rules: 'all' | 'ofStates'): string {
    this.addRoot(element.getRootNode() as Document | ShadowRoot);
    if (element.shadowRoot) this.addRoot(element.shadowRoot);
    const selectors = this[rules];
    const classes = [...element.classList].filter((name) => selectors.hasClass(name) || !this.isComplete);
    const id = element.id && selectors.has(`#${CSS.escape(element.id)}`) ? `#${element.id}` : '';
    const attributes = element
      .getAttributeNames()
      .filter((name) => name !== 'class' && selectors.has(`[${name}`))
      .map((name) => {
        const value = element.getAttribute(name);
        return selectors.has(`"${value}"`) ? `[${name}=${value}]` : `[${name}]`;
      });
    return [element.localName + id + attributes.join(''), ...classes].join('.');
  }

  /** Whether a rule for hover or focus may ask for a tag, as `nav a:hover` does. */
  hasStateRuleFor(tag: string): boolean {
    return [' ', '\n', '('].some((before) => [' ', ':'].some((after) => this.ofStates.has(before + tag + after)));
  }

  /** The addresses of the stylesheets whose text is still missing. Until it is supplied, every class counts. */
  unread(): string[] {
    return [...this.foreign].flatMap(([url, isSupplied]) => (isSupplied ? [] : url));
  }

  supply(sheets: readonly (readonly [url: string, text: string])[]): void {
    for (const [url, text] of sheets) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      this.addRules(sheet.cssRules, '');
      this.foreign.set(url, true);
    }
    this.isComplete = this.unread().length === 0;
  }

  private addRoot(root: Document | ShadowRoot): void {
    if (this.roots.has(root)) return;
    this.roots.add(root);
    this.addSheetsOf(root);
  }

  /** CSS-in-JS adds rules as components appear. */
  private refresh(): void {
    this.addSheetsOf(document);
  }

  private addSheetsOf(root: Document | ShadowRoot): void {
    for (const sheet of [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])]) this.addSheet(sheet);
  }

  private addSheet(sheet: CSSStyleSheet): void {
    if (this.foreign.has(sheet.href ?? '')) return;
    let rules: CSSRuleList;
    try {
      rules = sheet.cssRules;
    } catch {
      // It is from another origin, or from a file.
      this.foreign.set(sheet.href ?? 'about:blank', false);
      this.isComplete = false;
      return;
    }
    if (this.ruleCounts.get(sheet) === rules.length) return;
    this.ruleCounts.set(sheet, rules.length);
    this.addRules(rules, '');
  }

  /** `outer` holds the selectors of the rules that these are nested in. */
  private addRules(rules: CSSRuleList, outer: string): void {
    for (const rule of rules) {
      if (this.seenRules.has(rule)) continue;
      this.seenRules.add(rule);
      const { selectorText, cssRules, styleSheet, start, end } = rule as Partial<
        CSSStyleRule & CSSImportRule & CSSScopeRule
      >;
      const own = selectorText ?? `${start ?? ''}${end ?? ''}`;
      if (own) this.all.add(own);
      const selector = outer + own;
      if (own && (selector.includes(':hover') || selector.includes(':focus'))) this.ofStates.add(selector);
      if (styleSheet) this.addSheet(styleSheet);
      if (cssRules?.length) this.addRules(cssRules, `${selector} `);
    }
  }
}
