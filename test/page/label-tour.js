// Goes through the views of the live page and collects their clipped labels. It needs only `evaluate` of a browser, so
// it runs in Chromium and in WebKit.
import { clippedLabels, useWideFont } from './clipped-labels.js';

export const TOUR_CONFIG = `exports.ui = '#3b82f6';
exports.palette = { lagoon: { base: '#0d9488', mix: ['warning', 20] }, ink: { DEFAULT: '#112233' } };
exports.themes = { light: { hint: { color: '#999999', on: '{surface}' } } };
exports.brands = { zen: { ui: '#0f766e' } };
`;

/** Each stop is a list of steps. A step clicks an element, or gives it a value. */
const STOPS = {
  screen: [['.opener']],
  'side by side': [['.stage-bar .button[aria-pressed]'], ['[data-ui="neutral"]']],
  rules: [['.views [href$="#roles"]'], ['.role-table']],
  families: [['.views [href$="#families"]'], ['[data-family="brand"] .family-name']],
  tuning: [
    ['[data-family="lagoon"] .family-name'],
    ['.tuner .base-inputs [type="text"]', '#0e7490'],
    ['.savebar'],
    ['.add-family > button'],
  ],
  contrast: [
    ['[name="background"]', '["role","light","surface"]'],
    ['.tuner [type="range"][step="1"]', '12'],
    ['[data-swatch="lagoon.shade-12"]'],
  ],
  details: [
    ['.tuner .close'],
    ['[name="vision"]', 'deuteranopia'],
    ['[name="copy"]', 'tailwind'],
    ['[data-swatch="brand.600"]'],
  ],
  roles: [['.views [href$="#roles"]'], ['.role-table']],
};

async function takeStep([selector, value]) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector(selector)) await nextFrame();
  const element = document.querySelector(selector);
  if (value) {
    element.value = value;
    if (element.value !== value) throw new Error(`${selector} does not take ${value}`);
    for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  } else element.click();
  await nextFrame();
}

/** `resize` sets the width of the page. */
export async function clippedInEachView(browser, widths, resize) {
  const found = [];
  await browser.evaluate(useWideFont);
  for (const [stop, steps] of Object.entries(STOPS)) {
    for (const step of steps) await browser.evaluate(takeStep, step);
    for (const width of widths) {
      await resize(width);
      for (const label of await browser.evaluate(clippedLabels)) found.push(`${stop}, ${width}px: ${label}`);
    }
  }
  return found;
}
