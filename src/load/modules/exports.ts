// Finds what a module exports under a name, through any chain of `export … from`:
// https://tc39.es/ecma262/#sec-resolveexport.

/** Reads an exported variable. An import is live: it shows each later assignment. */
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
  readonly starExports: Exporter[] = [];
  /** Its `module.exports`, each of whose properties counts as an export, and what a default import gives. */
  commonJsExports?: { readonly value: unknown; readonly asDefault: unknown };
  private readonly properties = new Map<string, Getter>();
  private readonly namespaceObject: Record<string, unknown> = Object.create(null);
  private readonly getNamespace: Getter = () => this.namespace();

  /** `undefined` if it has no such export. The same variable always gives the same getter. */
  find(name: string | undefined, visited: readonly Link[] = []): Getter | undefined {
    if (name === undefined) return this.getNamespace;
    if (visited.some((link) => link.module === this && link.name === name)) return undefined;
    const further = [...visited, { module: this, name }];
    const own = this.exported.get(name);
    if (own) return typeof own === 'function' ? own : own.module.find(own.name, further);
    const property = this.propertyOf(name);
    if (property || name === 'default') return property;
    // A name that two `export *` give different variables for is not exported.
    const found = new Set(this.starExports.flatMap((module) => module.find(name, further) ?? []));
    return found.size === 1 ? [...found][0] : undefined;
  }

  private propertyOf(name: string): Getter | undefined {
    const whole = this.commonJsExports;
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
    const value = this.commonJsExports?.value;
    const keys = Object(value) === value ? Object.keys(value as object) : [];
    const properties = this.commonJsExports ? ['default', ...keys] : [];
    return [...this.exported.keys(), ...properties, ...this.starExports.flatMap((module) => module.listNames(seen))];
  }

  /** In the alphabetical order that a namespace has. */
  names(): string[] {
    return [...new Set(this.listNames(new Set()))].filter((name) => this.find(name)).sort();
  }

  /** What `import * as` gives. It is the same object each time. */
  namespace(): Record<string, unknown> {
    for (const name of this.names()) {
      Object.defineProperty(this.namespaceObject, name, { get: this.find(name), enumerable: true, configurable: true });
    }
    return this.namespaceObject;
  }
}
