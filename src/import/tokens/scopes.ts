// Works out all the colors of one mode and one brand, and compares them with those of another.
import { sameColor } from '../../color/color.js';
import { mergeSets } from './merge-sets.js';
import type { Option, Plan, RankedSet, Token, TokenSet } from './token.js';
import { hide, Unreadable } from './token.js';
import { type TokenColor, TokenColors } from './token-colors.js';
import type { TokenFiles } from './token-files.js';
import { TokenLookup } from './token-lookup.js';

/** The colors of one mode and one brand, by the path of each. */
export type Scope = Map<string, TokenColor>;

function sameValue(a: TokenColor | undefined, b: TokenColor | undefined): boolean {
  if (!a || !b) return a === b;
  const fallbacks = sameColor(a.fallback ?? a.color, b.fallback ?? b.color);
  return a.alias?.token.id === b.alias?.token.id && sameColor(a.color, b.color) && fallbacks;
}

/** Our own files keep a brand's value for a role under `theme`, where only that role refers to it. */
function isHidden(token: Token): boolean {
  return token.isHidden || (token.document.isGenerated && token.path[0] === 'theme');
}

/** Whether `whole` has all the colors of `part`, with the same values. */
export function isPartOf(part: Scope, whole: Scope): boolean {
  return [...part].every(([id, value]) => sameValue(value, whole.get(id)));
}

export function sameScope(a: Scope, b: Scope): boolean {
  return a.size === b.size && isPartOf(a, b);
}

export function isSameEverywhere(id: string, scopes: readonly Scope[]): boolean {
  return scopes.every((scope) => sameValue(scope.get(id), scopes[0]?.get(id)));
}

/** Works out the colors for some options. Every other choice is left at its usual one. */
export class Scopes {
  /** The sentence that ends the warning about a color that cannot be read. */
  outcome = 'It is left out.';
  /** The sets that no theme selects, and that no alias has led into so far. */
  readonly unused: Set<TokenSet>;
  /** The tokens of those sets. An alias may lead to one, but they get no name in the palette. */
  private readonly unselected = new Map<string, { token: Token; set: TokenSet }>();

  constructor(
    private readonly plan: Plan,
    private readonly files: TokenFiles,
  ) {
    this.unused = new Set(plan.unselected);
    for (const set of plan.unselected)
      for (const token of set.tokens) this.unselected.set(token.id, { token: hide(token), set });
  }

  private setsOf(chosen: readonly Option[]): RankedSet[] {
    const options = this.plan.dimensions.map(
      (one) => chosen.find((option) => one.options.includes(option)) ?? one.usual,
    );
    const applies = (own: Option, { alongWith = [] }: RankedSet): boolean =>
      alongWith.every((name) => options.some((other) => other !== own && other.name === name));
    return [...this.plan.fixed, ...options.flatMap((option) => option.sets.filter((set) => applies(option, set)))];
  }

  /** `warns` is off while options are only compared. */
  of(chosen: readonly Option[], warns = true): Scope {
    const { files } = this;
    const sets = this.setsOf(chosen);
    const size = sets.reduce((sum, { set }) => sum + set.tokens.length, 0);
    files.count('steps', size);
    const tokens = mergeSets(sets, files);
    // `$extends` may have added some.
    files.count('steps', Math.max(0, tokens.size - size));
    const findUnselected = (id: string): Token | undefined => {
      const found = this.unselected.get(id);
      if (found) this.unused.delete(found.set);
      return found?.token;
    };
    const colors = new TokenColors(new TokenLookup(tokens, findUnselected, files), files);
    const scope: Scope = new Map();
    for (const token of tokens.values()) {
      if (isHidden(token) || !colors.isColor(token)) continue;
      let result = colors.read(token);
      if (result instanceof Unreadable) {
        if (warns) files.warn(token, `${result.message} ${this.outcome}`);
        continue;
      }
      while (result.alias && isHidden(result.alias.token)) result = { ...result.alias, token };
      scope.set(token.id, result);
    }
    return scope;
  }
}
