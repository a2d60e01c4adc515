// Reads every computed color of a page, and compares two such readings.
import { rgb } from 'culori';
import parseValue from 'postcss-value-parser';

/** Runs in the page. Switches to a theme, and gives JSON: each color property of each element, by a label. */
function readInPage(theme) {
  const PROPERTIES = ['color', 'background-color', 'background-image', 'border-top-color', 'border-left-color'];
  PROPERTIES.push('outline-color', 'text-decoration-color', 'box-shadow', 'text-shadow', 'fill', 'stroke');
  if (theme) document.documentElement.dataset.theme = document.documentElement.dataset.bsTheme = theme;
  // A running animation keeps its colors, so it is started again. A transition is taken to its end.
  for (const element of document.querySelectorAll('.animated')) element.replaceWith(element.cloneNode(true));
  const transitions = () => document.getAnimations().filter((one) => one instanceof CSSTransition);
  for (let running = transitions(); running.length > 0; running = transitions()) {
    for (const transition of running) transition.finish();
  }
  const values = {};
  document.querySelectorAll('html, body, body *').forEach((element, index) => {
    for (const pseudo of ['', '::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && ['none', 'normal'].includes(style.content)) continue;
      const label = `${index} ${[element.localName, ...element.classList].join('.')}${pseudo}`;
      for (const property of PROPERTIES) values[`${label} ${property}`] = style.getPropertyValue(property);
    }
  });
  return JSON.stringify(values);
}

/** `browser` is a page of Playwright's, or WebKit. */
export async function readColors(browser, theme) {
  return JSON.parse(await browser.evaluate(readInPage, theme));
}

/** The channels of the colors in a value, from 0 to 255, and its URLs. Browsers spell the rest in their own ways. */
function partsOf(value = '') {
  const parts = [];
  parseValue(value).walk((node) => {
    if (node.type !== 'function') return true;
    const color = rgb(parseValue.stringify(node));
    if (color) parts.push(...[color.r, color.g, color.b, color.alpha ?? 1].map((channel) => channel * 255));
    else if (node.value === 'url') parts.push(node.nodes[0].value);
    return !color;
  });
  return parts;
}

/** Whether two values have the same colors, to less than one step of 255. */
export function isSame(one, other) {
  if (one === other) return true;
  const [ones, others] = [partsOf(one), partsOf(other)];
  const isClose = (part, index) => part === others[index] || Math.abs(part - others[index]) < 1;
  return ones.length > 0 && ones.length === others.length && ones.every(isClose);
}

/** The labels at which two readings differ. */
export function differing(one, other) {
  return Object.keys({ ...one, ...other }).filter((label) => !isSame(one[label], other[label]));
}
