// A browser does not tell why it has shut us out of a frame. So the server is asked for the same address again.

/** Why the app is not in its frame. `address` is where it went, if that is known. */
export interface FrameRefusal {
  readonly cause: 'left' | 'redirected' | 'forbidden' | 'unanswered' | 'breaks out' | 'unknown';
  readonly address?: string;
}

/** Whether these headers keep a page out of a frame of its own origin. A policy outranks `X-Frame-Options`. */
function forbidsFrames(headers: Headers): boolean {
  const directives = (headers.get('Content-Security-Policy') ?? '').split(/[;,]/).map((one) => one.trim().split(/\s+/));
  const ancestors = directives.filter(([name]) => name === 'frame-ancestors');
  if (ancestors.length === 0) return /deny/i.test(headers.get('X-Frame-Options') ?? '');
  return ancestors.some((sources) => !sources.some((source) => ["'self'", '*', location.origin].includes(source)));
}

/** Finds out why the frame does not show `url`. No request goes to another origin. */
export async function explainRefusal(url: string | undefined): Promise<FrameRefusal> {
  const { origin, pathname } = new URL(url ?? '.', document.baseURI);
  if (origin !== location.origin) return { cause: 'left', address: origin };
  const ask = (redirect: RequestRedirect): Promise<Response | undefined> =>
    fetch(url ?? '.', { method: 'HEAD', mode: 'same-origin', redirect, headers: { Accept: 'text/html' } }).catch(
      () => undefined,
    );
  const first = await ask('manual');
  if (!first) return { cause: 'unanswered' };
  if (url === undefined) return { cause: 'unknown' };
  const last = first.type === 'opaqueredirect' ? await ask('follow') : first;
  if (!last) return { cause: 'redirected', address: pathname };
  return { cause: forbidsFrames(last.headers) ? 'forbidden' : 'unknown', address: pathname };
}
