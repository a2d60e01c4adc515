// The text of a baseline: JSON with one failure a line, sorted, so that a diff shows what came and what went.
import { parseHex } from '../../color/parse/hex.js';
import { KINDS } from '../measure/round.js';
import type { Entry, KnownFailure, Sighting } from './known-failure.js';

const MARK = 'paletteLabBaseline';
const VERSION = 1;

/** Failures that differ only in their theme, viewport or page share a line. */
interface Line extends Omit<KnownFailure, 'theme' | 'isExact' | 'isOnExact'> {
  readonly themes: readonly string[];
  /** Left out if there is only the default viewport, which is otherwise listed as `default`. */
  readonly viewports?: readonly string[];
  readonly without?: readonly string[];
  /** Left out if the failure is on every page of the file's `pages`, as in a shared header. */
  readonly pages?: readonly string[];
}

const sorted = (texts: Iterable<string>): string[] => [...new Set(texts)].sort();

/** Joins the lines that differ only in one list. */
function merge(lines: readonly Line[], list: 'pages' | 'viewports' | 'themes'): Line[] {
  const groups = new Map<string, { line: Line; items: Set<string> }>();
  for (const line of lines) {
    const key = JSON.stringify({ ...line, [list]: [] });
    const group = groups.get(key) ?? { line, items: new Set() };
    for (const item of line[list] ?? []) group.items.add(item);
    groups.set(key, group);
  }
  return [...groups.values()].map(({ line, items }) => ({ ...line, [list]: sorted(items) }));
}

/** The fields are in the order in which they are written, so that the lines sort by their rule. */
function toLine(failure: KnownFailure, { page, viewport = 'default', without }: Sighting): Line {
  const { rule, file, via, onRule, element, kind, state, color, translucent, on, contrast, required, varies } = failure;
  return {
    ...{ rule, file, via, onRule, element, kind, state, color, translucent, on, contrast, required, varies },
    themes: [failure.theme],
    brand: failure.brand,
    viewports: [viewport],
    without: without.length > 0 ? without : undefined,
    pages: [page],
  };
}

export function formatBaseline(entries: readonly Entry[]): string {
  const single = entries.flatMap(({ failure, sightings }) => sightings.map((sighting) => toLine(failure, sighting)));
  const pages = sorted(single.flatMap((line) => line.pages ?? []));
  const lines = merge(merge(merge(single, 'pages'), 'viewports'), 'themes').map((line) => ({
    ...line,
    viewports: line.viewports?.join() === 'default' ? undefined : line.viewports,
    pages: line.pages?.length === pages.length ? undefined : line.pages,
  }));
  const list = (items: readonly unknown[]): string =>
    items.length === 0 ? '[]' : `[\n    ${sorted(items.map((item) => JSON.stringify(item))).join(',\n    ')}\n  ]`;
  return `{\n  "${MARK}": ${VERSION},\n  "pages": ${list(pages)},\n  "failures": ${list(lines)}\n}\n`;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isFilled = (value: unknown): boolean => isTexts(value) && value.length > 0;
const isHex = (value: unknown): boolean => isText(value) && value.startsWith('#') && parseHex(value) !== undefined;
const isRatio = (value: unknown): boolean => typeof value === 'number' && value > 0;
const optional = (isValid: (value: unknown) => boolean) => (value: unknown) => value === undefined || isValid(value);

const FIELDS: Record<keyof Line, (value: unknown) => boolean> = {
  rule: optional(isText),
  file: optional(isText),
  via: optional(isText),
  onRule: optional(isText),
  element: isText,
  kind: (value) => KINDS.some((kind) => kind === value),
  state: (value) => value === 'rest' || value === 'hover' || value === 'focus',
  color: isHex,
  translucent: optional(isHex),
  on: isHex,
  contrast: isRatio,
  required: isRatio,
  varies: optional((value) => value === true),
  themes: isFilled,
  brand: optional(isText),
  viewports: optional(isFilled),
  without: optional(isTexts),
  pages: optional(isFilled),
};

function toEntries(lines: readonly Line[], allPages: readonly string[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { themes, viewports = ['default'], without = [], pages = allPages, ...rest } of lines) {
    const sightings = pages.flatMap((page) =>
      viewports.map((viewport) => ({ page, viewport: viewport === 'default' ? undefined : viewport, without })),
    );
    for (const theme of themes) {
      const failure = { ...rest, theme };
      const key = JSON.stringify(Object.entries(failure).sort());
      entries.set(key, { failure, sightings: [...(entries.get(key)?.sightings ?? []), ...sightings] });
    }
  }
  return [...entries.values()];
}

/** The entries in a file's JSON, or a sentence on why it is no baseline. */
export function parseBaseline(json: unknown): Entry[] | string {
  const { [MARK]: version, pages, failures } = (json ?? {}) as Record<string, unknown>;
  if (version === undefined) return 'It is no baseline of plab audit. Give the baseline another name.';
  if (version !== VERSION) return 'The baseline is from another version of Palette Lab.';
  if (!isTexts(pages) || !Array.isArray(failures) || (failures.length > 0 && pages.length === 0))
    return 'The baseline is damaged: it needs lists of "pages" and "failures".';
  for (const [index, line] of failures.entries()) {
    const wrong = Object.entries(FIELDS).find(([name, isValid]) => !isValid(line?.[name]));
    if (wrong) return `The baseline is damaged: failure ${index + 1} has no valid "${wrong[0]}".`;
  }
  return toEntries(failures, pages);
}
