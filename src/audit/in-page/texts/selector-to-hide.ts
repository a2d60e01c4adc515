import { selectorOf } from '../describe.js';
import type { StyledElement } from '../rendered-tree.js';

/** A component's backdrop and its dialog are usually two children of one wrapper, which lies directly in the body. */
function wholeOf(layer: StyledElement): Element {
  const pageLength = document.body.textContent?.length ?? 0;
  let whole: Element = layer;
  for (;;) {
    const next = whole.parentElement ?? (whole.getRootNode() as ShadowRoot).host;
    const holdsPage = !next || next === document.body || (next.textContent?.length ?? 0) > pageLength / 2;
    if (holdsPage) return whole;
    whole = next;
  }
}

/** A selector for `--hide` that takes a layer away. A class or an id also holds on the site's other pages. */
export function selectorToHide(layer: StyledElement): string {
  const whole = wholeOf(layer);
  const root = whole.getRootNode() as Document;
  const names = [...(whole.id ? [`#${whole.id}`] : []), ...Array.from(whole.classList, (name) => `.${name}`)];
  const own = names.find((name) => /^[#.][a-z][\w-]*$/i.test(name) && root.querySelectorAll(name).length === 1);
  return own ?? (selectorOf(whole).split(' >> ').at(-1) as string);
}
