// Finds what a module exports under a name, through any chain of `export … from`:
// https://tc39.es/ecma262/#sec-resolveexport.

export type Getter = () => unknown;

/** An export of another module. With no `name`, it is that module's namespace. */
export interface Link {
  readonly module: Exporter;
  readonly name?: string;
}

/** A module, as those that import it see it. */
export class Exporter {
  /** What it exports with `export`. */
  readonly exported = new Map<string, Getter | Link>();
  /** The modules of its `export * from`. */
  readonly stars: Exporter[] = [];
  /** If it exports as CommonJS does: the whole of that. Each of its properties is an export too. */
  whole?: { readonly value: unknown; readonly asDefault: unknown };
  private readonly properties = new Map<string, Getter>();
  private readonly view: Record<string, unknown> = Object.create(null);
  private readonly getNamespace: Getter = () => this.namespace();

  /** `undefined` if it has no such export. The same variable always gives the same getter. */
  find(name: string | undefined, path: readonly Link[] = []): Getter | undefined {
    if (name === undefined) return this.getNamespace;
    if (path.some((link) => link.module === this && link.name === name)) return undefined;
    const further = [...path, { module: this, name }];
    const own = this.exported.get(name);
    if (own) return typeof own === 'function' ? own : own.module.find(own.name, further);
    const property = this.propertyOf(name);
    if (property || name === 'default') return property;
    // A name that two `export *` give different variables for is not exported.
    const found = new Set(this.stars.flatMap((module) => module.find(name, further) ?? []));
    return found.size === 1 ? [...found][0] : undefined;
  }

  private propertyOf(name: string): Getter | undefined {
    const { whole } = this;
    const object = Object(whole?.value);
    if (!whole || (name !== 'default' && (!(name in object) || object[name] === Object.prototype[name as never]))) {
      return undefined;
    }
    const getter = this.properties.get(name) ?? (() => (name === 'default' ? whole.asDefault : object[name]));
    this.properties.set(name, getter);
    return getter;
  }

  private listNames(seen: Set<Exporter>): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const { value } = this.whole ?? {};
    const properties = this.whole ? ['default', ...(Object(value) === value ? Object.keys(value as object) : [])] : [];
    return [...this.exported.keys(), ...properties, ...this.stars.flatMap((module) => module.listNames(seen))];
  }

  /** In the alphabetical order that a namespace has. */
  names(): string[] {
    return [...new Set(this.listNames(new Set()))].filter((name) => this.find(name)).sort();
  }

  /** What `import * as` gives. It is the same object each time. */
  namespace(): Record<string, unknown> {
    for (const name of this.names()) {
      Object.defineProperty(this.view, name, { get: this.find(name), enumerable: true, configurable: true });
    }
    return this.view;
  }
}
