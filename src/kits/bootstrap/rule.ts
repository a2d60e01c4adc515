/** A CSS rule whose values may name roles: `$surface` stands for the variable of the role `surface`. */
export interface RuleWithRoles {
  readonly selectors: readonly string[];
  readonly declarations: Readonly<Record<string, string>>;
}

export function rule(selectors: string | readonly string[], declarations: Record<string, string>): RuleWithRoles {
  return { selectors: [selectors].flat(), declarations };
}
