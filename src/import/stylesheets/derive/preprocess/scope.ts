import type { AtRule } from 'postcss';
import type { Binding } from './output.js';
import type { Value } from './values.js';

/** A mixin or a function, with the scope that it was written in. */
export interface Callable {
  readonly rule: AtRule;
  readonly scope: Scope;
  readonly file: string;
  /** A function's results for numbers. Libraries divide and take powers in loops, with the same numbers many times. */
  readonly results: Map<string, Value>;
}

interface Members {
  variables: Binding;
  mixins: Callable;
  functions: Callable;
}

/** To Sass, `-` and `_` in a name are the same. */
export function sassKey(name: string): string {
  return name.replaceAll('_', '-');
}

/** The names of a Sass module, or of a block in one. */
export class Scope {
  readonly own: { readonly [Kind in keyof Members]: Map<string, Members[Kind]> } = {
    variables: new Map(),
    mixins: new Map(),
    functions: new Map(),
  };
  readonly namespaces = new Map<string, Scope>();
  /** The modules whose members need no namespace here. */
  readonly open: { readonly module: Scope; readonly prefix: string }[] = [];
  /** What `@use … with` gave this module. */
  configured: ReadonlyMap<string, Binding> = new Map();
  readonly module: Scope;

  constructor(
    readonly parent?: Scope,
    /** Whether it is the block of an `@if` or a loop, which assigns to the variables around it. */
    readonly isFlow = false,
  ) {
    this.module = parent?.module ?? this;
  }

  /** The scope that holds a name, which may have a namespace, and the key that it has there. */
  locate(kind: keyof Members, name: string, seen?: Set<Scope>): [Scope, string] | undefined {
    const dot = name.indexOf('.');
    if (dot > 0) return this.module.namespaces.get(name.slice(0, dot))?.locate(kind, name.slice(dot + 1));
    const key = sassKey(name);
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      if (scope.own[kind].has(key)) return [scope, key];
    }
    const visited = seen ?? new Set<Scope>();
    for (const { module, prefix } of this.module.open) {
      const sigil = kind === 'variables' ? '$' : '';
      if (visited.has(module) || !key.startsWith(sigil + prefix)) continue;
      const found = module.locate(kind, sigil + key.slice(sigil.length + prefix.length), visited.add(module));
      if (found) return found;
    }
    return undefined;
  }

  find<Kind extends keyof Members>(kind: Kind, name: string): Members[Kind] | undefined {
    const found = this.locate(kind, name);
    return found?.[0].own[kind].get(found[1]);
  }

  /** Whether only flow control lies between it and the top of the file. */
  isTop(): boolean {
    return !this.parent || (this.isFlow && this.parent.isTop());
  }
}
