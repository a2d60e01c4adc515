const CELL = '[data-swatch], .family-name';

function cellsOf(row: Element | null | undefined): HTMLElement[] {
  return [...(row?.querySelectorAll<HTMLElement>(CELL) ?? [])];
}

/** The cell of another row that is most nearly in line. A row's name and base stay in their own column. */
function inLine(cell: HTMLElement, row: Element | undefined): HTMLElement | undefined {
  if (!cell.closest('.strip')) return cellsOf(row).find((other) => other.classList.contains('family-name'));
  const middle = (element: HTMLElement): number => {
    const { left, right } = element.getBoundingClientRect();
    return (left + right) / 2;
  };
  const distance = (other: HTMLElement): number => Math.abs(middle(other) - middle(cell));
  return cellsOf(row?.querySelector('.strip')).sort((a, b) => distance(a) - distance(b))[0];
}

function destination(cell: HTMLElement, grid: HTMLElement, { key, ctrlKey }: KeyboardEvent): HTMLElement | undefined {
  const rows = [...grid.querySelectorAll('.family')];
  const row = rows.indexOf(cell.closest('.family') as Element);
  const cells = cellsOf(rows[row]);
  const rowAt = (offset: number): Element | undefined => rows[Math.min(rows.length - 1, Math.max(0, row + offset))];
  const moves: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => cells[cells.indexOf(cell) - 1],
    ArrowRight: () => cells[cells.indexOf(cell) + 1],
    ArrowUp: () => inLine(cell, rows[row - 1]),
    ArrowDown: () => inLine(cell, rows[row + 1]),
    PageUp: () => inLine(cell, rowAt(-8)),
    PageDown: () => inLine(cell, rowAt(8)),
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
