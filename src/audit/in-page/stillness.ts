// Holds the page still, so that two screenshots differ only in what the audit has changed between them.
import { overlaps } from '../box.js';
import { viewport } from './clipping.js';
import { boxOf, isElement } from './rendered-tree.js';

type Root = Document | ShadowRoot;

/** `pointer-events` is forced on, since `elementsFromPoint` skips an element that has it off, though it can be seen. */
const STILL = `
  *, ::before, ::after, ::placeholder { transition: none !important; caret-color: transparent !important; }
  *, ::before, ::after { pointer-events: auto !important; scroll-snap-type: none !important; }`;

/** What scripts have done to the page. */
interface Changes {
  readonly added: Node[];
  /** Text nodes with other words than before. */
  readonly rewritten: Node[];
  /** Whether elements were added, or were laid out for the first time. */
  hasNewBoxes: boolean;
}

/** After a change, the page counts as settled once nothing else has changed for this long. */
const QUIET_MS = 150;

/** A tab in the background gets no frames, so a timer stands by. */
export function nextFrame(): Promise<unknown> {
  return new Promise((done) => [requestAnimationFrame(done), setTimeout(done, 100)]);
}

export class Stillness {
  /** Set once the page has failed to settle. There is then no point in waiting for it again. */
  isRestless = false;
  /** Goes up whenever a script changes the page. */
  changes = 0;
  private untaken: Changes = { added: [], rewritten: [], hasNewBoxes: false };
  private readonly listening = new AbortController();
  private readonly sheets = new Map<Root, CSSStyleSheet>();
  private readonly stopped = new Map<Animation, { currentTime: CSSNumberish | null; playbackRate: number }>();
  private readonly observer = new MutationObserver((records) => this.note(records));
  private lastChange = 0;

  /** `hide` has the selectors of what is taken off the page meanwhile. */
  constructor(private readonly hide: readonly string[]) {}

  /** Switches off transitions in a document or shadow root, and starts to observe it. */
  readonly hold = (root: Root): void => {
    const view = (root.ownerDocument ?? root).defaultView;
    if (this.sheets.has(root) || !view) return;
    // A constructed sheet adds no element, and a Content Security Policy allows it.
    const sheet = new view.CSSStyleSheet();
    const hiding = this.hide.map((selector) => `:is(${selector}) { display: none !important; }`);
    // Among important rules, those in a layer outrank any selector outside one.
    sheet.replaceSync(`@layer { ${STILL} ${hiding.join('')} }`);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    this.sheets.set(root, sheet);
    this.observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    const onShown = (event: Event): void => {
      this.untaken.hasNewBoxes ||= !(event as ContentVisibilityAutoStateChangeEvent).skipped;
    };
    root.addEventListener('contentvisibilityautostatechange', onShown, {
      capture: true,
      signal: this.listening.signal,
    });
  };

  /** The changes since this was last called. */
  takeChanges(): Changes {
    const { added, rewritten, hasNewBoxes } = this.untaken;
    this.untaken = { added: [], rewritten: [], hasNewBoxes: false };
    const stillThere = (nodes: Node[]): Node[] => [...new Set(nodes)].filter(({ isConnected }) => isConnected);
    return { added: stillThere(added), rewritten: stillThere(rewritten), hasNewBoxes };
  }

  /** Makes a change that does not count as the page's own. */
  unobserved(change: () => void): void {
    this.note(this.observer.takeRecords());
    change();
    this.observer.takeRecords();
  }

  /** Runs each animation to its end, or stops it at its start if it has none. */
  stopAnimations(): void {
    for (const animation of [...this.sheets.keys()].flatMap((root) => root.getAnimations())) {
      const { currentTime, playbackRate, playState, effect } = animation;
      // One that follows the scroll position has no time, and holds still by itself.
      if (playState !== 'running' || typeof currentTime !== 'number' || playbackRate === 0) continue;
      if (Number.isFinite(effect?.getComputedTiming().endTime)) animation.finish();
      else {
        this.stopped.set(animation, { currentTime, playbackRate });
        Object.assign(animation, { playbackRate: 0, currentTime: 0 });
      }
    }
  }

  /** The elements with an endless animation, each with the milliseconds until its first round is over. */
  endlessRounds(): Map<Element, number> {
    const rounds = new Map<Element, number>();
    for (const { effect } of this.stopped.keys()) {
      const { target } = (effect ?? {}) as Partial<KeyframeEffect>;
      const { delay = 0, duration = 0 } = effect?.getComputedTiming() ?? {};
      if (target) rounds.set(target, Math.max(rounds.get(target) ?? 0, Math.max(0, delay) + Number(duration)));
    }
    return rounds;
  }

  /** Stops the endless animations at this many milliseconds from their start. */
  seek(currentTime: number): void {
    for (const animation of this.stopped.keys())
      if (animation.playState !== 'idle') animation.currentTime = currentTime;
  }

  /** Waits for fonts, for the images in view, and for scripts to leave the page alone. `expectsChange` waits longer. */
  async settle(mostMs: number, expectsChange = false): Promise<void> {
    const start = performance.now();
    if (expectsChange) this.lastChange = start;
    // What a scroll sets off comes in the first frame, and shows in the second.
    await nextFrame();
    for (;;) {
      this.stopAnimations();
      await nextFrame();
      const now = performance.now();
      if (this.isRestless || (now - this.lastChange > QUIET_MS && !this.isLoading())) return;
      this.isRestless = now - start > mostMs;
    }
  }

  release(): void {
    this.observer.disconnect();
    this.listening.abort();
    // Styles are worked out once more without transitions, or undoing the theme would be animated.
    document.documentElement.getBoundingClientRect();
    for (const [root, sheet] of this.sheets) {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    }
    for (const [animation, before] of this.stopped)
      if (animation.playState !== 'idle') Object.assign(animation, before);
  }

  private note(records: readonly MutationRecord[]): void {
    if (records.length === 0) return;
    this.lastChange = performance.now();
    this.changes++;
    for (const { type, target, addedNodes } of records) {
      if (type === 'characterData') this.untaken.rewritten.push(target);
      for (const node of addedNodes) {
        this.untaken.added.push(node);
        this.untaken.hasNewBoxes ||= isElement(node);
      }
    }
  }

  private isLoading(): boolean {
    const images = [...this.sheets.keys()].flatMap((root) => [...root.querySelectorAll('img')]);
    const isAwaited = (image: HTMLImageElement): boolean => !image.complete && overlaps(boxOf(image), viewport());
    return document.fonts.status === 'loading' || images.some(isAwaited);
  }
}
