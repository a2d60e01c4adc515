import { slug } from '../../palette/naming.js';

/**
 * The root element, where more conditions follow. The star changes nothing for a browser. But Angular inlines the
 * rules of the first paint with Beasties, which drops a selector that has nothing but pseudo-classes.
 */
const ROOT = '*:root';

/** The selectors of a list, which may hold lists of their own in brackets. */
function splitList(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const char of list) {
    if (char === '(') depth++;
    if (char === ')') depth--;
    if (char === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim());
}

/** Whether a selector is less specific than `:root`, whose default values would then beat it. */
function isWeak(selector: string): boolean {
  let rest = selector;
  // Innermost brackets first. Those that stay become `<` and `>`, so that the next round sees the outer ones.
  while (/\([^()]*\)/.test(rest)) {
    rest = rest.replace(/(:where)?\(([^()]*)\)/i, (_, where, inner) => (where ? '' : `<${inner}>`));
  }
  return !/[.#[]|:root/.test(rest);
}

/** What `:host()` can take of a selector: simple conditions on one element. Anything else would void the whole rule. */
function forHost(selector: string): string[] {
  const inner = /^:(?:is|where)\(([^()]*)\)$/i.exec(selector)?.[1];
  if (inner) return splitList(inner).flatMap(forHost);
  const outline = selector.replace(/\[[^\]]*\]/g, '.a').replace(/:(?:is|where|not)\(|, */gi, '');
  return /[ >+~:]|^(?:html|body)\b/i.test(outline) ? [] : [selector];
}

/** The selectors that `themeSelector` or `brandSelector` stands for. */
export class Selectors {
  private readonly weak: readonly string[];
  private readonly onHost: readonly string[];

  /** `names` are all that there are to choose from. */
  constructor(
    private readonly template: string,
    private readonly names: readonly string[],
  ) {
    this.weak = splitList(template).filter(isWeak);
    this.onHost = splitList(template).flatMap(forHost);
  }

  private fill(templates: readonly string[], names: readonly string[]): string[] {
    // An escape means the same in an attribute's string as in a class, where a leading digit needs one.
    const escaped = (name: string): string =>
      slug(name).replace(/^(-?)(\d)|^-$/, (all, dash, digit) => (digit ? `${dash}\\00003${digit}` : `\\${all}`));
    return names.flatMap((name) => templates.map((template) => template.split('{name}').join(escaped(name))));
  }

  /** The elements that choose one of these, as the config writes them. */
  plain(names = this.names): string[] {
    return this.fill([this.template], names);
  }

  /** The same, also on the root and on a shadow host. */
  choosing(names = this.names): string[] {
    const onRoot = this.weak.map((selector) => `${ROOT}:where(${selector})`);
    return this.fill([this.template, ...onRoot, ...this.onHost.map((selector) => `:host(${selector})`)], names);
  }

  /** The root element, while none of the selectors matches it. */
  rootWithNoChoice(): string {
    return `${ROOT}:where(:not(${this.plain().join(', ')}))`;
  }

  /** The same for a shadow host. */
  hostWithNoChoice(): string {
    return this.onHost.length > 0 ? `:host(:where(:not(${this.fill(this.onHost, this.names).join(', ')})))` : ':host';
  }
}
