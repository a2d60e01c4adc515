// Finds the texts that show only in a state: a link that skips to the content when it is focused, or a menu on hover.
import { groupBy, remember } from '../../../css/collections.js';
import { cutOffBy } from '../clipping.js';
import type { Target } from '../find-targets.js';
import { linesOf } from '../lines.js';
import { closest, lineage, parentOf, type StyledElement, withBox } from '../rendered-tree.js';
import { matrixOf } from '../transforms.js';
import { isIcon } from './exemptions.js';
import { isDisplayed, opacityOfTarget, reachableLines } from './visibility.js';

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex]:not([tabindex^="-"])';

/** Each takes a screenshot of its own, and a page may have a hidden button in each of its rows. */
const MOST_OF_A_KIND = 8;
const MOST_REVEALED = 40;

/** A part of the page with hidden texts, and the elements whose state may bring those out. */
export interface HiddenPart {
  readonly hosts: readonly StyledElement[];
  readonly texts: Target[];
}

/** What decides whether a text shows. */
function lookOf(text: Target): string {
  if (!isDisplayed(text) || opacityOfTarget(text) === 0 || reachableLines(text).size === 0) return '';
  const { clip, clipPath } = getComputedStyle(closest(text.element, FOCUSABLE) ?? text.element);
  return JSON.stringify([linesOf(text)[0], clip, clipPath, matrixOf(text.element).m33 > 0]);
}

const shows = (element: Element): boolean =>
  withBox(element as StyledElement).checkVisibility({ visibilityProperty: true, opacityProperty: true });

/** The element that hides a text: by its own styles, by being turned away or put aside, or by cutting it off. */
function hiderOf(text: Target): StyledElement | undefined {
  const around = [...lineage(text.element)];
  const [line] = linesOf(text);
  return (
    around.findLast((element) => !shows(element)) ??
    (text.generated && text.element) ??
    around.findLast((element) => getComputedStyle(element).backfaceVisibility === 'hidden') ??
    (line && cutOffBy(text, line)?.element) ??
    around.find((element) => getComputedStyle(element).position === 'absolute')
  );
}

/** The first is the one that tells parts apart. */
function hostsOf(text: Target, state: 'hover' | 'focus'): StyledElement[] {
  if (state === 'focus') {
    const control = closest(text.element, FOCUSABLE);
    return control?.checkVisibility({ visibilityProperty: true }) ? [control] : [];
  }
  const hider = hiderOf(text);
  const before = hider?.previousElementSibling as StyledElement | null | undefined;
  return [...[...lineage(hider)].slice(0, 4), ...(before && shows(before) ? [before] : [])];
}

function kindOf(host: StyledElement): string {
  const namesOf = (element?: Element): unknown => [element?.localName, element?.getAttribute('class')];
  return JSON.stringify([
    namesOf(host),
    namesOf(parentOf(host)),
    host.getAttribute('style'),
    host.getAttribute('href')?.[0],
  ]);
}

export class HiddenParts {
  /** Parts that look alike are in one list. */
  private readonly kinds: HiddenPart[][];
  private readonly looks: string[];

  constructor(hidden: readonly Target[], state: 'hover' | 'focus') {
    const parts = new Map<StyledElement, HiddenPart>();
    for (const text of hidden.filter((one) => one.node.isConnected && one.kind !== 'opaque' && !isIcon(one))) {
      const hosts = hostsOf(text, state);
      if (hosts[0]) remember(parts, hosts[0], () => ({ hosts, texts: [] })).texts.push(text);
    }
    const kinds = groupBy([...parts], ([host]) => kindOf(host) + (state === 'focus' ? host.id : ''));
    this.kinds = Array.from(kinds.values(), (alike) => alike.slice(0, MOST_OF_A_KIND).map(([, part]) => part));
    this.looks = this.currentLooks();
  }

  /** The hosts of one part of each kind. */
  get samples(): StyledElement[] {
    return [...new Set(this.kinds.flatMap(([first]) => first?.hosts ?? []))];
  }

  /** While the samples are in the state: the parts of each kind whose text has come out. */
  revealed(): HiddenPart[] {
    const now = this.currentLooks();
    const changed = this.kinds.filter((_, index) => now[index] && now[index] !== this.looks[index]);
    return changed.flat().slice(0, MOST_REVEALED);
  }

  private currentLooks(): string[] {
    return this.kinds.map(([first]) => first?.texts.map(lookOf).join('') ?? '');
  }
}
