// Sums up what became of a page's texts, and says whether that is enough to call the page audited.
import { printable } from '../problems/wording.js';
import type { ViewAccount } from './measure/screens.js';
import type { AuditProblem, Exemption, PageCounts } from './result.js';
import type { Session } from './session.js';
import { type Description, MOST_SCREENS } from './sightings.js';
import { counted, countsOf } from './wording.js';

type Problem = Pick<AuditProblem, 'severity' | 'message'>;

/** A backdrop over fewer texts may be part of the page's design. */
const FEWEST_UNDER_A_BACKDROP = 3;

const sum = (numbers: readonly number[]): number => numbers.reduce((all, one) => all + one, 0);

export function pageCountsOf(accounts: readonly ViewAccount[]): Omit<PageCounts, 'url'> {
  const exemptions = { hidden: 0, covered: 0, disabled: 0, icon: 0, ignored: 0 };
  for (const account of accounts)
    for (const reason of Object.keys(exemptions) as Exemption[]) exemptions[reason] += account.exemptions[reason];
  return {
    measured: sum(accounts.map(({ measured }) => measured)),
    exempt: sum(Object.values(exemptions)),
    undecided: sum(accounts.map(({ undecided }) => undecided.length)),
    exemptions,
  };
}

function limitReached(accounts: readonly ViewAccount[]): Problem[] {
  const account = accounts.find(({ end }) => end);
  if (!account) return [];
  const why =
    account.end === 'endless'
      ? 'The page gets longer as it is scrolled, so only its first part was measured.'
      : `The audit stops after ${MOST_SCREENS} screens, and the page has more.`;
  return [
    { severity: 'warning', message: `${why} That leaves ${counted(account.undecided.length, 'text')} undecided.` },
  ];
}

async function coveredPage(session: Session, accounts: readonly ViewAccount[], wantsText: boolean): Promise<Problem[]> {
  const isMostlyCovered = ({ cover, measured, exemptions }: ViewAccount): boolean =>
    cover !== undefined &&
    (cover.count > (wantsText ? measured : exemptions.ignored) ||
      (cover.isBackdrop && cover.count >= FEWEST_UNDER_A_BACKDROP));
  const cover = accounts.find(isMostlyCovered)?.cover;
  if (!cover) return [];
  const [{ tag }] = (await session.ask('describe', [cover.id])) as [Description];
  const selector = await session.ask('selectorToHide', cover.id);
  const advice = `Take it away with --hide '${selector}', or give --storage-state a visit in which it was closed.`;
  return [
    {
      severity: 'error',
      message: printable(`A layer covers ${counted(cover.count, 'text')} of the page: ${tag}. ${advice}`),
    },
  ];
}

async function nothingMeasured(
  session: Session,
  accounts: readonly ViewAccount[],
  needsClearPage: boolean,
  wantsText: boolean,
): Promise<Problem[]> {
  const { measured, exempt, undecided, exemptions } = pageCountsOf(accounts);
  const hasMeasured = wantsText ? measured > 0 : exemptions.ignored + sum(accounts.map(({ controls }) => controls)) > 0;
  if (hasMeasured || (!needsClearPage && exempt + undecided > 0)) return [];
  const fates = countsOf({ ...exemptions, undecided });
  const why =
    accounts.length === 0
      ? 'The page shows none of the themes that were asked for.'
      : fates.length > 0
        ? `Its texts are: ${fates.join(', ').replace(' icon', ' icons')}.`
        : 'The page has no text.';
  const message = `Nothing was measured. ${why} Open it in a browser, and check that it shows what you meant.`;
  const isFine = !needsClearPage && accounts.length > 0 && (await session.ask('showsPictures'));
  return [{ severity: isFine ? 'warning' : 'error', message }];
}

/** `needsClearPage` is false for a page that a test has prepared, which may have a dialog open on purpose. */
export async function problemsWith(
  session: Session,
  accounts: readonly ViewAccount[],
  { needsClearPage, wantsText }: { needsClearPage: boolean; wantsText: boolean },
): Promise<Problem[]> {
  const covered = needsClearPage ? await coveredPage(session, accounts, wantsText) : [];
  const errors = covered.length > 0 ? covered : await nothingMeasured(session, accounts, needsClearPage, wantsText);
  return [...errors, ...limitReached(accounts)];
}
