import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { NOTATIONS } from '../../color/notations.js';
import { DEFICIENCIES, type Vision } from '../../color/vision.js';
import { Menu } from './menu.js';
import { type CopyFormat, USAGES } from './state/copy.js';
import type { Live } from './state/live.js';
import { recall, remember } from './state/remembered.js';
import { find, type Target, titleOf } from './state/targets.js';
import { type View, ViewSwitch } from './views.js';

/** How the user has set the page to show the palette. */
export interface Options {
  readonly filter: string;
  readonly background?: Target | 'white' | 'black';
  readonly vision?: Vision;
  readonly copyAs: CopyFormat;
  /** The theme of the screen and the app, and whether its counterpart stands beside it. */
  readonly theme?: string;
  readonly paired?: boolean;
}

const OPTIONS_KEY = 'palette-lab:options';

/** The options outlast a reload, except for the filter. */
export function useOptions(): [Options, (change: Partial<Options>) => void] {
  const [options, setOptions] = useState<Options>(() => ({
    copyAs: 'hex',
    ...JSON.parse(recall(OPTIONS_KEY) ?? '{}'),
    filter: '',
  }));
  useLayoutEffect(() => remember(OPTIONS_KEY, JSON.stringify(options)), [options]);
  return [options, (change) => setOptions((current) => ({ ...current, ...change }))];
}

interface Props {
  readonly live: Live;
  /** The view that is chosen, and the one that is shown. They differ if the app cannot be framed. */
  readonly view: View;
  readonly shown: View;
  readonly options: Options;
  onChange(change: Partial<Options>): void;
}

/** With more families than this, a swatch becomes the background from its details, not from the list. */
const MOST_LISTED = 40;

function BackgroundChoices({ live, options: { background } }: Pick<Props, 'live' | 'options'>): JSX.Element {
  const option = (target: Target): JSX.Element => (
    <option key={target[2]} value={JSON.stringify(target)}>
      on {titleOf(target)}
    </option>
  );
  const chosen = typeof background === 'object' ? background[1] : undefined;
  const families = live.families.filter(({ name }) => live.families.length <= MOST_LISTED || name === chosen);
  return (
    <>
      <option value="">off</option>
      <option value='"white"'>on white</option>
      <option value='"black"'>on black</option>
      {live.themes.map(({ name, roles }) => (
        <optgroup key={`theme ${name}`} label={`${name} theme`}>
          {roles.map((role) => option(['role', name, role.name]))}
        </optgroup>
      ))}
      {families.map(({ name, swatches }) => (
        <optgroup key={`family ${name}`} label={name}>
          {swatches.map(({ key }) => option(['swatch', name, key]))}
        </optgroup>
      ))}
    </>
  );
}

/** Switches between light and dark surroundings. Until it is pressed, they follow the system. */
function SurroundSwitch(): JSX.Element {
  const [chosen, setChosen] = useState(() => recall('surround', 'localStorage'));
  useEffect(() => {
    if (!chosen) return;
    document.documentElement.style.colorScheme = chosen;
    remember('surround', chosen, 'localStorage');
  }, [chosen]);
  const dark = chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const label = 'Dark surroundings';
  return (
    <button
      type="button"
      class="surround"
      aria-label={label}
      title={label}
      aria-pressed={dark}
      onClick={() => setChosen(dark ? 'light' : 'dark')}
    />
  );
}

function BrandSwitch({ live }: Pick<Props, 'live'>): JSX.Element {
  return (
    <Menu
      label="Brand"
      name="brand"
      value={live.chosenBrand ?? ''}
      onChange={(name) => live.chooseBrand(name || undefined)}
    >
      {live.brands.map(({ name, unmet }) => (
        <option key={name ?? ''} value={name ?? ''}>
          {`${name ?? 'as written'}${unmet > 0 ? ` (${unmet} unmet)` : ''}`}
        </option>
      ))}
    </Menu>
  );
}

/** The toolbar takes a second row where its menus need one. Whatever sticks below it reads its height from the root. */
function publishHeight(toolbar: HTMLElement): () => void {
  const observer = new ResizeObserver(() =>
    document.documentElement.style.setProperty('--toolbar-height', `${toolbar.offsetHeight}px`),
  );
  observer.observe(toolbar);
  return () => observer.disconnect();
}

export function Toolbar({ live, view, shown, options, onChange }: Props): JSX.Element {
  const { filter, background, vision, copyAs } = options;
  const showsColors = shown === 'families' || shown === 'roles';
  const exists = typeof background === 'string' || find(live, background);
  const header = useRef<HTMLElement>(null);
  useLayoutEffect(() => publishHeight(header.current as HTMLElement), []);
  return (
    <header ref={header} class="toolbar">
      <h1>
        <img src="icon.svg" alt="" width="20" height="20" /> Palette Lab
      </h1>
      <ViewSwitch live={live} view={view} />
      <div class="file">
        <code>{live.status?.file}</code>
      </div>
      <div class="tools">
        {showsColors && (
          <input
            type="search"
            aria-label="Filter by name or color"
            placeholder="Filter"
            value={filter}
            onInput={({ currentTarget }) => onChange({ filter: currentTarget.value })}
          />
        )}
        <div class="menus">
          {showsColors && (
            <Menu
              label="Contrast"
              name="background"
              value={exists ? JSON.stringify(background) : ''}
              onChange={(value) => onChange({ background: value ? JSON.parse(value) : undefined })}
            >
              <BackgroundChoices live={live} options={options} />
            </Menu>
          )}
          {live.brands.length > 0 && <BrandSwitch live={live} />}
          <Menu
            label="Vision"
            name="vision"
            value={vision ?? ''}
            onChange={(value) => onChange({ vision: (value as Vision) || undefined })}
          >
            <option value="">normal</option>
            {[...DEFICIENCIES, 'grayscale'].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Menu>
          {shown !== 'app' && (
            <Menu
              label="Copy as"
              name="copy"
              value={copyAs}
              onChange={(value) => onChange({ copyAs: value as CopyFormat })}
            >
              {Object.keys(NOTATIONS).map((name) => (
                <option key={name}>{name}</option>
              ))}
              {Object.entries(USAGES).map(([name, label]) => (
                <option key={name} value={name}>
                  {label}
                </option>
              ))}
            </Menu>
          )}
        </div>
        <SurroundSwitch />
      </div>
    </header>
  );
}
