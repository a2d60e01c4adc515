// What the page remembers over a reload. In a sandboxed frame, as some sites show an attached file, even reading
// `localStorage` throws.

/** `sessionStorage` is of this tab alone. */
type Store = 'localStorage' | 'sessionStorage';

export function recall(key: string, store: Store = 'sessionStorage'): string | undefined {
  try {
    return window[store].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string, store: Store = 'sessionStorage'): void {
  try {
    window[store].setItem(key, value);
  } catch {
    // The page works without it.
  }
}
