import { remember } from '../../css/collections.js';
import type { Target } from './find-targets.js';

/** Numbers the targets, since the code outside the page cannot hold a node. An id stays the same in every theme. */
export class Targets {
  private readonly all: Target[] = [];
  private readonly ids = new WeakMap<Node, Map<string, number>>();

  at(id: number): Target {
    return this.all[id] as Target;
  }

  idOf(target: Target): number {
    const { kind, node, pseudo = '' } = target;
    const ids = remember(this.ids, node, () => new Map());
    return remember(ids, kind + pseudo, () => this.all.push(target) - 1);
  }

  /** The one object that stands for a target, however often that is found. */
  unique(target: Target): Target {
    return Object.assign(this.at(this.idOf(target)), target);
  }
}
