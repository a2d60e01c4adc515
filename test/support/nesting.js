// Pages of nested themes and brands, and what each element must have if the nearest choice of each wins.
import fc from 'fast-check';
import { toHex, toP3 } from '../../src/color/format.js';

/** Ways to choose: a selector template, and the attributes that match it. `#` is `theme` or `brand`. */
export const WAYS = {
  attribute: { template: '[data-#="{name}"]', by: ['data-#'] },
  class: { template: '.{name}', by: ['class'] },
  where: { template: ':where([data-#="{name}"])', by: ['data-#'] },
  list: { template: ':where(.{name}), [data-#="{name}"]', by: ['class', 'data-#'] },
  html: { template: 'html[data-#="{name}"]', by: ['data-#'], rootOnly: true },
};

/** The queries that match, and the features that make them so. */
const FEATURES = {
  '(prefers-color-scheme: dark)': { name: 'prefers-color-scheme', value: 'dark' },
  '(prefers-contrast: more)': { name: 'prefers-contrast', value: 'more' },
  '(prefers-reduced-motion: reduce)': { name: 'prefers-reduced-motion', value: 'reduce' },
  '(color-gamut: p3)': { name: 'color-gamut', value: 'p3' },
};
export const [DARK, MORE, CALM, WIDE] = Object.keys(FEATURES);
const SYSTEMS = [[], [DARK, WIDE], [MORE, WIDE], [DARK, MORE], [DARK, CALM], [CALM, MORE]];

const slug = (name) => name.replace(/[^\p{L}\p{N}_]/gu, '-');

/** Chains of elements, each inside the one before it or in its shadow root. */
function generate(palette, ways, seed) {
  const choice = (list) =>
    list[0] ? fc.option(fc.constantFrom(...list.map(({ name }) => name)), { freq: 2 }) : fc.constant(null);
  const node = fc.record({
    theme: choice(palette.themes),
    brand: choice(palette.brands),
    shadow: fc.nat(2),
    by: fc.nat(1),
  });
  const withAttributes = (one) => {
    const attributes = {};
    for (const kind of ['theme', 'brand'].filter((key) => one[key])) {
      const name = ways[kind].by.at(-one.by).replace('#', kind);
      attributes[name] = `${attributes[name] ?? ''} ${slug(one[kind])}`.trim();
    }
    return { ...one, attributes };
  };
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed, numRuns, unbiased: true });
  const chain = fc.array(node.map(withAttributes), { minLength: 6, maxLength: 6 });
  return { roots: [{ attributes: {} }, ...sample(node.map(withAttributes), 4)], chains: sample(chain, 8) };
}

function expectedOf(palette, chosen, system, prefix) {
  const { themes, families } = palette.brands.find(({ name }) => name === chosen.brand) ?? palette;
  const matches = ({ media }) =>
    media?.split(', ').some((query) => query.split(' and ').every((part) => system.includes(part)));
  let theme = themes.find(({ name }) => name === chosen.theme) ?? themes.findLast(matches) ?? themes[0];
  if (system.includes(MORE)) for (const other of themes) if (other.standsInFor === theme.name) theme = other;
  const text = ({ color, p3 }) => (p3 && system.includes(WIDE) ? toP3(p3) : toHex(color));
  const values = { 'color-scheme': theme.scheme };
  for (const { name, swatches } of families) {
    for (const swatch of swatches)
      values[`--${prefix}-${name}${swatch.key === 'base' ? '' : `-${swatch.key}`}`] = text(swatch);
  }
  for (const role of theme.roles) values[`--${prefix}-${role.name}`] = text(role);
  return values;
}

/** Runs in the page. */
function measure({ css, inPage, roots, chains, cases, wanted, keys, classes }) {
  if (!window.built) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = inPage ? [sheet] : [];
    document.body.replaceChildren();
    window.built = chains.flatMap((chain) => {
      let parent = document.body;
      return chain.map(({ attributes, shadow }, depth) => {
        const element = parent.appendChild(document.createElement('div'));
        for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
        element.classList.add(...(classes ?? []));
        parent = shadow === 0 || (!inPage && depth === 0) ? element.attachShadow({ mode: 'open' }) : element;
        if (parent !== element) parent.adoptedStyleSheets = [sheet];
        return element;
      });
    });
  }
  // A minifier may spell a color in another way.
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  const spelled = (color) => {
    context.fillStyle = '#01020304';
    context.fillStyle = color;
    return context.fillStyle;
  };
  const html = document.documentElement;
  return roots.flatMap((root, r) => {
    for (const name of html.getAttributeNames()) html.removeAttribute(name);
    for (const [name, value] of Object.entries(root.attributes)) html.setAttribute(name, value);
    html.classList.add(...(classes ?? []));
    return [html, ...window.built].flatMap((element, index) => {
      if (!inPage && index === 0) return [];
      const [id, path, styled] = cases[r][index];
      const style = getComputedStyle(element);
      const wrong = keys.flatMap((key) => {
        const [got, want] = [style.getPropertyValue(key), wanted[id][key] ?? ''];
        const same =
          got === want ||
          (want.includes('#') || want.includes('(')
            ? !/^\s|\s$|\/\*/.test(got) && spelled(got) === spelled(want)
            : false);
        return same ? [] : `${key} is "${got}", not "${want}"`;
      });
      if (classes && styled) {
        const got = [style.zIndex, getComputedStyle(element, '::before').zIndex, style.order].join();
        if (got !== (wanted[id]['color-scheme'] === 'dark' ? '1,1,0' : 'auto,auto,1'))
          wrong.push(`variants give ${got}`);
      }
      return wrong.map((text) => `${path}: ${text}`);
    });
  });
}

export const VARIANT_CLASSES = ['dark:z-1', 'dark:before:z-1', 'not-dark:order-1'];

/** The first few differences from "nearest wins", on several systems, in a page with the CSS and in one without. */
export async function differences(page, palette, css, { ways, seed = 1, prefix = 'color', classes }) {
  const { roots, chains } = generate(palette, ways, seed);
  const session = await page.context().newCDPSession(page);
  const everyLook = [null, ...palette.brands].flatMap((brand) =>
    palette.themes.map((theme) => expectedOf(palette, { brand: brand?.name, theme: theme.name }, [], prefix)),
  );
  const keys = [...new Set(everyLook.flatMap(Object.keys))];
  const found = [];
  for (const inPage of [true, false]) {
    await page.evaluate('window.built = undefined');
    const used = inPage ? roots : roots.slice(0, 1);
    for (const system of SYSTEMS) {
      await session.send('Emulation.setEmulatedMedia', { features: system.map((query) => FEATURES[query]) });
      const wanted = {};
      const caseOf = (line) => {
        const nearest = (kind) =>
          line.slice(0, ways[kind].rootOnly ? 1 : undefined).findLast((one) => one[kind])?.[kind];
        const chosen = { theme: nearest('theme'), brand: nearest('brand') };
        const id = JSON.stringify(chosen);
        wanted[id] ??= expectedOf(palette, chosen, system, prefix);
        const path = line.map(
          ({ theme, brand, shadow }) => `${theme ?? '-'}/${brand ?? '-'}${shadow === 0 ? '#' : ''}`,
        );
        return [id, path.join(' > '), inPage || line.length > 2];
      };
      const cases = used.map((root) => [
        caseOf([root]),
        ...chains.flatMap((chain) => chain.map((_, depth) => caseOf([root, ...chain.slice(0, depth + 1)]))),
      ]);
      // As one string, which reaches the page much sooner.
      const input = JSON.stringify({ css, inPage, roots: used, chains, cases, wanted, keys, classes });
      const wrong = await page.evaluate(`(${measure})(${input})`);
      found.push(
        ...wrong
          .slice(0, 1)
          .map((text) => `${inPage ? 'page' : 'shadow only'} [${system}] ${text} (of ${wrong.length})`),
      );
    }
  }
  return found.slice(0, 4);
}
