// Reads stylesheets through the CSSOM, so that the app's and our own are serialized in the same way.

/** A style rule that sets custom properties. */
export interface VariableRule {
  readonly rule: CSSStyleRule;
  /** The conditions around it, outermost first, such as `@media (color-gamut: p3)`. Layers are left out. */
  readonly conditions: readonly string[];
  /** Its custom properties, as they were when the sheet was read. */
  readonly values: ReadonlyMap<string, string>;
}

/** A media rule, with its query as it was when the sheet was read. */
export interface MediaRule {
  readonly media: MediaList;
  readonly query: string;
}

export interface SheetRules {
  /** The declarations of every rule. */
  readonly styles: CSSStyleDeclaration[];
  readonly variableRules: VariableRule[];
  readonly mediaRules: MediaRule[];
  readonly imports: CSSImportRule[];
}

function variablesOf(style: CSSStyleDeclaration): Map<string, string> {
  const names = Array.from(style).filter((name) => name.startsWith('--'));
  return new Map(names.map((name) => [name, style.getPropertyValue(name).trim()]));
}

export function readSheet(sheet: CSSStyleSheet): SheetRules {
  const found: SheetRules = { styles: [], variableRules: [], mediaRules: [], imports: [] };
  // The iframe has its own global constructors, so `instanceof` cannot tell the kinds of rule apart.
  const visit = (rules: CSSRuleList, conditions: readonly string[]): void => {
    for (const rule of rules) {
      const { selectorText, style, conditionText, media, cssRules } = rule as Partial<CSSStyleRule & CSSMediaRule>;
      if ('styleSheet' in rule) found.imports.push(rule as CSSImportRule);
      else if (media) found.mediaRules.push({ media, query: media.mediaText });
      if (style) found.styles.push(style);
      const values = selectorText && style && variablesOf(style);
      if (values && values.size > 0) found.variableRules.push({ rule: rule as CSSStyleRule, conditions, values });
      if (!cssRules?.length) continue;
      const keyword = rule.constructor.name.replace(/^CSS|Rule$/g, '').toLowerCase();
      visit(cssRules, conditionText ? [...conditions, `@${keyword} ${conditionText}`] : conditions);
    }
  };
  visit(sheet.cssRules, []);
  return found;
}

/** The first rule is kept because a constructed sheet stays the same object when its text is replaced. */
const alreadyRead = new WeakMap<CSSStyleSheet, { readonly first?: CSSRule; readonly rules: SheetRules }>();

function readWithImports(sheet: CSSStyleSheet): SheetRules[] {
  let first: CSSRule | undefined;
  try {
    first = sheet.cssRules[0];
  } catch {
    // A stylesheet from another origin cannot be read, and is not ours.
    return [];
  }
  let known = alreadyRead.get(sheet);
  if (!known || known.first !== first) {
    known = { first, rules: readSheet(sheet) };
    alreadyRead.set(sheet, known);
  }
  const imported = known.rules.imports.flatMap(({ styleSheet }) => (styleSheet ? readWithImports(styleSheet) : []));
  return [...imported, known.rules];
}

/** Every stylesheet of these documents and shadow roots. One that has not changed gives the same object again. */
export function sheetsIn(roots: readonly DocumentOrShadowRoot[]): SheetRules[] {
  const sheets = new Set(roots.flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets]));
  return [...sheets].flatMap(readWithImports);
}
