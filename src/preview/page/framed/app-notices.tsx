import type { JSX } from 'preact';
import { focusFirst } from '../focus-first.js';
import type { PaletteUse } from './app-document.js';
import type { FrameRefusal } from './frame-refusal.js';
import type { Frame } from './use-frame.js';

function reasonOf({ cause, address }: FrameRefusal): JSX.Element {
  const where = <code>{address}</code>;
  const reasons: Record<FrameRefusal['cause'], [string, JSX.Element | string]> = {
    left: ['Your app went to another site.', <>Only its own pages can be shown here, and not {where}.</>],
    redirected: ['Your app went to another site.', <>The server redirects {where} to another origin.</>],
    forbidden: [
      'Your app forbids frames.',
      <>
        In development, let {where} send <code>X-Frame-Options: SAMEORIGIN</code> and{' '}
        <code>frame-ancestors 'self'</code>.
      </>,
    ],
    unanswered: ['Your app did not load.', 'The server gave no answer.'],
    'breaks out': ['A script of your app tried to leave the frame.', 'Switch that off in development.'],
    unknown: ['Your app went to a page that cannot be shown here.', 'The browser does not say why.'],
  };
  const [heading, detail] = reasons[cause];
  return (
    <p>
      <b>{heading}</b> {detail}
    </p>
  );
}

/** It also offers the app's first page, since the last one may be what sends the app away. */
export function NotFramed({ frame }: { frame: Frame }): JSX.Element | null {
  const { refusal, home } = frame;
  if (!refusal) return null;
  const open = (path: string): void => {
    focusFirst('.views [aria-current]');
    frame.setLastPath(path);
    frame.setRefusal(undefined);
  };
  return (
    <div class="notice not-framed" role="alert">
      {reasonOf(refusal)}
      <div class="actions">
        <button type="button" class="button" onClick={() => open(frame.lastPath())}>
          {refusal.cause === 'left' ? 'Back to the app' : 'Try again'}
        </button>
        {frame.lastPath() !== home && (
          <button type="button" class="button" onClick={() => open(home)}>
            Start page
          </button>
        )}
      </div>
    </div>
  );
}

/** Says why the page in the frame will not follow a drag. */
export function NotFollowing({ uses }: { uses?: PaletteUse }): JSX.Element {
  return (
    <div role="status">
      {uses === 'colors' && (
        <p class="not-following">
          <b>This page cannot follow a drag.</b> It has colors of the palette, but none of its CSS variables. Compiled
          colors follow on Save, and hard-coded ones do not.
        </p>
      )}
      {uses === 'nothing' && (
        <p class="not-following">
          <b>This page does not load the theme.</b> Its styles have none of the palette’s variables or colors. Import
          the stylesheet that the config writes, or run <code>npx plab init --write</code>.
        </p>
      )}
    </div>
  );
}
