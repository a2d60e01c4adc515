import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Vision } from '../../../color/vision.js';
import type { FamilyView } from '../../protocol.js';
import { Tuner } from '../controls/tuner.js';
import type { Filter } from '../state/filter.js';
import type { Live } from '../state/live.js';
import { painted, type Target } from '../state/targets.js';
import { keepTabStop, onGridKey } from './keys.js';
import { Row } from './row.js';

interface Props {
  readonly live: Live;
  readonly families: readonly FamilyView[];
  /** The swatch that it asks for in a family is shown as selected. */
  readonly filter: Filter;
  readonly vision?: Vision;
  readonly background?: string;
  readonly selected?: Target;
  /** The family whose tuning panel is open. */
  readonly tuning?: string;
  onTune(family: string | undefined): void;
}

/** From this many rows on, those off the screen are not laid out. */
const MANY = 40;

export function Grid({ live, families, filter, vision, background, selected, tuning, onTune }: Props): JSX.Element {
  const grid = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => keepTabStop(grid.current as HTMLElement));
  const edited = new Set(live.edits.map(({ entry }) => entry));
  // A family keeps its place while it is tuned, though it may gain or lose its steps.
  const held = useRef<{ name?: string; single: boolean }>({ single: false });
  if (held.current.name !== tuning) {
    held.current = { name: tuning, single: families.find(({ name }) => name === tuning)?.swatches.length === 1 };
  }
  const isSingle = ({ name, swatches }: FamilyView): boolean =>
    name === tuning ? held.current.single : swatches.length === 1;
  const singles = families.filter(isSingle);
  const rows = families.filter((family) => !isSingle(family));
  const classes = ['grid', background && 'measuring', rows.length > MANY && 'many', singles.length > 0 && 'tiled'];

  const onClick = ({ target }: MouseEvent): void => {
    const name = (target as Element).closest('button.family-name')?.closest<HTMLElement>('.family')?.dataset.family;
    if (name !== undefined) onTune(name === tuning ? undefined : name);
  };
  const close = (): void => {
    grid.current?.querySelector<HTMLElement>('.family-name[aria-expanded="true"]')?.focus();
    onTune(undefined);
  };
  return (
    <div
      ref={grid}
      role="grid"
      aria-label="Palette"
      class={classes.filter(Boolean).join(' ')}
      style={{ '--on': background && painted({ hex: background }, vision) }}
      onClick={onClick}
      onKeyDown={(event) => (event.key === 'Escape' && tuning !== undefined ? close() : onGridKey(event))}
      onFocusIn={({ currentTarget, target }) => keepTabStop(currentTarget, target as HTMLElement)}
    >
      {[...rows, ...singles].map((family) => (
        <Row
          key={family.name}
          family={family}
          vision={vision}
          background={background}
          selected={selected?.[0] === 'swatch' && selected[1] === family.name ? selected[2] : filter.swatchIn(family)}
          tile={isSingle(family) && family.name !== tuning}
          tunable={!live.frozen}
          edited={edited.has(family.entry)}
        >
          {family.name === tuning && <Tuner live={live} family={family} vision={vision} onClose={close} />}
        </Row>
      ))}
    </div>
  );
}

export function Legend({ tunable }: { tunable: boolean }): JSX.Element {
  return (
    <ul class="legend">
      <li>Click a swatch to copy it{tunable && ', or a name to tune it'}.</li>
      <li>
        <i class="mark base" /> base
      </li>
      <li>
        <i class="mark mapped" /> gamut mapped
      </li>
      <li>
        <i class="mark repeat" /> same as its neighbor
      </li>
    </ul>
  );
}
