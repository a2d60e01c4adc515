import type { Module } from 'node:module';
import { Exporter } from './exports.js';

/** A promise while a module waits at a top-level `await`, and `undefined` once it has run. */
type Pending = Promise<unknown> | undefined;

/** A module in one run of a config. */
export class ModuleNode extends Exporter {
  /** What must run before it. */
  readonly dependencies: ModuleNode[] = [];
  run: () => Pending = () => undefined;
  /** Set if it is CommonJS, which shows its exports while it still runs, and may run again after it has thrown. */
  commonJs?: Module;
  private outcome?: { pending?: Pending; error?: unknown };

  /** Runs it once, after its dependencies. In a cycle, the module that is under way counts as done. */
  evaluate(): Pending {
    if (!this.outcome) {
      this.outcome = {};
      try {
        const waiting = this.dependencies.flatMap((module) => module.evaluate() ?? []);
        this.outcome.pending = waiting.length > 0 ? Promise.all(waiting).then(this.run) : this.run();
        // The empty handler is for a failure that nobody waits for, because an earlier one has ended the run.
        this.outcome.pending?.then(
          () => Object.assign(this.outcome as object, { pending: undefined }),
          () => {},
        );
      } catch (error) {
        this.outcome = { error };
      }
    }
    if ('error' in this.outcome) throw this.outcome.error;
    return this.outcome.pending;
  }
}

/** What `require()` gives for a module that has run. */
export function exportsOf(node: ModuleNode): unknown {
  if (node.commonJs) return node.commonJs.exports;
  if (node.commonJsExports && node.exported.size === 0) return node.commonJsExports.value;
  const namespace = node.namespace();
  if ('module.exports' in namespace) return namespace['module.exports'];
  return Object.defineProperty(namespace, '__esModule', { value: true, configurable: true });
}
