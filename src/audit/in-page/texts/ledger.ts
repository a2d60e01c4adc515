// The account of a page's texts in one view. Each text is entered as undecided, and only a measurement or a named reason
// changes that. So a text that the rest of the audit loses sight of is listed, and does not pass.
import type { Exemption } from '../../result.js';
import type { Fate } from '../../sightings.js';
import type { Target } from '../find-targets.js';
import type { StyledElement } from '../rendered-tree.js';
import type { Cover } from './layers.js';
import { wordsOf } from './words.js';

const NEVER_SEEN: Fate = { undecided: 'It never came into view.' };
const GONE: Fate = { undecided: 'It left the page before it could be measured.' };

interface Account {
  readonly measured: number;
  readonly exemptions: Record<Exemption, number>;
  readonly undecided: readonly (readonly [Target, string])[];
  /** The layer or the bar that covers the most texts. */
  readonly cover?: Cover & { readonly count: number };
}

export class Ledger {
  private readonly fates = new Map<Target, Fate>();
  private readonly covers = new Map<Target, Cover>();
  /** Texts that were measured in a node which a virtual list has since given to another row. */
  private replaced = 0;

  has(target: Target): boolean {
    return this.fates.has(target);
  }

  fateOf(target: Target): Fate | undefined {
    return this.fates.get(target);
  }

  get targets(): Target[] {
    return [...this.fates.keys()];
  }

  enter(target: Target): void {
    if (this.fates.get(target) === 'measured') this.replaced++;
    this.fates.set(target, NEVER_SEEN);
  }

  /** A text that has been measured stays so. */
  decide(target: Target, fate: Fate, cover?: Cover): void {
    if (!this.fates.has(target) || this.fates.get(target) === 'measured') return;
    this.fates.set(target, fate);
    if (cover && cover.kind !== 'neighbor') this.covers.set(target, cover);
  }

  close(): Account {
    const exemptions = { hidden: 0, covered: 0, disabled: 0, icon: 0, ignored: 0 };
    const undecided: [Target, string][] = [];
    const covered = new Map<StyledElement, Cover & { count: number }>();
    const isGone = ([{ node }, fate]: [Target, Fate]): boolean => typeof fate !== 'string' && !node.isConnected;
    // A framework renders a text anew by replacing its node, and a clock puts a new one into the same element.
    const successors = new Set<unknown>(
      [...this.fates].flatMap((entry) => (isGone(entry) ? [] : [wordsOf(entry[0]), entry[0].element])),
    );
    let measured = this.replaced;
    for (const entry of this.fates) {
      const [target] = entry;
      if (isGone(entry) && (successors.has(wordsOf(target)) || successors.has(target.element))) continue;
      const fate = isGone(entry) ? GONE : entry[1];
      if (fate === 'measured') measured++;
      else if (typeof fate !== 'string') undecided.push([target, fate.undecided]);
      else if (target.kind !== 'opaque') exemptions[fate]++;
      const cover = (fate === 'covered' || typeof fate !== 'string') && this.covers.get(target);
      if (cover) covered.set(cover.element, { ...cover, count: (covered.get(cover.element)?.count ?? 0) + 1 });
    }
    return { measured, exemptions, undecided, cover: [...covered.values()].sort((a, b) => b.count - a.count)[0] };
  }
}
