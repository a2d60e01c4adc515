import type { JSX } from 'preact';
import { MIX_SPACES, type MixSpace } from '../../../color/choices.js';
import type { Vision } from '../../../color/vision.js';
import { LIMITS } from '../../../config/limits.js';
import type { FamilyView } from '../../protocol.js';
import type { Live } from '../state/live.js';
import { BaseEditor } from './base-editor.js';
import { Curves } from './curves.js';
import { ScaleControls } from './scale-controls.js';
import { Slider } from './slider.js';
import { UiColorEditor } from './ui-color.js';

interface ControlsProps {
  readonly live: Live;
  readonly family: FamilyView;
  onRemove?(): void;
}

interface Props extends Pick<ControlsProps, 'live' | 'family'> {
  readonly vision?: Vision;
  onClose(): void;
}

/** The controls of one family. `onRemove` is called before a family that is not saved yet is taken out again. */
export function FamilyControls({ live, family, onRemove }: ControlsProps): JSX.Element {
  const { base, gradations, max, mix, space } = live.knobsOf(family);
  const uiColor = family.fromUi && live.ui?.colors.find(({ key }) => key === family.name);
  const added = family.saved.base === undefined && live.added(family.name);
  const remove = (): void => {
    onRemove?.();
    live.removeAdded(family.name);
    document.querySelector<HTMLElement>('.add-family > button')?.focus();
  };
  const sides = (
    knob: 'gradations' | 'max',
    pair: readonly [number, number],
    labels: string[],
    most: number,
  ): JSX.Element[] =>
    labels.map((label, side) => (
      <Slider
        key={label}
        label={label}
        value={pair[side] as number}
        max={most}
        limit={knob === 'max' ? most : LIMITS.steps}
        step={1}
        onChange={(value) => live.edit(family, knob, pair.with(side, value) as [number, number])}
      />
    ));
  return (
    <div class="controls">
      {base !== undefined && family.start && (
        <BaseEditor
          base={base}
          saved={family.saved.base ?? ''}
          start={family.start}
          gamut={live.settings.gamut}
          onChange={(text) => live.edit(family, 'base', text)}
        />
      )}
      {uiColor && <UiColorEditor live={live} color={uiColor} />}
      {added && family.start && (
        <>
          <BaseEditor
            base={added.color}
            saved={added.color}
            start={family.start}
            gamut={live.settings.gamut}
            onChange={(color) => live.add(family.name, { ...added, color })}
          />
          <p class="hint">
            This family is new. Its other controls come once it is saved.{' '}
            <button type="button" class="button" disabled={live.saving} onClick={remove}>
              Remove
            </button>
          </p>
        </>
      )}
      <ScaleControls live={live} family={family} />
      {space && (
        <fieldset>
          <legend>Mixing</legend>
          {gradations && sides('gradations', gradations, ['Shades', 'Tints'], 20)}
          {max && sides('max', max, ['Max black', 'Max white'], 100)}
          {mix !== undefined && (
            <Slider
              label={`Mix ${family.mixPartner ?? 'amount'}`}
              value={mix}
              max={100}
              step={1}
              onChange={(value) => live.edit(family, 'mix', value)}
            />
          )}
          <label class="choice">
            <span>Space</span>
            <select
              value={space}
              onChange={({ currentTarget }) => live.edit(family, 'space', currentTarget.value as MixSpace)}
            >
              {MIX_SPACES.map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        </fieldset>
      )}
      {family.untunable && <p class="hint">{family.untunable}</p>}
      {live.brand !== undefined && !family.untunable && !uiColor && (
        <p class="hint">This entry is shared: a change reaches every brand that does not replace it.</p>
      )}
      {family.entry !== family.name && !family.untunable && (
        <p class="hint">This is a harmony of {family.entry}, so these are that entry’s values.</p>
      )}
    </div>
  );
}

/** The controls of one family, and its curves. */
export function Tuner({ live, family, vision, onClose }: Props): JSX.Element {
  return (
    <section class="tuner" aria-label={`Tune ${family.name}`}>
      <FamilyControls live={live} family={family} onRemove={onClose} />
      <Curves family={family} vision={vision} />
      <button type="button" class="close" aria-label="Close tuning" onClick={onClose} />
    </section>
  );
}
