import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusFirst } from './focus-first.js';
import { placeName, Refused } from './notices.js';
import type { Live } from './state/live.js';

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Where the focus goes when the control that was last changed cannot take it. */
const NEAR_THE_CONTROLS = [
  '.tuning .family-name',
  '.ui-tuner [aria-expanded="true"]',
  '.family-tuner select',
  '.opener',
  '.add-family > button',
  '.views [aria-current]',
];

/** Shows while there are unsaved changes, with the reason for each that could not be saved. */
export function SaveBar({ live, onCopy }: { live: Live; onCopy(text: string): void }): JSX.Element {
  const { edits, refusals, status, saving, connection } = live;
  const obstacle = status?.draftError ?? status?.readOnly;
  const canSave = !saving && obstacle === undefined && connection === 'open';

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key.toLowerCase() !== 's' || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey)
        return;
      event.preventDefault();
      if (canSave) live.save();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [canSave]);

  // The bar goes away with the button that was pressed, so the focus returns to the control that was last changed.
  // Not after a tap, though, where a text field would bring up the keyboard.
  const changed = useRef<Element>(undefined);
  useLayoutEffect(() => {
    if (document.activeElement?.closest('.controls, .ui-color')) changed.current = document.activeElement;
  }, [JSON.stringify(edits)]);
  const returnFocus = ({ detail }: MouseEvent): void =>
    focusFirst(detail === 0 && changed.current, ...NEAR_THE_CONTROLS);
  const discard = (event: MouseEvent): void => {
    live.discard();
    // A new family takes its controls with it.
    if (edits.some(({ knob }) => knob === 'add')) focusFirst('.add-family > button', '.views [aria-current]');
    else returnFocus(event);
  };
  const save = (event: MouseEvent): void => {
    returnFocus(event);
    live.save();
  };

  return (
    <section class="savebar" aria-label="Unsaved changes">
      <div role="status">
        {refusals.map((refusal) => (
          <Refused key={placeName(refusal)} refusal={refusal} onCopy={onCopy} />
        ))}
        {obstacle && <p class="obstacle">{obstacle}</p>}
      </div>
      <div class="actions">
        <span>{edits.length === 1 ? '1 unsaved change' : `${edits.length} unsaved changes`}</span>
        <button type="button" class="button" disabled={saving} onClick={discard}>
          Discard
        </button>
        <button
          type="button"
          class="button primary"
          aria-keyshortcuts={IS_APPLE ? 'Meta+S' : 'Control+S'}
          disabled={!canSave}
          onClick={save}
        >
          Save to config
          <span class="shortcut" aria-hidden="true">
            {IS_APPLE ? '⌘S' : 'Ctrl+S'}
          </span>
        </button>
      </div>
    </section>
  );
}
