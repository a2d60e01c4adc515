import type { JSX } from 'preact';
import type { Vision } from '../../../color/vision.js';
import type { FamilyView, ThemeView } from '../../protocol.js';
import { UiTuner } from '../controls/ui-tuner.js';
import { Warnings } from '../notices.js';
import { Stage, ThemeSwitch } from '../stage.js';
import type { Live } from '../state/live.js';
import { painted, rowOf, type Target } from '../state/targets.js';
import type { Options } from '../toolbar.js';
import { linkTo } from '../views.js';
import { Screen } from './screen.js';

/** The older `zoom` of WebKit misreports where elements are, so a tip would miss its part. */
const HAS_STANDARD_ZOOM = 'currentCSSZoom' in Element.prototype;

interface Props {
  readonly live: Live;
  readonly options: Options;
  onChange(change: Partial<Options>): void;
  onPick(role: Target): void;
}

const MOST_RIBBONS = 12;

/** Until one is chosen, the theme is the one that the user's own app would have on this system. */
function shownTheme(themes: readonly ThemeView[], chosen: string | undefined): ThemeView | undefined {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return themes.find(({ name }) => name === chosen) ?? themes.find(({ scheme }) => scheme === system) ?? themes[0];
}

/** For side by side: a light and a dark theme, of which this is one. Both are high-contrast, or neither is. */
function withCounterpart(theme: ThemeView, themes: readonly ThemeView[]): ThemeView[] {
  const others = themes.filter(({ scheme }) => scheme !== theme.scheme);
  const other = others.find(({ standsInFor }) => !standsInFor === !theme.standsInFor) ?? others[0];
  if (!other) return [theme];
  return theme.scheme === 'dark' ? [other, theme] : [theme, other];
}

/** A small strip of each family, which links to the view of the families. */
function Ribbons({ families, vision }: { families: readonly FamilyView[]; vision?: Vision }): JSX.Element {
  const scales = families.filter(({ swatches }) => swatches.length > 1).slice(0, MOST_RIBBONS);
  return (
    <a class="ribbons" href={linkTo('families')} title="Show the families">
      {scales.map((family) => (
        <span key={family.name}>
          <span class="band">
            {rowOf(family).map((swatch) => (
              <i
                key={swatch.key}
                data-swatch={`${family.name}.${swatch.key}`}
                style={{ backgroundColor: painted(swatch, vision) }}
              />
            ))}
          </span>
          {family.name}{' '}
        </span>
      ))}
    </a>
  );
}

/** The view of a `ui` config: our own screen, with the colors that make it at its side. */
export function ScreenView({ live, options, onChange, onPick }: Props): JSX.Element | null {
  const { vision, paired } = options;
  const theme = shownTheme(live.themes, options.theme);
  if (!theme) return null;
  const shown = paired ? withCounterpart(theme, live.themes) : [theme];
  const bar = (
    <>
      <ThemeSwitch themes={live.themes} shown={shown} onChange={onChange} />
      <button type="button" class="button" aria-pressed={!!paired} onClick={() => onChange({ paired: !paired })}>
        Side by side
      </button>
      <p class="hint">Point at any part for its roles. A click copies.</p>
    </>
  );
  return (
    <Stage kind={live.frozen ? 'alone' : ''} bar={bar} side={!live.frozen && <UiTuner live={live} />}>
      <div class={shown.length > 1 ? `screens paired${HAS_STANDARD_ZOOM ? ' zoomable' : ''}` : 'screens'}>
        {shown.map((one, side) => (
          <Screen key={side} theme={one} vision={vision} onPick={onPick} />
        ))}
      </div>
      <Ribbons families={live.families} vision={vision} />
      {live.status && live.status.warnings.length > 0 && <Warnings warnings={live.status.warnings} />}
    </Stage>
  );
}
