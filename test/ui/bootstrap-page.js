// A page of Bootstrap's components, and what the browser paints of them.

import { readFileSync } from 'node:fs';
import { wcagContrast } from 'culori';
import { createPalette } from '../../src/core.js';
import { newPage } from '../support/browser.js';

export const BOOTSTRAP = readFileSync(
  new URL('../../node_modules/bootstrap/dist/css/bootstrap.css', import.meta.url),
  'utf8',
);

const COLORED = ['primary', 'secondary', 'success', 'warning', 'danger', 'info'];
const each = (list, draw) => list.map(draw).join('');

const LIGHT_TEXT = `a <p class="text-white">a</p><p class="text-white-50">a</p><p class="text-light">a</p>
  <a href="#" class="link-light §">a</a><button class="btn btn-outline-light §" data-ring>a</button>
  <nav class="navbar navbar-dark"><a class="navbar-brand §">a</a><div class="navbar-nav"><a class="nav-link §">a</a></div></nav>`;
const DARK_TEXT = `<p class="text-dark">a</p><p class="text-black-50">a</p><a href="#" class="link-dark §">a</a>
  <button class="btn btn-outline-dark §">a</button>`;
const THEME_TEXT = `a <a href="#" class="§">a</a><p class="text-body-secondary">a</p><p class="text-body">a</p><p class="form-text">a</p>
  <a href="#" class="link-body-emphasis §">a</a><button class="btn btn-link §">a</button><div class="nav"><a class="nav-link §">a</a></div>`;

/** What apps put on a fill, since it reads on Bootstrap's own. */
export const ON_FILLS = each(['', 'as-hover as-focus as-focus-visible'], (state) =>
  `${each(
    COLORED,
    (name) => `
  <div class="bg-${name} text-white">${LIGHT_TEXT}
    <div class="card">${THEME_TEXT}<p class="text-${name}">a</p><div class="bg-dark">${LIGHT_TEXT}</div></div>
    <div class="bg-dark">${LIGHT_TEXT}<p class="text-${name}">a</p><button class="btn btn-outline-${name} §">a</button></div>
    <div class="bg-white">a <p class="text-dark">a</p><a href="#" class="link-${name} §">a</a></div>
    <div class="bg-body-tertiary">${THEME_TEXT}</div><div class="bg-transparent">${LIGHT_TEXT}</div>
    <div class="list-group"><p class="list-group-item bg-transparent text-white">a</p></div>
    ${each(COLORED, (inner) => `<p class="bg-${inner}">a</p>`)}</div>
  <div class="card text-bg-${name}"><div class="card-body">${LIGHT_TEXT}</div></div>
  <div class="bg-dark text-white"><p class="bg-${name}">a</p><p class="bg-${name} bg-transparent text-white">a</p></div>
  <div class="bg-${name}" data-bs-theme="dark">${THEME_TEXT}<div class="card">${THEME_TEXT}</div></div>
  <div class="bg-${name} bg-opacity-10">a</div>
  <nav class="navbar navbar-dark bg-${name}"><div class="navbar-nav"><a class="nav-link §">a</a></div></nav>
  <button class="btn btn-${name} text-white §" data-ring>a</button>`,
  )}
  ${each(['info', 'warning'], (name) => `<div class="bg-${name}">${THEME_TEXT}${DARK_TEXT}</div>`)}
  <div class="nav nav-pills"><a class="nav-link active text-white">a</a></div>
  <div class="list-group"><a class="list-group-item active"><b class="text-white-50">a</b></a></div>`.replaceAll(
    '§',
    state,
  ),
);

/** `§` marks what takes the classes of a state. `data-line` has a border to measure, and `data-ring` a focus ring. */
export const COMPONENTS = `
${each(
  [...COLORED, 'light', 'dark'],
  (name) => `
  <button class="btn btn-${name} §" data-ring>a</button><button class="btn btn-${name}" disabled>a</button>
  <span class="badge text-bg-${name}">a</span><span class="badge bg-${name}">a</span>
  <div class="alert alert-${name}">a <a class="alert-link §" href="#">a</a></div>
  <div class="progress"><div class="progress-bar bg-${name}">a</div></div>
  <div class="list-group">${each(['', 'active'], (on) => `<a class="list-group-item list-group-item-action list-group-item-${name} ${on} §">a</a>`)}</div>
  <table class="table table-${name} table-striped table-hover"><tr class="§"><td>a<tr><td>a<tr class="table-active"><td>a</table>
  <div class="${{ light: 'bg-dark', dark: 'bg-light' }[name] ?? ''}">
    <button class="btn btn-outline-${name} §">a</button><button class="btn btn-outline-${name}" disabled>a</button>
    <p class="text-${name}">a</p><a href="#" class="link-${name} §">a</a><p class="border border-${name}" data-line></p></div>
  <p class="text-${name}-emphasis bg-${name}-subtle">a</p>`,
)}
${each(COLORED, (name) => `<nav class="navbar bg-${name}"><a class="navbar-brand §">a</a><div class="navbar-nav"><a class="nav-link §">a</a></div></nav><a class="focus-ring focus-ring-${name} §" data-ring></a>`)}
<p>a <a href="#" class="§">a</a> <code>a</code> <mark>a</mark></p><p class="text-body-secondary">a</p><p class="blockquote-footer">a</p>
<button class="btn btn-link §" data-ring>a</button><button class="btn-close §" data-ring></button><a class="focus-ring §" data-ring></a>
${each(
  ['', 'is-valid', 'is-invalid'],
  (state) => `
  <input class="form-control ${state} §" data-line data-ring><select class="form-select ${state} §" data-line data-ring></select>
  ${each(['type="checkbox"', 'type="checkbox" checked', 'type="radio" checked'], (type) => `<div class="form-check"><input ${type} class="form-check-input ${state} §" data-line data-ring><label class="form-check-label">a</label></div>`)}`,
)}
${each(['', 'checked'], (on) => `<div class="form-switch"><input type="checkbox" ${on} class="form-check-input §" data-line data-ring></div>`)}
<div class="form-floating"><input class="form-control §" value="a"><label>a</label></div>
<div class="form-floating"><select class="form-select §"></select><label>a</label></div>
<nav class="navbar navbar-dark bg-dark"><div class="navbar-nav"><a class="nav-link §">a</a></div></nav>
<kbd>a</kbd><p class="figure-caption">a</p><p class="text-body-tertiary">a</p><p class="text-body text-opacity-75">a</p>
<div class="breadcrumb"><p class="breadcrumb-item active">a</p></div><div class="toast"><p class="toast-header">a</p>a</div>
<div class="popover"><p class="popover-header">a</p><p class="popover-body">a</p></div><p class="tooltip-inner">a</p>
<div class="was-validated"><input required class="form-control §" data-line data-ring></div>
${each(['valid-feedback', 'invalid-feedback', 'valid-tooltip', 'invalid-tooltip', 'form-text', 'input-group-text'], (name) => `<div class="${name}">a</div>`)}
${each(
  ['', 'active'],
  (on) => `
  ${each(['nav-pills', 'nav-tabs', 'nav-underline'], (kind) => `<div class="nav ${kind}"><a class="nav-link ${on} §" data-ring>a</a></div>`)}
  <nav class="navbar bg-body-tertiary"><div class="navbar-nav"><a class="nav-link ${on} §">a</a></div></nav>
  <div class="pagination"><a class="page-link ${on} §" data-ring>a</a></div>
  <div class="list-group"><a class="list-group-item list-group-item-action ${on} §">a</a></div>
  ${each(['', 'dropdown-menu-dark'], (kind) => `<div class="dropdown-menu ${kind}"><p class="dropdown-header">a</p><a class="dropdown-item ${on} §">a</a></div>`)}`,
)}
${each(['', 'collapsed'], (on) => `<div class="accordion"><button class="accordion-button ${on} §" data-ring>a</button></div>`)}
<div class="progress"><div class="progress-bar">a</div></div>
<table class="table table-striped table-hover"><tr class="§"><td><a href="#">a</a><tr class="table-active"><td><a href="#">a</a></table>`;

const STATES = ['', 'as-hover', 'as-hover as-active', 'as-focus as-focus-visible'];
const IN_EVERY_STATE = each(STATES, (state) => COMPONENTS.replaceAll('§', state));
export const ALL = `${IN_EVERY_STATE}<div class="card">${IN_EVERY_STATE}</div>`;

/** Each state becomes a class, which weighs the same, so that one page shows all of them at once. */
export async function open(css, body, { bootstrap = BOOTSTRAP, ...media } = {}) {
  const styles = (bootstrap + css).replace(/:(hover|active|focus-visible|focus)(?![\w-])/g, '.as-$1');
  const page = await newPage(media);
  await page.setContent(`<!doctype html><style>${styles} * { transition: none !important }</style>${body}`);
  return page;
}

/** Runs in the page. Gives each distinct pair as it is painted, with the first place that has it, and any blue. */
function readPairs({ brands, themes, textRatio = 4.5 }) {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const known = new Map();
  function painted(layers) {
    const key = layers.join();
    if (known.has(key)) return known.get(key);
    for (const color of ['#fff', ...layers]) {
      context.fillStyle = color;
      context.fillRect(0, 0, 1, 1);
    }
    return known.set(key, `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3)})`).get(key);
  }
  const colorsIn = (value) => value.match(/(?:rgba?|color)\([^)]*\)/g) ?? [];
  const BLUE =
    /13, 110, 253|10, 88, 202|11, 94, 215|10, 83, 190|134, 183, 254|49, 132, 253|110, 168, 254|207, 226, 255|86b7fe/;
  const blue = new Set();
  const distinct = new Map();
  let pairs = 0;
  for (const [brand, theme] of brands.flatMap((name) => themes.map((other) => [name, other]))) {
    Object.assign(document.documentElement.dataset, { brand, bsTheme: theme });
    if (!theme) delete document.documentElement.dataset.bsTheme;
    const stacks = new Map([[document.documentElement, []]]);
    for (const element of document.querySelectorAll('body, body *')) {
      const { color, backgroundColor, backgroundImage, borderTopColor, boxShadow } = getComputedStyle(element);
      const behind = stacks.get(element.parentElement);
      // A table paints its stripes as a shadow inside each cell.
      const fills = [backgroundColor, ...(element.matches('td') ? colorsIn(boxShadow) : [])];
      const own = [...behind, ...fills.filter((fill) => fill !== 'rgba(0, 0, 0, 0)')];
      stacks.set(element, own);
      const place = `${brand} ${theme} ${element.parentElement.className} > ${element.className || element.localName}`;
      const check = (what, front, back, minimum) => {
        const pair = [painted([...back, front]), painted(back), minimum];
        pairs++;
        if (!distinct.has(pair.join())) distinct.set(pair.join(), [...pair, `${place}: ${what}`]);
      };
      if (element.firstChild?.nodeValue?.trim()) check('text', color, own, textRatio);
      if ('line' in element.dataset) check('border', borderTopColor, behind, 3);
      if ('ring' in element.dataset && element.matches('.as-focus'))
        check('ring', colorsIn(boxShadow).at(-1) ?? 'transparent', behind, 3);
      if (element.matches('.form-check-input:checked, .form-switch input, select'))
        check('mark', `#${/(?:stroke|fill)='%23(\w+)/.exec(backgroundImage)?.[1]}`, own, 3);
      if (BLUE.test([color, backgroundColor, backgroundImage, borderTopColor, boxShadow].join()))
        blue.add(`${place}: blue`);
    }
  }
  return { pairs, distinct: [...distinct.values()], blue: [...blue] };
}

/**
 * For each brand and theme of the root: the pairs that miss their ratio, and any blue of Bootstrap's. An empty theme
 * leaves the choice to the system.
 */
export async function audit(page, options) {
  const { pairs, distinct, blue } = await page.evaluate(readPairs, options);
  const faint = distinct.filter(([front, back, minimum]) => wcagContrast(front, back) < minimum);
  return { pairs, failures: [...faint.map(([front, back, , place]) => `${place} ${front} on ${back}`), ...blue] };
}

/** A palette with a brand for each color, named like `bffd400`. */
export function paletteOf(brands, more) {
  return createPalette({
    ui: { brand: '#7c3aed', kit: 'bootstrap' },
    brands: Object.fromEntries(brands.map((hex) => [`b${hex}`, { ui: `#${hex}` }])),
    ...more,
  });
}

export const styleOf = (page, selector, property, pseudo) =>
  page.$$eval(selector, (all, args) => all.map((one) => getComputedStyle(one, args[1])[args[0]]), [property, pseudo]);
