import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../../config/limits.js';
import { NEW_KINDS, type NewFamily } from '../../protocol.js';
import type { Live } from '../state/live.js';
import { nameProblem } from './family-name.js';

const KIND_LABELS: Record<NewFamily['kind'], string> = {
  scale: 'Scale, 50 to 950',
  gradations: 'Shades and tints',
  distinct: 'Six distinct colors',
};

function Form({ live, onClose }: { live: Live; onClose(): void }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [family, setFamily] = useState<NewFamily>({ color: '#0d9488', kind: 'scale' });
  const [problem, setProblem] = useState<string>();
  /** The name that the server is validating. A family that it cannot build is removed from the draft again. */
  const [trying, setTrying] = useState<string>();
  const nameField = useRef<HTMLInputElement>(null);
  useEffect(() => nameField.current?.focus(), []);
  useEffect(() => {
    if (trying === undefined || !live.settled) return;
    setTrying(undefined);
    if (live.families.some(({ name }) => name === trying)) return onClose();
    setProblem(live.status?.draftError ?? 'The family cannot be added until the config builds.');
    live.removeAdded(trying);
  });

  const submit = (event: Event): void => {
    event.preventDefault();
    if (trying !== undefined) return;
    const name = typed.trim();
    const found = nameProblem(name, live);
    setProblem(found);
    if (found) {
      nameField.current?.focus();
    } else {
      live.add(name, { ...family, color: family.color.trim() });
      setTrying(name);
    }
  };
  const setColor = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
    setFamily({ ...family, color: currentTarget.value });
  return (
    <form aria-label="Add a family" onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <label>
        <span>Name</span>
        <input
          ref={nameField}
          type="text"
          spellcheck={false}
          maxLength={LIMITS.nameLength}
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      <div class="base-inputs">
        <input
          type="color"
          aria-label="Pick the color"
          value={/^#[\da-f]{6}$/i.test(family.color) ? family.color : '#808080'}
          onInput={setColor}
        />
        <label>
          <span>Color</span>
          <input
            type="text"
            spellcheck={false}
            maxLength={LIMITS.colorLength}
            value={family.color}
            onInput={setColor}
          />
        </label>
      </div>
      <label>
        <span>Kind</span>
        <select
          value={family.kind}
          onChange={({ currentTarget }) => setFamily({ ...family, kind: currentTarget.value as NewFamily['kind'] })}
        >
          {NEW_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {KIND_LABELS[kind]}
            </option>
          ))}
        </select>
      </label>
      <button type="submit" class="button primary">
        Add
      </button>
      <p role="alert">{problem}</p>
    </form>
  );
}

/** A button that opens a form. The new family joins the unsaved changes. */
export function AddFamily({ live }: { live: Live }): JSX.Element {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };
  return (
    <div class="add-family">
      <button ref={button} type="button" class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        Add a family
      </button>
      {open && <Form live={live} onClose={close} />}
    </div>
  );
}
