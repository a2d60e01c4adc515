// The report's card for the findings about one element.
import type { Outcome } from '../outcome.js';
import type { Example, Finding } from '../result.js';
import type { Crop } from '../tally.js';
import { pageTitle, sourceTitle, themeAndState, whatFails } from '../wording.js';
import { type Html, html } from './html.js';

function picture({ png, area, mark }: Crop): Html {
  const share = (length: number, whole: number): string => `${((100 * length) / whole).toFixed(2)}%`;
  const place = `left: ${share(mark.x - area.x, area.width)}; top: ${share(mark.y - area.y, area.height)}`;
  const size = `width: ${share(mark.width, area.width)}; height: ${share(mark.height, area.height)}`;
  return html`<div class="crop">
    <img src="data:image/png;base64,${png.toString('base64')}" width="${area.width}" height="${area.height}" alt="The place on the page">
    <i style="${place}; ${size}"></i>
  </div>`;
}

function color(hex: string, role: string | null): Html {
  return html`<span class="color"><i style="background: ${hex}"></i>${role && html`<b>${role}</b>`}<code>${hex}</code></span>`;
}

function inTheme(finding: Finding, crop: Crop | undefined): Html {
  return html`<figure>
    ${crop && picture(crop)}
    <figcaption>
      <p><strong>${finding.contrast}:1</strong> <small>needs ${finding.required}:1</small> <span class="theme">${themeAndState(finding)}</span></p>
      <p>${color(finding.color, finding.role)} <small>on</small> ${color(finding.on, finding.onRole)}</p>
    </figcaption>
  </figure>`;
}

export function exampleItem(example: Example): Html {
  const { selector, tag, text, source } = example;
  return html`<li>
    <p>${text && html`<q>${text}</q>`} <code>${tag}</code></p>
    ${source && html`<code class="source">${sourceTitle(source)}</code>`}
    <small><bdi>${pageTitle(example)}</bdi> <code>${selector}</code></small>
  </li>`;
}

export function card(findings: readonly [Finding, ...Finding[]], { crops }: Outcome): Html {
  const [worst] = findings;
  const text = worst.examples[0]?.text;
  return html`<article>
    <h2>${whatFails(worst)}${text && html`${worst.count > 1 ? ', such as' : ':'} <q>${text}</q>`}</h2>
    <p class="advice">${worst.advice}</p>
    <div class="evidence ${findings.length === 1 && 'beside'}">
      <div class="themes">${findings.map((finding) => inTheme(finding, crops.get(finding)))}</div>
      <ul class="places">${worst.examples.map(exampleItem)}</ul>
    </div>
  </article>`;
}
