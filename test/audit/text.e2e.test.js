import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { differenceEuclidean, wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { describeInBrowser, newPage } from '../support/browser.js';
import { sampled, sampleOf, sizeOf, slowTest } from '../support/sweep.js';
import { auditPlain, open, pageOf, serve, wordsIn } from './support.js';

const FONT = readFileSync(
  new URL(
    '../../node_modules/@fontsource/hammersmith-one/files/hammersmith-one-latin-400-normal.woff2',
    import.meta.url,
  ),
);

const square = (fill) =>
  `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9'%3E%3Cpath d='M0 0h9v9H0z' fill='${fill}'/%3E%3C/svg%3E`;
const over = (under, text) => `<div style="position: relative; height: 40px">${under}${text}</div>`;
const FILLING = 'position: absolute; inset: 0; width: 100%; height: 100%';

/** Each gives a page, and the color and background that are expected of its one failing text. */
const FAILING = {
  'a plain color': ['<p style="color: #777">word</p>', '#777777', '#ffffff'],
  'a translucent color': ['<p style="color: #0006">word</p>', '#999999', '#ffffff'],
  'the opacity of a parent': ['<div style="opacity: 0.4"><p>word</p></div>', '#999999', '#ffffff'],
  'a color of another notation': ['<p style="color: oklch(0.8 0 0)">word</p>', '#bebebe', '#ffffff'],
  'the color of its background': ['<p style="color: #fff">word</p>', '#ffffff', '#ffffff'],
  'a background image': [`<p style="background: url(&quot;${square('navy')}&quot;)">word</p>`, '#000000', '#000080'],
  'an image under it': [
    over(`<img src="${square('navy')}" style="${FILLING}">`, '<b style="position: relative">word</b>'),
    '#000000',
    '#000080',
  ],
  'a pseudo-element under it': [
    `<style>p::before { content: ''; ${FILLING}; z-index: -1; background: #333 }</style><p style="position: relative">word</p>`,
    '#000000',
    '#333333',
  ],
  'an inset shadow': ['<p style="box-shadow: inset 0 0 0 99px #333">word</p>', '#000000', '#333333'],
  'a tint over it': [
    over('<b>word</b>', `<i style="${FILLING}; background: linear-gradient(#fff9, #fff9)"></i>`),
    '#999999',
    '#ffffff',
  ],
  'a ring over its card': [
    `<style>p::after { content: ''; ${FILLING}; border: 1px solid; pointer-events: none }</style>
    <p style="position: relative; background: #fff"><b style="color: #aaa">word</b></p>`,
    '#aaaaaa',
    '#ffffff',
  ],
  'a blend mode': [
    '<p style="background: #333"><b style="color: #ccc; mix-blend-mode: multiply">word</b></p>',
    '#292929',
    '#333333',
  ],
  'the opacity of a button': ['<b style="opacity: 0.4; background: #000; color: #fff">word</b>', '#ffffff', '#999999'],
  'the opacity of a pale badge': [
    '<b style="opacity: 0.75; background: #ebebeb; color: #fff; padding: 8px">word</b>',
    '#ffffff',
    '#f0f0f0',
  ],
  'a filter': ['<p style="color: #444; filter: invert(1)">word</p>', '#bbbbbb', '#ffffff'],
  'letters that show a gradient': [
    '<p style="background: linear-gradient(#ccc, #ccc); background-clip: text; color: transparent">word</p>',
    '#cccccc',
    '#ffffff',
  ],
  SVG: ['<svg><text y="20" fill="#aaa">word</text></svg>', '#aaaaaa', '#ffffff'],
  'a placeholder': ['<style>::placeholder { color: #aaa }</style><input placeholder="word">', '#aaaaaa', '#ffffff'],
  'a typed value': ['<input aria-label="word" value="secret" style="color: #aaa">', '#aaaaaa', '#ffffff'],
  'a select': ['<select style="color: #aaa; background: #fff"><option>word</select>', '#aaaaaa', '#ffffff'],
  'a shadow root': [
    '<div><template shadowrootmode="open"><p style="color: #aaa">word</p></template></div>',
    '#aaaaaa',
    '#ffffff',
  ],
  'a slot': [
    '<div><template shadowrootmode="open"><p style="background: #333"><slot></slot></p></template>word</div>',
    '#000000',
    '#333333',
  ],
  'a frame of the same origin': ['<iframe srcdoc="<p style=color:#aaa>word"></iframe>', '#aaaaaa', '#ffffff'],
  'a place far down, under a sticky header': [
    '<div style="position: sticky; top: 0; height: 150px; background: #000"></div><p style="margin: 3000px 0; color: #aaa">word</p>',
    '#aaaaaa',
    '#ffffff',
  ],
  'a panel that scrolls both ways': [
    '<div style="overflow: auto; width: 200px; height: 90px"><p style="margin: 900px; color: #aaa">word</p></div>',
    '#aaaaaa',
    '#ffffff',
  ],
  'an important color': ['<style>p { color: #aaa !important }</style><p>word</p>', '#aaaaaa', '#ffffff'],
  'a first line': ['<style>p::first-line { color: #ccc }</style><p>word</p>', '#cccccc', '#ffffff'],
  'a first line that is only a little fainter': [
    '<style>p { color: #555 } p::first-line { color: #777 }</style><p>word</p>',
    '#777777',
    '#ffffff',
  ],
  'content before it': ["<style>p::before { content: 'word'; color: #ccc }</style><p>fine</p>", '#cccccc', '#ffffff'],
  'content from an attribute, placed elsewhere': [
    '<style>p::after { content: attr(title); position: absolute; top: 2000px; background: #333 }</style><p title="word"></p>',
    '#000000',
    '#333333',
  ],
  'a marker': ["<style>li::marker { content: 'word'; color: #ccc }</style><ul><li>fine</ul>", '#cccccc', '#ffffff'],
  'a closed shadow root': [
    '<div><template shadowrootmode="closed"><p style="color: #aaa">word</p></template></div>',
    '#aaaaaa',
    '#ffffff',
  ],
  'a field in a closed shadow root': [
    '<div><template shadowrootmode="closed"><input aria-label="word" value="a" style="color: #aaa"></template></div>',
    '#aaaaaa',
    '#ffffff',
  ],
  'a file input': ['<input type="file" aria-label="word" style="color: #ccc">', '#cccccc', '#ffffff'],
  'the button of a file input': [
    '<style>::file-selector-button { color: #aaa; background: #fff }</style><input type="file" aria-label="word">',
    '#aaaaaa',
    '#ffffff',
  ],
  'a list box': [
    `<select size="3">${'<option>fine'.repeat(9)}<option style="color: #ccc">word</select>`,
    '#cccccc',
    '#ffffff',
  ],
  'nothing but an outline': [
    '<p style="color: transparent; -webkit-text-stroke: 1px #eee">word</p>',
    '#eeeeee',
    '#ffffff',
  ],
  'a card that is only called disabled': [
    '<div class="card disabled"><p style="color: #ccc">word</p><button>fine</button></div>',
    '#cccccc',
    '#ffffff',
  ],
  'such a card beside a link': [
    '<div class="card disabled"><p style="color: #ccc">word</p></div><a href="#">fine</a>',
    '#cccccc',
    '#ffffff',
  ],
  'a part that is inert': ['<p inert style="color: #ccc">word</p>', '#cccccc', '#ffffff'],
  'a part that takes no pointer': [
    '<p style="color: #ccc; pointer-events: none !important">word</p>',
    '#cccccc',
    '#ffffff',
  ],
  'one half in the color of its background': [
    '<b style="color: #fff; background: linear-gradient(90deg, #000 50%, #fff 50%)">word</b>',
    '#ffffff',
    '#ffffff',
  ],
  'a stripe behind it': [
    '<b style="background: linear-gradient(#fff 25%, #333 25% 75%, #fff 75%)">word</b>',
    '#000000',
    '#333333',
  ],
  'a slight shadow on a flat fill': [
    '<p style="color: #fff; background: #5cb85c; text-shadow: 0 1px 0 #0000001a">word</p>',
    '#ffffff',
    '#5cb85c',
  ],
  'a size that a transform shrinks': [
    '<p style="color: #949494; font-size: 30px; scale: 0.5">word</p>',
    '#949494',
    '#ffffff',
  ],
  'a frame that is scaled': [
    '<iframe style="scale: 0.7; padding: 30px" srcdoc="<p style=color:#aaa;margin-top:400px>word"></iframe>',
    '#aaaaaa',
    '#ffffff',
  ],
  'a font whose name only ends in icon': [
    '<p style="font-family: Lexicon; color: #aaa">word</p>',
    '#aaaaaa',
    '#ffffff',
  ],
};

/** Each would fail if it counted as text on what its styles say. */
const PASSING = {
  'large text at 3:1':
    '<p style="font-size: 24px; color: #949494">a</p><b style="font-size: 14pt; color: #949494">a</b>',
  'white on a dark sibling': over(
    `<div style="${FILLING}; background: #000"></div>`,
    '<b style="position: relative; color: #fff">a</b>',
  ),
  'white on the dark end of a gradient':
    '<p style="background: linear-gradient(90deg, #000, #000 30%, #ff0); color: #fff">word</p>',
  'a disabled control and its label':
    '<div style="color: #ccc"><label>a <input disabled value="a"></label><button disabled>a</button><a aria-disabled="true">a</a></div>',
  'text that is hidden': `<div style="color: #ccc"><p hidden>a</p><p style="visibility: hidden">a</p><p style="opacity: 0">a</p>
    <p style="position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0, 0, 0, 0)">a</p>
    <p style="position: absolute; left: -9999px">a</p><div style="height: 0; overflow: hidden">a</div>
    <details><summary style="color: #000">a</summary>a</details></div>`,
  'text under the backdrop of a dialog':
    '<p>behind</p><style>::backdrop { background: #000c }</style><dialog>a</dialog><script>document.querySelector("dialog").showModal()</script>',
  'text under an opaque image': over(
    '<b style="color: #ccc">a</b>',
    `<img src="${square('navy')}" style="${FILLING}">`,
  ),
  'rows that scroll out from under a fade': `<style>div::after { content: ''; position: fixed; inset: auto 0 0; height: 150px; pointer-events: none;
    background: linear-gradient(#fff0, #fff) }</style><div style="padding-bottom: 200px">${'<p>row</p>'.repeat(30)}</div>`,
  'rows that scroll out from under a mask': `<div style="height: 400px; overflow: auto; mask: linear-gradient(#000 75%, #0000)">
    ${'<p>row</p>'.repeat(20)}<p style="height: 200px"></p></div>`,
  'a ticker that fades at its ends': `<style>@keyframes pass { to { translate: -1200px } } b { display: inline-block; width: 100px }</style>
    <div style="overflow: hidden; width: 600px; mask: linear-gradient(90deg, #0000, #000 15% 85%, #0000)">
    <p style="white-space: nowrap; translate: 200px; animation: pass 9s linear infinite">${'<b>word</b>'.repeat(12)}</p></div>`,
  'a shadow in its own color': '<p style="color: #222; text-shadow: 1px 0 0 currentcolor">word</p>',
  'a shadow that falls to one side': '<p style="color: #666; text-shadow: 2px 2px 0 #999, 0 1px 3px #0006">word</p>',
  'a glow in its own color': '<p style="color: #fff; background: #222; text-shadow: 0 0 8px #fff">word</p>',
  'a halo': '<p style="color: #fff; text-shadow: 1px 1px #000, -1px 1px #000, 1px -1px #000, -1px -1px #000">word</p>',
  'an outline': '<p style="color: #fff; font-size: 40px; -webkit-text-stroke: 2px #000">word</p>',
  'a pale outline around dark letters': '<p style="font-size: 40px; -webkit-text-stroke: 1px #eee">word</p>',
  'an outline in SVG': '<svg><text y="40" font-size="30" fill="#fff" stroke="#000" stroke-width="2">word</text></svg>',
  'small text that is drawn large':
    '<div style="color: #949494"><p style="transform: scale(2); transform-origin: 0 0">a</p><p style="zoom: 2">a</p></div>',
  'icons that are letters': `<div style="color: #ccc"><i style="font-family: MaterialIcons">home</i>
    <button aria-label="Close" style="color: inherit">X</button></div>`,
  'a disabled link in a row of links': `<ul style="color: #ccc"><li class="disabled"><span>Back</span><li><a href="#">1</a>
    <li class="disabled"><a>Next</a></ul>`,
  'text that a shape clips or that is turned away': `<p style="color: #ccc; clip-path: inset(50%)">a</p>
    <p style="color: #ccc; backface-visibility: hidden; rotate: y 180deg">a</p>`,
  'a tooltip that is closed': "<style>p::after { content: 'tip'; color: #ccc; opacity: 0 }</style><p>a</p>",
  'separators and emoji': '<p style="color: #ccc">/ • → 🙂</p>',
};

describeInBrowser('the audit of text', () => {
  sampled({ every: 4 }).each(Object.entries(FAILING))('finds text that fails with %s', async (_, [body, color, on]) => {
    const { ok, findings, undecided } = await auditPlain(await open(`<div>fine</div>${body}`), { controls: false });
    expect(findings).toMatchObject([{ kind: 'text', state: 'rest', required: 4.5, count: 1 }]);
    // The browser's blending may round a channel the other way.
    expect(
      Math.max(differenceEuclidean()(findings[0].color, color), differenceEuclidean()(findings[0].on, on)),
    ).toBeLessThan(2 / 255);
    expect(findings[0].contrast).toBeCloseTo(wcagContrast(findings[0].color, findings[0].on), 1);
    expect([ok, wordsIn(findings), undecided]).toEqual([false, ['word'], []]);
  });

  sampled({ every: 4 }).each(Object.entries(PASSING))('raises no alarm for %s', async (_, body) => {
    expect(await auditPlain(await open(body))).toMatchObject({ ok: true, findings: [], undecided: [], problems: [] });
  });

  test('takes the worst part of a gradient, and offers no color that would fail on the rest', async () => {
    const style = 'display: inline; background: linear-gradient(90deg, #000, #ff0); color: #fff';
    const { findings } = await auditPlain(await open(`<p style="${style}">White on a long yellow gradient</p>`));
    expect(findings).toMatchObject([{ color: '#ffffff', advice: expect.stringMatching(/scrim under it\.$/) }]);
    expect(findings[0].contrast).toBeLessThan(1.6);
  });

  test('names the element around a text that has the opacity', async () => {
    const { findings } = await auditPlain(await open('<div class="old" style="opacity: 0.4"><p>word</p></div>'));
    expect(findings[0].advice).toContain('opacity from <div class="old">');
  });

  test('agrees with axe-core on plain colors', async () => {
    let seed = 7;
    const next = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    const color = () => `rgb(${next(256)} ${next(256)} ${next(256)} / ${[1, 1, 0.8][next(3)]})`;
    const row = (_, index) =>
      `<p id="row${index}" style="color: ${color()}; background: ${index % 2 ? color() : '#fff'}; font: ${[400, 700][next(2)]} ${11 + next(20)}px serif">Row ${index}</p>`;
    const page = await open(Array.from({ length: 90 }, row).join(''));
    const { findings } = await auditPlain(page);
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => window.axe.run({ runOnly: ['color-contrast'] }));
    expect(passes[0].nodes.length + violations[0].nodes.length).toBe(90);
    expect(wordsIn(findings)).toEqual(violations[0].nodes.map(({ target }) => `Row ${target[0].slice(4)}`).sort());
  });

  test('makes one finding of a pair, and puts the worst first', async () => {
    const count = sizeOf({ sample: 40, whole: 300 });
    const rows = '<p class="faint">faint</p>'.repeat(count);
    const page = await open(`<style>.faint { color: #888 }</style>${rows}<p style="color: #ddd">fainter</p>`);
    const { findings } = await auditPlain(page);
    expect(findings.map(({ color, count, examples }) => [color, count, examples.length])).toEqual([
      ['#dddddd', 1, 1],
      ['#888888', count, 1],
    ]);
    expect(await page.textContent(findings[0].examples[0].selector)).toBe('fainter');
  });

  test('leaves out what is ignored, and lists a canvas and a foreign frame as undecided', async () => {
    const other = await serve({ '/': pageOf('<p style="color: #eee">a</p>') });
    const body = `<div class="logo"><b style="color: #eee">a</b><canvas></canvas></div><canvas id="chart"></canvas><iframe src="${other}/"></iframe>`;
    const page = await newPage();
    await page.goto(await serve({ '/': pageOf(body) }));
    const { findings, undecided } = await auditPlain(page, { ignore: '.logo' });
    expect([findings, undecided.map(({ selector }) => selector)]).toEqual([[], ['canvas#chart', 'iframe']]);
    await expect(auditPlain(page, { ignore: 'p[' })).rejects.toThrow('is not a CSS selector');
  });

  test('measures on a dense screen, and under a strict Content Security Policy', async () => {
    const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'none'" };
    const url = await serve({ '/': (response) => response.writeHead(200, headers).end('<font color="#aaaaaa">word') });
    const page = await newPage({ deviceScaleFactor: 2 });
    await page.goto(url);
    expect((await auditPlain(page)).findings).toMatchObject([{ color: '#aaaaaa', on: '#ffffff' }]);
  });

  slowTest(
    'gives the same findings each time, with animations, lazy images, a late font and late content',
    async () => {
      const slowImage = (response) => {
        const svg = decodeURIComponent(square('navy').split(',')[1]);
        setTimeout(() => response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(svg), 400);
      };
      const slowFont = (response) => setTimeout(() => response.end(FONT), 400);
      const onImage = (color) =>
        over(
          `<img loading="lazy" src="/dark.svg" style="${FILLING}">`,
          `<b style="position: relative; color: ${color}">${color}</b>`,
        );
      const body = `<style>
        @keyframes enter { from { opacity: 0; translate: 0 40px } }
        @keyframes pulse { 50% { opacity: 0.1 } }
        @font-face { font-family: late; src: url(/late.woff2) }
        .late { font-family: late; color: #999 }
        .reveal { opacity: 0; transition: opacity 5s; color: #aaa }
      </style>
      <p style="animation: enter 20s">enters</p><p style="animation: pulse 1s infinite">pulses</p>
      <div style="height: 9000px"></div>${onImage('white')}${onImage('black')}
      <div style="height: 2000px"></div><p class="reveal">revealed</p><p class="late" hidden>late</p>
      <script>
        new IntersectionObserver(([{ target, isIntersecting }]) => {
          if (isIntersecting) Object.assign(target.nextSibling, { hidden: false }), target.style.opacity = 1;
        })
          .observe(document.querySelector('.reveal'));
      </script>`;
      const url = await serve({ '/': pageOf(body), '/dark.svg': slowImage, '/late.woff2': slowFont });
      const results = [];
      for (const _ of sampleOf([1, 2, 3], 2)) {
        const page = await newPage();
        await page.goto(url);
        results.push(await auditPlain(page));
      }
      expect(wordsIn(results[0].findings)).toEqual(['black', 'late', 'revealed']);
      for (const later of results.slice(1)) expect(later).toEqual(results[0]);
    },
  );
});
