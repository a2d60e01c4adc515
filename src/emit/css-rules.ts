/** A CSS rule or at-rule. */
export interface CssRule {
  readonly selectors: readonly string[];
  readonly declarations?: readonly string[];
  readonly rules?: readonly CssRule[];
}

/** The text of each rule that has any content, indented by `margin`. */
export function writeRules(rules: readonly CssRule[], margin = ''): string[] {
  const inner = `${margin}  `;
  return rules.flatMap(({ selectors, declarations = [], rules: nested = [] }) => {
    const body =
      declarations.length > 0 ? inner + declarations.join(`\n${inner}`) : writeRules(nested, inner).join('\n\n');
    return body === '' ? [] : `${margin}${selectors.join(`,\n${margin}`)} {\n${body}\n${margin}}`;
  });
}
