// A script may not read a stylesheet from a file or from another origin. The DevTools protocol may.
import { remember } from '../../css/collections.js';
import { PageError } from '../errors.js';
import type { Session } from '../session.js';

/** For each page, the addresses that have been asked for. */
const asked = new WeakMap<Session, Set<string>>();

/** Hands the probe the stylesheets that it cannot read. Without one, it only sorts controls into more kinds. */
export async function supplyForeignSheets(session: Session): Promise<void> {
  const known = remember(asked, session, () => new Set());
  const missing = (await session.askControls('unreadSheets')).filter((url) => !known.has(url));
  if (missing.length === 0) return;
  for (const url of missing) known.add(url);
  await session.send('Page.enable');
  const frames = [(await session.send('Page.getResourceTree')).frameTree];
  const sheets: [url: string, text: string][] = [];
  try {
    for (const { frame, resources, childFrames = [] } of frames) {
      frames.push(...childFrames);
      // All are read, since nothing tells which of them a foreign one imports.
      for (const { url } of resources.filter(({ type, failed }) => type === 'Stylesheet' && !failed))
        sheets.push([url, await session.resourceText(frame.id, url)]);
    }
  } catch (error) {
    if (error instanceof PageError) throw error;
    // The browser has not kept one of them.
    return;
  }
  await session.askControls('supplySheets', sheets);
}
