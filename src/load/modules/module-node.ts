import type { Module } from 'node:module';
import { Exporter } from './exports.js';

/** A promise only where something awaits. */
type Work = Promise<unknown> | undefined;

/** A module in one run of a config. */
export class ModuleNode extends Exporter {
  /** What must run before it. */
  readonly needs: ModuleNode[] = [];
  run: () => Work = () => undefined;
  /** For CommonJS, which has its exports while it runs and may be run again after it has thrown. */
  commonJs?: Module;
  private outcome?: { work?: Work; error?: unknown };

  /** Runs it once, after what it needs. In a cycle, the module that is under way counts as done. */
  evaluate(): Work {
    if (!this.outcome) {
      this.outcome = {};
      try {
        const waiting = this.needs.flatMap((module) => module.evaluate() ?? []);
        this.outcome.work = waiting.length > 0 ? Promise.all(waiting).then(this.run) : this.run();
        // Whoever waits for it hears of a failure. If an earlier one has ended the run, nobody does.
        this.outcome.work?.then(
          () => Object.assign(this.outcome as object, { work: undefined }),
          () => {},
        );
      } catch (error) {
        this.outcome = { error };
      }
    }
    if ('error' in this.outcome) throw this.outcome.error;
    return this.outcome.work;
  }
}

/** What `require()` gives for a module that has run. */
export function exportsOf(node: ModuleNode): unknown {
  if (node.commonJs) return node.commonJs.exports;
  if (node.whole && node.exported.size === 0) return node.whole.value;
  const namespace = node.namespace();
  if ('module.exports' in namespace) return namespace['module.exports'];
  return Object.defineProperty(namespace, '__esModule', { value: true, configurable: true });
}
