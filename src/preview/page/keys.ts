const CELL = '[data-swatch], .family-name';

function cellsOf(row: Element | null | undefined): HTMLElement[] {
  return [...(row?.querySelectorAll<HTMLElement>(CELL) ?? [])];
}

/** The nearest swatch of a row that lies above (-1) or below (1) the cell. A long row wraps, so it may be the cell's own. */
function nearestIn(row: Element | undefined, cell: HTMLElement, direction: number): HTMLElement | undefined {
  const from = cell.getBoundingClientRect();
  const places = cellsOf(row?.querySelector('.strip')).map((other) => {
    const { top, left, right } = other.getBoundingClientRect();
    return {
      other,
      away: Math.round((top - from.top) * direction),
      aside: Math.abs(left + right - from.left - from.right),
    };
  });
  return places.filter(({ away }) => away > 0).sort((a, b) => a.away - b.away || a.aside - b.aside)[0]?.other;
}

function destination(cell: HTMLElement, grid: HTMLElement, { key, ctrlKey }: KeyboardEvent): HTMLElement | undefined {
  const rows = [...grid.querySelectorAll('.family')];
  const row = rows.indexOf(cell.closest('.family') as Element);
  const cells = cellsOf(rows[row]);
  const vertical = (offset: number): HTMLElement | undefined => {
    const next = rows[Math.min(rows.length - 1, Math.max(0, row + offset))];
    // Names stay in their own column.
    if (!cell.closest('.strip')) return next?.querySelector<HTMLElement>('.family-name') ?? undefined;
    return (Math.abs(offset) === 1 && nearestIn(rows[row], cell, offset)) || nearestIn(next, cell, Math.sign(offset));
  };
  const moves: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => cells[cells.indexOf(cell) - 1],
    ArrowRight: () => cells[cells.indexOf(cell) + 1],
    ArrowUp: () => vertical(-1),
    ArrowDown: () => vertical(1),
    PageUp: () => vertical(-8),
    PageDown: () => vertical(8),
    Home: () => cellsOf(rows[ctrlKey ? 0 : row]?.querySelector('.strip'))[0],
    End: () => cellsOf(rows.at(ctrlKey ? -1 : row)).at(-1),
  };
  return Object.hasOwn(moves, key) ? (moves[key]?.() ?? cell) : undefined;
}

/** Moves the focus within the grid. */
export function onGridKey(event: KeyboardEvent): void {
  const cell = event.target as HTMLElement;
  if (!cell.matches(CELL) || event.altKey || event.metaKey) return;
  const next = destination(cell, event.currentTarget as HTMLElement, event);
  if (!next) return;
  event.preventDefault();
  next.focus();
}

let tabStop: HTMLElement | null = null;

/** The grid is one stop for the Tab key: the cell that had the focus last, or else the first swatch. */
export function keepTabStop(grid: HTMLElement, focused?: HTMLElement): void {
  if (focused ? !focused.matches(CELL) : tabStop?.isConnected) return;
  if (tabStop) tabStop.tabIndex = -1;
  tabStop = focused ?? grid.querySelector<HTMLElement>('.strip [data-swatch]');
  if (tabStop) tabStop.tabIndex = 0;
}
