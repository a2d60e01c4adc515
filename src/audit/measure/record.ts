// Puts what was measured into the tally.
import { grow, intersect } from '../box.js';
import { RING_REACH } from '../pixels/edge-pixels.js';
import type { Picture } from '../pixels/picture.js';
import { findSitePairs } from '../recolored/find-hooks.js';
import type { Description, Unmeasurable } from '../sightings.js';
import { findOrigins } from '../source/origins.js';
import type { Measurement } from '../tally.js';
import { type Crop, exampleOf, type Failure, type Tally } from '../tally.js';
import type { Round } from './round.js';

/** The size of a finding's picture. */
const CROP = { width: 440, height: 132 };

/** For each page, the kinds of failure that have a picture. */
const pictured = new WeakMap<Tally, Set<string>>();

/** Elements with the same tag, classes, colors and declaration share one picture. */
function isFirstOfItsLook({ tally, view }: Round, failure: Omit<Failure, 'view'>): boolean {
  const { kind, state, color, on, required, cause, description, origin } = failure;
  const look = JSON.stringify([
    view.name,
    view.brand,
    kind,
    state,
    color,
    on,
    required,
    cause,
    description.tag,
    origin,
  ]);
  const looks = pictured.get(tally) ?? new Set();
  const isFirst = !looks.has(look);
  pictured.set(tally, looks.add(look));
  return isFirst;
}

const fails = ({ contrast, required }: Measurement): boolean => contrast < required;

async function withSitePairs(round: Round, all: readonly Measurement[]): Promise<readonly Measurement[]> {
  const wanted = all.filter((one) => round.findsHooksOf === 'all' || (round.findsHooksOf && fails(one)));
  if (wanted.length === 0) return all;
  const pairs = await findSitePairs(round, wanted);
  const pairOf = new Map(wanted.map((one, index) => [one, pairs[index]]));
  return all.map((one) => ({ ...one, site: pairOf.get(one) }));
}

/**
 * The page must still be in the state in which it was measured, with its texts drawn as the page has them. `shown` is a
 * screenshot of that, if there is one already.
 */
export async function record(round: Round, measurements: readonly Measurement[], shown?: Picture): Promise<void> {
  const { session, url, view, tally, takesPictures } = round;
  const results = await withSitePairs(round, measurements);
  const elementOf = ({ id, kind }: Pick<Measurement, 'id' | 'kind'>): string =>
    `${id} ${kind} ${tally.viewport} ${url}`;
  for (const result of results) tally.addReading(view, elementOf(result), result);
  const failed = results.filter(fails);
  if (failed.length === 0) return;
  const descriptions = await session.ask(
    'describe',
    failed.map(({ id }) => id),
  );
  const origins = await findOrigins(round, failed);
  let picture = shown;
  for (const [index, { id, box, ...measured }] of failed.entries()) {
    const failure = {
      ...measured,
      ...origins[index],
      url,
      element: elementOf({ ...measured, id }),
      description: descriptions[index] as Description,
    };
    let crop: Crop | undefined;
    if (takesPictures && isFirstOfItsLook(round, failure)) {
      picture ??= await session.screenshot();
      const area = picture.areaAround(box, CROP);
      crop = {
        png: picture.crop(area),
        area,
        mark: intersect(grow(box, failure.kind === 'text' ? 4 : RING_REACH), area),
      };
    }
    tally.addFailure(view, { ...failure, crop });
  }
}

export async function leaveUndecided(round: Round, items: readonly Unmeasurable[]): Promise<void> {
  if (items.length === 0) return;
  const { session, url, view, tally } = round;
  const descriptions = await session.ask(
    'describe',
    items.map(({ id }) => id),
  );
  for (const [index, description] of descriptions.entries()) {
    tally.addUndecided(view, exampleOf(url, description), items[index]?.reason ?? '');
  }
}
