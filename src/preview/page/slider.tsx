import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clamp } from '../../color/color.js';
import { round } from '../../color/format.js';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly max: number;
  readonly step: number;
  /** The most that can be typed, where that is more than the slider reaches. */
  readonly limit?: number;
  /** A CSS background for the track. */
  readonly track?: string;
  onChange(value: number): void;
}

/** A range with a number field beside it. */
export function Slider({ label, value, max, step, limit = max, track, onChange }: Props): JSX.Element {
  // What is being typed stays as it is, also while it is empty or ends in a point.
  const [typed, setTyped] = useState<string>();
  const type = ({ value: text, valueAsNumber }: HTMLInputElement): void => {
    setTyped(text);
    if (Number.isFinite(valueAsNumber)) onChange(clamp(valueAsNumber, 0, limit));
  };
  return (
    <div class="slider">
      <label>
        <span>{label}</span>
        <input
          type="range"
          class={track && 'tinted'}
          style={{ '--track': track }}
          min={0}
          max={Math.max(max, value)}
          step={step}
          value={value}
          onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
        />
      </label>
      <input
        type="number"
        aria-label={`${label} as a number`}
        min={0}
        max={limit}
        step={step}
        value={typed ?? round(value, step < 0.01 ? 3 : 1)}
        onInput={({ currentTarget }) => type(currentTarget)}
        onBlur={() => setTyped(undefined)}
      />
    </div>
  );
}
