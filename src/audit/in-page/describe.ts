import type { Description, ProbeOptions } from '../sightings.js';
import { closest, lineage, type StyledElement } from './rendered-tree.js';

const LONGEST_TEXT = 80;
const LONGEST_CLASS = 120;

/** A utility class that may set a color. */
const FOR_COLOR =
  /^(?:(?:dark|hover|placeholder):)*(?:text|bg|fill|opacity|border|outline)-(?!xs|sm|base$|lg|\d?xl|start|end|center|none|[trblxy]$)/;

const shorten = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

/** Frameworks number the ids that they make, and those change from one load to the next. */
const isStableId = (id: string): boolean => /^[a-z][a-z_-]*\d{0,2}$/i.test(id) && !/^radix/.test(id);

/** The shortest path of tags that leads to just this element. Shadow roots and frames are joined by ` >> `. */
export function selectorOf(element: Element): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const steps: string[] = [];
  for (let next: Element | null = element; next; next = next.parentElement) {
    const { localName, id } = next;
    const siblings = [...(next.parentNode?.children ?? [])].filter((other) => other.localName === localName);
    const position = siblings.length > 1 ? `:nth-of-type(${siblings.indexOf(next) + 1})` : '';
    steps.unshift(isStableId(id) ? `${CSS.escape(localName)}#${id}` : CSS.escape(localName) + position);
    if (root.querySelectorAll(steps.join(' > ')).length === 1) break;
  }
  const outer = (root as ShadowRoot).host ?? (root as Document).defaultView?.frameElement;
  return (outer ? `${selectorOf(outer)} >> ` : '') + steps.join(' > ');
}

function localThemeOf(element: StyledElement, selectors: ProbeOptions['themeSelectors']): string | undefined {
  for (const next of lineage(element)) {
    if (next === document.body) return undefined;
    const chosen = selectors.find(([, selector]) => next.matches(selector));
    if (chosen) return chosen[0];
  }
  return undefined;
}

/** Of a long list, the classes that matter here are those for color. */
function classesOf(element: Element): string {
  const all = [...element.classList];
  const forColor = all.filter((name) => FOR_COLOR.test(name));
  const isLong = all.join(' ').length > LONGEST_CLASS && forColor.length > 0;
  return shorten((isLong ? ['…', ...forColor] : all).join(' '), LONGEST_CLASS);
}

const BUTTON =
  'button, [role="button"], input:is([type="button"], [type="submit"]), a:is([class*="btn"], [class*="button"])';

function controlAround(element: StyledElement): Description['within'] {
  if (closest(element, BUTTON)) return 'button';
  return closest(element, 'a[href], [role="link"]') ? 'link' : undefined;
}

export function tagOf(element: Element): string {
  const classes = classesOf(element);
  return `<${element.localName}${classes ? ` class="${classes}"` : ''}>`;
}

export function describe(element: StyledElement, text: string, { themeSelectors }: ProbeOptions): Description {
  const faded = [...lineage(element)].slice(1).find((one) => getComputedStyle(one).opacity !== '1');
  return {
    selector: selectorOf(element),
    tag: tagOf(element),
    text: shorten(text.trim().replace(/\s+/g, ' '), LONGEST_TEXT),
    localTheme: localThemeOf(element, themeSelectors),
    fadedBy: faded && tagOf(faded),
    within: controlAround(element),
  };
}
