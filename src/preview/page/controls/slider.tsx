import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { round } from '../../../color/format.js';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly min?: number;
  readonly max: number;
  readonly step: number;
  /** The most that can be typed, where that is more than the slider reaches. */
  readonly limit?: number;
  /** A CSS background for the track. */
  readonly track?: string;
  onChange(value: number): void;
}

/** A range with a number field beside it. */
export function Slider({ label, value, min = 0, max, step, limit = max, track, onChange }: Props): JSX.Element {
  // The typed text is not reformatted, even while it is empty or ends in a decimal point.
  const [typed, setTyped] = useState<{ text: string; before: number }>();
  const problemId = useId();
  const least = min < 0 ? -limit : min;
  const fits = (number: number): boolean => number >= least && number <= limit;
  const type = ({ value: text, valueAsNumber }: HTMLInputElement): void => {
    const before = typed?.before ?? value;
    setTyped({ text, before });
    if (fits(valueAsNumber)) onChange(valueAsNumber);
    // The 40 on the way to 400 was not meant either.
    else if (text !== '' && value !== before) onChange(before);
  };
  const number = Number(typed?.text || least);
  const asPercent = limit === 1 && fits(number / 100) ? ` For ${number}%, type ${round(number / 100, 5)}.` : '';
  return (
    <div class="slider">
      <label>
        <span>{label}</span>
        <input
          type="range"
          class={track && 'tinted'}
          style={{ '--track': track }}
          min={Math.min(min, value)}
          max={Math.max(max, value)}
          step={step}
          value={value}
          onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
        />
      </label>
      <input
        type="number"
        aria-label={`${label} as a number`}
        min={least}
        max={limit}
        step={step}
        aria-invalid={!fits(number)}
        aria-describedby={problemId}
        value={typed?.text ?? round(value, step < 0.1 ? 3 : 1)}
        onInput={({ currentTarget }) => type(currentTarget)}
        onBlur={() => setTyped(undefined)}
      />
      <p id={problemId} class="out-of-range" aria-live="polite">
        {!fits(number) && `${label} goes from ${least} to ${limit}.${asPercent}`}
      </p>
    </div>
  );
}
