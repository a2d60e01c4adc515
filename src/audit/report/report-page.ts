// The report: one HTML file with no script, which needs nothing else.
import styles from '../../../templates/audit-report.css?raw';
import base from '../../../templates/page/base.css?raw';
import icon from '../../../templates/page/icon.svg?raw';
import type { Outcome } from '../outcome.js';
import type { AuditProblem, PageCounts, Undecided } from '../result.js';
import {
  byElement,
  byMessage,
  byReason,
  countsOf,
  figure,
  mendedTitle,
  pageTitle,
  whereItHappens,
} from '../wording.js';
import { card, exampleItem } from './finding-card.js';
import { Html, html } from './html.js';

export const REPORT_MARK = 'An audit report by Palette Lab';

/** A longer list starts folded. */
const MOST_UNFOLDED = 5;

function problemNote(alike: readonly [AuditProblem, ...AuditProblem[]]): Html {
  const [{ severity, message }] = alike;
  return html`<p class="problem ${severity}"><b>${whereItHappens(alike)}</b> ${message}</p>`;
}

function undecidedCard(undecided: readonly Undecided[]): Html {
  const group = ([reason, items]: [
    string,
    Undecided[],
  ]): Html => html`<details ${items.length <= MOST_UNFOLDED && 'open'}>
    <summary>${reason} <span class="count">${figure(items.length)}</span></summary>
    <ul class="places">${items.map(exampleItem)}</ul>
  </details>`;
  return html`<article id="undecided">
    <h2>Undecided</h2>
    <p class="advice">These could not be measured, so look at them yourself.</p>
    ${byReason(undecided).map(group)}
  </article>`;
}

function mendedCard(mended: Outcome['mended']): Html {
  return html`<article id="mended">
    <h2>Mended since the baseline</h2>
    <ul class="places mended">${mended.map((known) => html`<li><code>${mendedTitle(known)}</code></li>`)}</ul>
  </article>`;
}

function pagesCard(pages: readonly PageCounts[]): Html {
  const row = (page: PageCounts): Html => {
    const reasons = countsOf(page.exemptions);
    return html`<tr>
      <th scope="row">${pageTitle(page)}${page.finalUrl && html`<small>ended at ${page.finalUrl}</small>`}</th>
      <td>${figure(page.measured)}</td>
      <td>${figure(page.exempt)}${reasons.length > 0 && html`<small>${reasons.join(', ')}</small>`}</td>
      <td>${figure(page.undecided)}</td>
    </tr>`;
  };
  return html`<article id="pages">
    <h2>Texts on each page</h2>
    <p class="advice">A text counts once in each theme.</p>
    <table>
      <thead><tr><th>Page</th><th>Measured</th><th>Exempt</th><th>Undecided</th></tr></thead>
      <tbody>${pages.map(row)}</tbody>
    </table>
  </article>`;
}

export function toReport(outcome: Outcome): string {
  const { result, extent, verdict, caveat, notes, countsTexts, mended } = outcome;
  const { ok, findings, undecided, problems, pages } = result;
  const sections = Object.entries({
    Undecided: undecided.length > 0 && undecidedCard(undecided),
    Mended: mended.length > 0 && mendedCard(mended),
    Pages: countsTexts && pages.length > 0 && pagesCard(pages),
  }).filter(([, section]) => section);
  const links = sections.map(([name]) => html`<a href="#${name.toLowerCase()}">${name}</a>`);
  const logo = `data:image/svg+xml;base64,${Buffer.from(icon).toString('base64')}`;
  return html`<!-- ${REPORT_MARK} -->
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
  <title>Contrast audit: ${verdict + caveat}</title>
  <link rel="icon" href="${logo}">
  <style>${new Html(base + styles)}</style>
</head>
<body>
  <header>
    <img src="${logo}" alt="" width="20" height="20"> <b>Palette Lab</b> <span>Contrast audit</span>
    ${findings.length > 0 && html`<nav>${links}</nav>`}
  </header>
  <main>
    <h1 class="${ok ? 'passed' : 'failed'}">${verdict + caveat}</h1>
    <p class="extent">${[extent, ...notes].join(', ')}</p>
    ${byMessage(problems).map(problemNote)}
    ${byElement(findings).map((group) => card(group, outcome))}
    ${sections.map(([, section]) => section)}
  </main>
</body>
</html>
`.text;
}
