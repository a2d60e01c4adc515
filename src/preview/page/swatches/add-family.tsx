import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../../config/limits.js';
import { type FamilyView, NEW_KINDS, type NewFamily } from '../../protocol.js';
import { textOf } from '../state/copy.js';
import type { Filter } from '../state/filter.js';
import type { Live } from '../state/live.js';
import { nameProblem } from './family-name.js';

const KIND_LABELS: Record<NewFamily['kind'], string> = {
  scale: 'Scale, 50 to 950',
  gradations: 'Shades and tints',
  distinct: 'Six distinct colors',
};

/** `onClose` gets the name of the family, if one was added. */
function Form({ live, onClose }: { live: Live; onClose(added?: string): void }): JSX.Element {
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
    if (live.families.some(({ name }) => name === trying)) return onClose(trying);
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

/** What would surprise the user about the family that was just added. */
function noteOn(family: FamilyView, live: Live, filter: Filter): JSX.Element {
  const { name, swatches, sharesName } = family;
  const step = textOf({ title: name, paint: swatches[0], family, swatch: swatches[0] }, 'css', live);
  return (
    <>
      Added {name}.{!filter.hasFamily(family) && ' The filter hides it.'}
      {sharesName && ` The role ${name} keeps the CSS variable and class of that name.`}
      {sharesName && step && (
        <>
          {' '}
          This color is <code>{step}</code>.
        </>
      )}
    </>
  );
}

/** A button that opens a form. The new family joins the unsaved changes. */
export function AddFamily({ live, filter }: { live: Live; filter: Filter }): JSX.Element {
  const [open, setOpen] = useState(false);
  const [added, setAdded] = useState<string>();
  const family = live.families.find(({ name }) => name === added && live.added(name));
  const button = useRef<HTMLButtonElement>(null);
  const close = (name?: string): void => {
    setAdded(name);
    setOpen(false);
    button.current?.focus();
  };
  return (
    <div class="add-family">
      <button ref={button} type="button" class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        Add a family
      </button>
      <p class="hint" role="status">
        {family && !open && noteOn(family, live, filter)}
      </p>
      {open && <Form live={live} onClose={close} />}
    </div>
  );
}
