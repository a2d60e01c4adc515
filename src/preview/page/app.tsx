import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { flatten, WHITE } from '../../color/color.js';
import { toHex } from '../../color/format.js';
import { NotFramed } from './framed/app-notices.js';
import { AppView } from './framed/app-view.js';
import { useFrame } from './framed/use-frame.js';
import { Inspector } from './inspector.js';
import { Alerts, Warnings } from './notices.js';
import { SaveBar } from './save-bar.js';
import { ScreenView } from './screen/screen-view.js';
import { copyText, textOf } from './state/copy.js';
import { Filter } from './state/filter.js';
import type { Live } from './state/live.js';
import { isSameJson } from './state/same-json.js';
import { colorOf, find, type Target, targetOf } from './state/targets.js';
import { AddFamily } from './swatches/add-family.js';
import { Grid, Legend } from './swatches/grid.js';
import { RoleTable } from './themes/role-table.js';
import { ThemeCard } from './themes/theme-card.js';
import { UnmetRules } from './themes/unmet-rules.js';
import { type Options, Toolbar, useOptions } from './toolbar.js';
import { paletteViews, useView } from './views.js';

const TOAST_MS = 2000;

/** The background as an opaque hex color. */
function backgroundOf(live: Live, { background }: Options): string | undefined {
  if (typeof background === 'string') return background === 'white' ? '#ffffff' : '#000000';
  const hex = find(live, background)?.paint.hex;
  return hex && toHex(flatten(colorOf(hex), WHITE));
}

export function App({ live }: { live: Live }): JSX.Element {
  const [options, change] = useOptions();
  const [selected, setSelected] = useState<Target>();
  const [hovered, setHovered] = useState<Target>();
  const [tuning, setTuning] = useState<string>();
  const [toast, setToast] = useState<{ text: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setToast(undefined), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);
  const frame = useFrame(live);
  const chosenView = useView(live);
  const view = chosenView === 'app' && frame.refusal ? paletteViews(live)[0] : chosenView;
  useLayoutEffect(() => {
    setSelected(undefined);
    setHovered(undefined);
  }, [view]);
  live.onSaved = () => setToast({ text: `Saved to ${live.status?.file}` });

  const copy = async (text: string): Promise<void> =>
    setToast({ text: (await copyText(text)) ? `Copied ${text}` : 'The browser did not allow copying.' });
  const copyColor = (target: Target | undefined): void => {
    const found = find(live, target);
    if (!found) return;
    const text = textOf(found, options.copyAs, live);
    if (text) void copy(text);
    else setToast({ text: `Nothing was copied: the role ${found.family?.name} has this base’s variable and class.` });
  };
  const select = (event: Event): void => {
    const target = targetOf(event);
    if (!find(live, target)) return;
    setSelected(target);
    setHovered(undefined);
    if (event.type === 'click') copyColor(target);
  };
  // Pressing the mouse on a swatch also focuses it, but only the click may select it. On a narrow screen the details
  // would otherwise open under the pointer before the button is released, and take the click.
  const pressing = useRef(false);
  const press = (): void => {
    pressing.current = true;
    setTimeout(() => {
      pressing.current = false;
    });
  };
  const tune = (family: string | undefined): void => {
    setTuning(family);
    // On a narrow screen the details would cover the controls.
    setSelected(undefined);
    setHovered(undefined);
    if (family !== undefined)
      requestAnimationFrame(() => document.querySelector('.tuning')?.scrollIntoView({ block: 'nearest' }));
  };

  const filter = useMemo(() => new Filter(options.filter, live.settings), [options.filter, live.settings]);
  const families = useMemo(() => live.families.filter((family) => filter.hasFamily(family)), [live.families, filter]);
  const [first] = families;
  const background = backgroundOf(live, options);
  const { vision } = options;
  const { themes, ui } = live;
  const resting: Target =
    view === 'roles'
      ? ['role', themes[0]?.name ?? '', themes[0]?.roles[0]?.name ?? '']
      : ['swatch', tuning ?? first?.name ?? '', (!tuning && first && filter.swatchIn(first)) || 'base'];
  const target = [hovered, selected].find((candidate) => find(live, candidate)) ?? resting;
  const found = find(live, target);
  const isBackground = isSameJson(target, options.background);
  // The table may have thousands of cells, and a move of the pointer changes none of them.
  const table = useMemo(
    () => <RoleTable themes={themes} ui={ui} filter={filter} vision={vision} background={background} />,
    [themes, ui, filter, vision, background],
  );

  const familiesView = (
    <>
      {families.length > 0 && (
        <Grid
          live={live}
          families={families}
          filter={filter}
          vision={vision}
          background={background}
          selected={selected}
          tuning={tuning}
          onTune={tune}
        />
      )}
      {families.length > 0 && <Legend tunable={!live.frozen} />}
      {families.length === 0 && live.status?.errors.length === 0 && (
        <p class="empty">
          {live.families.length > 0
            ? `No family or swatch matches “${options.filter}”.`
            : 'The palette is empty. Add a color to the config.'}
        </p>
      )}
      {!live.frozen && live.status && <AddFamily live={live} filter={filter} />}
      {live.status && live.status.warnings.length > 0 && <Warnings warnings={live.status.warnings} />}
      {!ui && themes.length > 0 && (
        <section class="themes" aria-label="Themes">
          <h2>Themes</h2>
          {themes.map((theme) => (
            <ThemeCard key={theme.name} theme={theme} vision={vision} />
          ))}
        </section>
      )}
    </>
  );
  const rolesView = (
    <>
      <UnmetRules live={live} vision={vision} onCopy={copy} />
      {table}
    </>
  );
  const saveBar = live.edits.length > 0 && <SaveBar live={live} onCopy={copy} />;
  const withDetails = (
    <div class="layout">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the clicks come from buttons inside, which keys press too */}
      <main
        onClick={select}
        onMouseDown={press}
        onFocusIn={(event) => pressing.current || select(event)}
        onPointerMove={(event) => {
          // Between two swatches the details stay, or they would flicker on the way from one to the next.
          const next = targetOf(event) ?? ((event.target as Element).closest('.strip, td') ? hovered : undefined);
          if (!isSameJson(next, hovered)) setHovered(isSameJson(next, selected) ? undefined : next);
        }}
        onPointerLeave={() => setHovered(undefined)}
      >
        {view === 'roles' ? rolesView : familiesView}
      </main>
      {/* It comes before the details, so that Tab need not pass all their buttons. */}
      {saveBar}
      {found && (
        <Inspector
          found={found}
          context={live}
          vision={vision}
          reason={target === hovered ? 'hovered' : target === selected ? 'selected' : 'resting'}
          isBackground={isBackground}
          onCopy={copy}
          onBackground={() => change({ background: isBackground ? undefined : target })}
          onTune={found.family && !found.family.untunable && !live.frozen ? () => tune(found.family.name) : undefined}
          onClose={() => setSelected(undefined)}
        />
      )}
    </div>
  );

  return (
    <>
      <Toolbar live={live} view={chosenView} shown={view} options={options} onChange={change} />
      {!live.frozen && <Alerts live={live} />}
      {chosenView === 'app' && live.connection === 'open' && <NotFramed frame={frame} />}
      {live.app && !frame.refusal && (
        <AppView live={live} frame={frame} options={options} isAway={view !== 'app'} onChange={change} />
      )}
      {view === 'screen' && <ScreenView live={live} options={options} onChange={change} onPick={copyColor} />}
      {view === 'families' || view === 'roles' ? withDetails : saveBar}
      <div class="toast" role="status">
        {toast && <span>{toast.text}</span>}
      </div>
    </>
  );
}
