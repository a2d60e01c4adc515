import { Component, type ComponentChildren, type JSX } from 'preact';
import { flatten, WHITE } from '../../../color/color.js';
import { luminance } from '../../../color/contrast.js';
import type { Vision } from '../../../color/vision.js';
import { LAYOUTS } from '../../../palette/families/layout.js';
import type { FamilyView, SwatchView } from '../../protocol.js';
import { Readout } from '../readout.js';
import { colorOf, painted, rowOf } from '../state/targets.js';

interface RowProps {
  readonly family: FamilyView;
  readonly vision?: Vision;
  /** The hex color to measure contrast against. */
  readonly background?: string;
  /** The key of the selected swatch, if it is in this row. */
  readonly selected?: string;
  readonly edited: boolean;
  /** Whether it is one color, which shares its line with others. */
  readonly tile: boolean;
  readonly tunable: boolean;
  /** The tuning panel, when it is open for this family. */
  readonly children?: ComponentChildren;
}

const LEVEL_SIGNS: Partial<Record<SwatchView['group'], string>> = { shades: '−', tints: '+', tones: 't' };

/** Tints and shades go by the level that the SCSS accessor takes. */
function shortLabel({ key, group }: SwatchView): string {
  const sign = LEVEL_SIGNS[group];
  return sign ? sign + key.replace(/^\D+/, '') : key;
}

interface CellProps extends Omit<RowProps, 'edited' | 'tile' | 'tunable'> {
  readonly swatch: SwatchView;
  readonly isBase: boolean;
  readonly repeats: boolean;
  /** Whether its family is being tuned. The key then gets an element, to be hidden where the cell is too thin. */
  readonly isTuned: boolean;
}

/** A plain function and no component, since a large palette has tens of thousands. */
function cell({ family, swatch, vision, background, selected, isBase, repeats, isTuned }: CellProps): JSX.Element {
  const name = `${family.name}.${swatch.key}`;
  const marks = [isBase && 'base', swatch.mapped && 'gamut mapped', repeats && 'same as its neighbor'].filter(Boolean);
  const light = marks.length > 0 && luminance(flatten(colorOf(swatch.hex), WHITE)) > 0.3;
  return (
    <button
      key={swatch.key}
      type="button"
      role="gridcell"
      class={`swatch${light ? ' light' : ''}${swatch.hex.length > 7 ? ' translucent' : ''}`}
      tabIndex={-1}
      aria-label={background ? undefined : [shortLabel(swatch), name, swatch.hex, ...marks].join(', ')}
      aria-selected={selected === swatch.key}
      data-swatch={name}
      data-key={swatch.key}
      data-base={isBase || undefined}
      style={{ backgroundColor: painted(swatch, vision) }}
    >
      {background && <span class="specimen" style={{ color: painted(swatch, vision) }} />}
      {background && <span class="unseen">{family.name} </span>}
      {swatch.mapped && <i class="mark mapped" title="Gamut mapped" />}
      {repeats && <i class="mark repeat" title="Same color as its neighbor" />}
      <span class="label">
        {isTuned ? <span class="key">{shortLabel(swatch)}</span> : shortLabel(swatch)}{' '}
        {background && <Readout hex={swatch.hex} background={background} />}
      </span>
    </button>
  );
}

export class Row extends Component<RowProps> {
  override shouldComponentUpdate(next: RowProps): boolean {
    const keys = ['family', 'vision', 'background', 'selected', 'edited', 'tile', 'children'] as const;
    return keys.some((key) => next[key] !== this.props[key]);
  }

  render({ children, edited, tile, tunable, ...props }: RowProps): JSX.Element {
    const { family, vision, background, selected } = props;
    const [base] = family.swatches;
    const swatches = rowOf(family);
    const baseInRow = swatches.includes(base);
    const chip = base.hex.length > 7 ? 'chip translucent' : 'chip';
    const label = family.swatches.length > 1 ? LAYOUTS[family.kind].label : base.hex;
    const home = baseInRow ? base : swatches.find(({ hex }) => hex === base.hex);
    const repeats = (swatch: SwatchView, index: number): boolean =>
      swatches[index - 1]?.hex === swatch.hex || swatches[index + 1]?.hex === swatch.hex;
    const caption = (
      <>
        <b>{family.name}</b>{' '}
        <small>
          {tile && background ? <Readout hex={base.hex} background={background} /> : edited ? 'unsaved' : label}
        </small>
      </>
    );
    return (
      <div class={`family${children ? ' tuning' : ''}${tile ? ' tile' : ''}`} role="rowgroup" data-family={family.name}>
        <div class="row" role="row">
          <div class="head" role="rowheader">
            {baseInRow ? (
              <span class={chip} style={{ backgroundColor: painted(base, vision) }} />
            ) : (
              <button
                type="button"
                class={chip}
                tabIndex={-1}
                aria-label={`${family.name}.base, ${base.hex}`}
                aria-current={selected === 'base'}
                data-swatch={`${family.name}.base`}
                data-key="base"
                style={{ backgroundColor: painted(base, vision) }}
              />
            )}
            {tunable ? (
              <button
                type="button"
                class="family-name"
                tabIndex={-1}
                aria-expanded={Boolean(children)}
                title={family.untunable ? 'Show its curves' : 'Tune this family'}
              >
                {caption}
              </button>
            ) : (
              <span class="family-name">{caption}</span>
            )}
            {background && !baseInRow && <Readout hex={base.hex} background={background} />}
          </div>
          <div class="strip" style={{ '--count': swatches.length }}>
            {swatches.map((swatch, index) =>
              cell({
                ...props,
                swatch,
                isBase: swatch === home,
                repeats: repeats(swatch, index),
                isTuned: Boolean(children),
              }),
            )}
          </div>
        </div>
        {children && (
          <div role="row">
            <div role="gridcell">{children}</div>
          </div>
        )}
      </div>
    );
  }
}
