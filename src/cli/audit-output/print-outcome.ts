// An audit's outcome in the terminal.

import { fileURLToPath } from 'node:url';
import type { Outcome } from '../../audit/outcome.js';
import type { AuditResult, Example, PageCounts } from '../../audit/result.js';
import {
  byElement,
  byMessage,
  byReason,
  counted,
  countsOf,
  figure,
  howItFails,
  mendedTitle,
  pageTitle,
  sourceTitle,
  themeAndState,
  themeTitle,
  whatFails,
  whereItHappens,
} from '../../audit/wording.js';
import { attempt } from '../../files/attempt.js';
import { shortPath } from '../../files/paths.js';
import { listOf } from '../../problems/wording.js';
import { print, styled } from '../terminal.js';
import { printFix } from './print-fix.js';
import { safe } from './safe-output.js';

/** The terminal shows this many of each list. The report and `--json` have them all. */
const MOST_SHOWN = 20;

/** Of the places of one finding, or of one reason to be undecided. */
const MOST_PLACES = 2;

type Shorten = (url: string) => string;

/** Where all pages are on one server, the path says which is meant. */
function shortener(pages: readonly PageCounts[]): Shorten {
  const originOf = (url: string): string => /^https?:\/\/[^/]+/.exec(url)?.[0] ?? '';
  const [origin, ...others] = new Set(pages.map(({ url }) => originOf(url)));
  return (url) => (origin && others.length === 0 && originOf(url) === origin ? url.slice(origin.length) || '/' : url);
}

/** A file's URL as a path from here. */
function asTyped(url: string): string | undefined {
  return attempt(() => shortPath(fileURLToPath(url)) + new URL(url).search + new URL(url).hash);
}

function place({ url, viewport, tag, text }: Example, short: Shorten): string {
  return `${pageTitle({ url: short(url), viewport })}  ${tag}${text && `  "${text}"`}`;
}

function printSome<Item>(items: readonly Item[], printOne: (item: Item) => void): void {
  for (const item of items.slice(0, MOST_SHOWN)) printOne(item);
  if (items.length > MOST_SHOWN) print(`… and ${items.length - MOST_SHOWN} more. --report and --json have them all.`);
}

function printProblems({ problems }: AuditResult): void {
  for (const alike of byMessage(problems)) {
    const [{ severity, message }] = alike;
    const label = styled(severity === 'error' ? 'red' : 'yellow', severity, 'stderr');
    print(`${label} ${safe(`${whereItHappens(alike)}: ${message}`)}`, 'stderr');
  }
}

function printFindings({ findings }: AuditResult, short: Shorten): void {
  printSome(byElement(findings), ([finding, ...others]) => {
    print(
      `${styled('red', 'error')} ${safe(`${whatFails(finding)} in ${themeTitle(finding)}: ${howItFails(finding)}`)}`,
    );
    const examples = finding.examples.slice(0, MOST_PLACES);
    for (const [index, example] of examples.entries()) {
      print(styled('dim', safe(`  ${place(example, short)}`)));
      const [source, next] = [example.source, examples[index + 1]?.source].map((one) => one && sourceTitle(one));
      if (source && source !== next) print(safe(`  at ${source}`));
    }
    print(safe(`  ${finding.advice}`));
    const elsewhere = others.map((other) => `${themeAndState(other)} (${other.contrast}:1)`);
    if (others.length > 0) print(safe(`  It also fails in ${listOf(elsewhere, 'and', 4)}.`));
  });
}

function printUndecided({ undecided }: AuditResult, short: Shorten): void {
  const label = styled('yellow', 'undecided');
  printSome(byReason(undecided), ([reason, items]) => {
    if (items.length <= MOST_PLACES) {
      for (const item of items) print(`${label} ${safe(`${place(item, short)}  ${reason}`)}`);
      return;
    }
    print(`${label} ${safe(`${counted(items.length, 'place')}: ${reason}`)}`);
    for (const item of items.slice(0, MOST_PLACES)) print(styled('dim', safe(`  ${place(item, short)}`)));
  });
}

/** A lone page's counts are those of the last line. A page that ended elsewhere is always named. */
function printPages({ result: { pages }, countsTexts }: Outcome, short: Shorten): void {
  const hasCounts = countsTexts && pages.length > 1;
  const width = Math.max(...pages.map(({ measured }) => figure(measured).length));
  for (const { url, viewport, finalUrl, measured, exempt, undecided } of pages) {
    const title =
      pageTitle({ url: short(url), viewport }) + (finalUrl ? ` ended at ${asTyped(finalUrl) ?? short(finalUrl)}` : '');
    const rest = countsOf({ exempt, undecided }).join(', ');
    const texts = `${figure(measured).padStart(width)} text${measured === 1 ? ' ' : 's'}`;
    if (hasCounts) print(styled('dim', safe(`  ${texts}  ${title}${rest && `  (${rest})`}`)));
    else if (finalUrl) print(safe(title));
  }
}

export function printOutcome(outcome: Outcome): void {
  const { result, mended, extent, verdict, notes, caveat } = outcome;
  const short = shortener(result.pages);
  printProblems(result);
  printFindings(result, short);
  printUndecided(result, short);
  for (const known of mended.slice(0, MOST_SHOWN)) print(`${styled('green', 'mended')} ${safe(mendedTitle(known))}`);
  if (mended.length > MOST_SHOWN) print(`… and ${mended.length - MOST_SHOWN} more. --report has them all.`);
  if (mended.length > 0 && result.baseline?.added === undefined)
    print('Run with --update-baseline, so that what is mended cannot come back.');
  printPages(outcome, short);
  if (result.fix) printFix(result.fix);
  print(`${result.ok ? `${styled('green', 'ok')} ` : ''}${extent}: ${[verdict, ...notes].join(', ')}${caveat}`);
}
