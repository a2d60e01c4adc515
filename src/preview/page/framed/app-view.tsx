import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { VISION_MATRICES, type Vision } from '../../../color/vision.js';
import type { ThemeView } from '../../protocol.js';
import { themeToChoose } from '../../theme-to-choose.js';
import { UiTuner } from '../controls/ui-tuner.js';
import { Stage, ThemeSwitch } from '../stage.js';
import type { Live } from '../state/live.js';
import type { Options } from '../toolbar.js';
import type { Look } from './app-document.js';
import { NotFollowing } from './app-notices.js';
import { FamilyTuner } from './family-tuner.js';
import { type AppState, FramedApp, SANDBOX } from './framed-app.js';
import { readOurRules } from './recolor.js';
import type { Frame } from './use-frame.js';

interface Props {
  readonly live: Live;
  readonly frame: Frame;
  readonly options: Options;
  /** While another view is shown, the iframe stays mounted but hidden, so that the app keeps its state. */
  readonly isAway: boolean;
  onChange(change: Partial<Options>): void;
}

function useLook({ app, themes, brand }: Live, theme: ThemeView | undefined): Look {
  const { saved: savedStyles, draft: draftSheets } = app ?? {};
  const saved = useMemo(() => readOurRules(savedStyles?.sheets ?? []), [savedStyles]);
  const draft = useMemo(() => draftSheets && readOurRules(draftSheets), [draftSheets]);
  return useMemo(
    () => ({
      saved,
      draft,
      themes: savedStyles?.themes ?? [],
      brands: savedStyles?.brands ?? [],
      brand,
      theme: theme && themeToChoose(theme, themes),
      scheme: theme?.scheme,
      highContrast: theme && theme.standsInFor !== undefined,
    }),
    [saved, draft, brand, theme],
  );
}

/** An SVG filter works in linear light, as the matrices do. It also reaches the app's images and its own colors. */
function VisionFilter({ vision }: { vision: Vision }): JSX.Element {
  const rows = [...VISION_MATRICES[vision].map((row) => [...row, 0, 0]), [0, 0, 0, 1, 0]];
  return (
    <svg class="unseen" aria-hidden="true">
      <filter id="vision">
        <feColorMatrix values={rows.flat().join(' ')} />
      </filter>
    </svg>
  );
}

function Address({ path, onGo }: { path: string; onGo(path: string): void }): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const go = (event: Event): void => {
    event.preventDefault();
    // Whatever is typed is a path of this server.
    onGo(`${location.origin}/${(typed ?? path).trim().replace(location.origin, '').replace(/^\/+/, '')}`);
    setTyped(undefined);
  };
  return (
    <form class="address" onSubmit={go}>
      <input
        type="text"
        aria-label="Address in the app"
        spellcheck={false}
        value={typed ?? path}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onBlur={() => setTyped(undefined)}
      />
    </form>
  );
}

/** The user's own app in a frame, with the colors that make it at its side. */
export function AppView({ live, frame, options, isAway, onChange }: Props): JSX.Element {
  const { vision } = options;
  const theme = live.themes.find(({ name }) => name === options.theme);
  const look = useLook(live, theme);
  const [start] = useState(frame.lastPath);
  const iframe = useRef<HTMLIFrameElement>(null);
  const app = useRef<FramedApp>(undefined);
  const [state, setState] = useState<AppState>({ path: start });
  useLayoutEffect(() => {
    const onState = (next: AppState): void => {
      setState(next);
      frame.setLastPath(next.path);
    };
    app.current = new FramedApp(iframe.current as HTMLIFrameElement, look, { onState, onRefusal: frame.setRefusal });
    return () => app.current?.close();
  }, []);
  useLayoutEffect(() => app.current?.show(look), [look]);

  const bar = (
    <>
      {live.themes.length > 0 && (
        <ThemeSwitch themes={live.themes} shown={theme ? [theme] : []} onChange={onChange}>
          <button type="button" aria-pressed={!theme} onClick={() => onChange({ theme: undefined })}>
            App’s choice
          </button>
        </ThemeSwitch>
      )}
      <Address path={state.path} onGo={(url) => app.current?.go(url)} />
    </>
  );
  const side = !isAway && (
    <>
      <UiTuner live={live} />
      <FamilyTuner live={live} />
    </>
  );
  return (
    <Stage kind={isAway ? 'with-app away' : 'with-app'} bar={bar} side={side}>
      {vision && <VisionFilter vision={vision} />}
      <NotFollowing uses={state.uses} />
      <div class="app-window">
        {/* In the frame, `prefers-color-scheme` follows the scheme of this element, also for the app's scripts. */}
        <iframe
          ref={iframe}
          title="Your app"
          src={location.origin + start}
          sandbox={SANDBOX}
          style={{ colorScheme: theme?.scheme ?? 'light dark', filter: vision ? 'url(#vision)' : 'none' }}
        />
      </div>
    </Stage>
  );
}
