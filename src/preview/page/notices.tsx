import type { JSX } from 'preact';
import type { KnobLocation, Refusal } from '../protocol.js';
import { focusFirst } from './focus-first.js';
import { copyText } from './state/copy.js';
import type { Live } from './state/live.js';

/** A value's path in the config, such as `ui.brand`. */
export function placeName({ entry, knob, brand, theme }: KnobLocation): string {
  const within = brand === undefined ? '' : `brands.${brand}.`;
  if (knob === 'ui') return `${within}ui.${entry}`;
  if (knob === 'role') return `${within}themes.${theme}.${entry}`;
  if (knob === 'add') return `palette.${entry}`;
  return `${entry}.${knob === 'chroma' || knob === 'hueShift' ? 'scale.' : ''}${knob}`;
}

export function Refused({ refusal, onCopy }: { refusal: Refusal; onCopy(text: string): void }): JSX.Element {
  return (
    <div class="refusal">
      <p>
        <b>{placeName(refusal)} was not saved.</b> {refusal.reason}
      </p>
      <code>{refusal.snippet}</code>
      <button type="button" class="button" onClick={() => onCopy(refusal.snippet)}>
        Copy snippet
      </button>
    </div>
  );
}

function Lines({ lines }: { lines: readonly string[] }): JSX.Element {
  return (
    <ul>
      {lines.map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

/** What must be seen wherever the page is scrolled to: a lost server, the config's errors and a refused fix. */
export function Alerts({ live }: { live: Live }): JSX.Element {
  const { connection, status, families, refusedFix } = live;
  const errors = status?.errors ?? [];
  const dismiss = (): void => {
    focusFirst('.unmet h2', '.views [aria-current]');
    live.dismissFix();
  };
  return (
    <div class="alerts">
      {connection === 'lost' && (
        <div class="notice lost" role="alert">
          <b>The server is gone.</b> Start {live.app ? 'it' : <code>plab</code>} again, and this page reconnects.
        </div>
      )}
      {refusedFix && (
        <div class="notice refused-fix" role="alert">
          <Refused refusal={refusedFix} onCopy={copyText} />
          <button type="button" class="button" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
      {errors.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which takes the focus
        <div class="notice error" role="alert" tabIndex={0}>
          <b>The build failed.</b>{' '}
          {families.length > 0 ? 'These swatches are from the last valid config.' : 'Mend the config and save it.'}
          <Lines lines={errors} />
        </div>
      )}
    </div>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): JSX.Element {
  return (
    <details class="notice warning">
      <summary>{warnings.length === 1 ? 'The config has a warning' : 'The config has warnings'}</summary>
      <Lines lines={warnings} />
    </details>
  );
}
