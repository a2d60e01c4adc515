// Measures the order of Bootstrap's utilities, and the pixels of its icons.
import { wcagContrast, wcagLuminance } from 'culori';
import { PNG } from 'pngjs';
import postcss from 'postcss';
import { BOOTSTRAP } from './bootstrap-page.js';

/** For each color property, the classes that set it as `!important`, in Bootstrap's order. */
export function utilitiesByProperty() {
  const found = { color: [], 'background-color': [], 'border-color': [], 'text-decoration-color': [] };
  postcss.parse(BOOTSTRAP).walkDecls(({ prop, important, parent, value }) => {
    const name = /^\.([\w-]+)$/.exec(parent.selector)?.[1];
    const property = prop === 'text-decoration' && value !== 'none' ? 'text-decoration-color' : prop;
    if (name && important) found[property]?.push(name);
  });
  return found;
}

/** Runs in the page. An element with two classes must have the color that the later one gives by itself. */
export function checkOrder(utilities) {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const element = document.body.appendChild(document.createElement('a'));
  function colorOf(classes, property) {
    element.className = classes;
    const style = getComputedStyle(element);
    // An underline that follows the text is that text's color, whichever class gives it.
    if (property === 'text-decoration-color' && /text-decoration-\S+$/.test(classes))
      return style.textDecorationColor === style.color;
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = style.getPropertyValue(property);
    context.fillRect(0, 0, 1, 1);
    return context.getImageData(0, 0, 1, 1).data.join();
  }
  const failures = [];
  let pairs = 0;
  for (const [property, names] of Object.entries(utilities)) {
    for (const [index, later] of names.entries()) {
      for (const earlier of names.slice(0, index)) {
        // `.text-bg-*` brings a background, on which the later class rightly has another color than by itself.
        const alone =
          property === 'color' && !later.startsWith('text-bg-')
            ? `${earlier.match(/^text-(bg-.*)/)?.[1] ?? ''} ${later}`
            : later;
        pairs++;
        if (colorOf(`${earlier} ${later}`, property) !== colorOf(alone, property))
          failures.push(`${property}: ${earlier} ${later}`);
      }
    }
  }
  return { pairs, failures };
}

/** For each element, the contrast between the lightest and the darkest pixel inside its border. */
export async function contrastInside(page, selector) {
  const image = PNG.sync.read(await page.screenshot({ fullPage: true }));
  const boxes = await page.$$eval(selector, (elements) =>
    elements.map((element) => ({ element: element.outerHTML, ...element.getBoundingClientRect().toJSON() })),
  );
  return boxes.map(({ element, left, top, right, bottom }) => {
    const colors = new Set();
    for (let y = Math.floor(top) + 4; y < Math.floor(bottom) - 4; y++) {
      for (let x = Math.floor(left) + 4; x < Math.floor(right) - 4; x++) {
        const at = (y * image.width + x) * 4;
        colors.add(`#${image.data.toString('hex', at, at + 3)}`);
      }
    }
    const sorted = [...colors].sort((a, b) => wcagLuminance(a) - wcagLuminance(b));
    return { element, ratio: wcagContrast(sorted[0], sorted.at(-1)) };
  });
}
