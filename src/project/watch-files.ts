import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { watch } from 'chokidar';

export interface FileWatcher {
  /** Settles once changes are sure to be noticed. */
  readonly ready: Promise<void>;
  close(): Promise<void>;
}

/**
 * Calls `onEvent` whenever one of the files may have changed. It watches their folders, so that a file can be deleted,
 * renamed over or not exist yet.
 */
export function watchFiles(
  files: readonly string[],
  poll: boolean,
  onEvent: () => void,
  onError: (error: unknown) => void,
): FileWatcher {
  const wanted = new Set(files);
  const roots = new Set<string>();
  const home = dirname(files[0] as string);
  for (const file of files) {
    // Below the config's folder the whole way down is watched, since a checkout may replace any folder on it.
    let folder = dirname(file);
    while (folder !== dirname(folder) && folder !== home && (folder.startsWith(home) || !existsSync(folder))) {
      wanted.add(folder);
      folder = dirname(folder);
    }
    wanted.add(folder);
    roots.add(folder);
  }
  const watcher = watch([...roots], {
    ignored: (path) => !wanted.has(resolve(path)),
    ignoreInitial: true,
    atomic: false,
    usePolling: poll,
    interval: 100,
  });
  // chokidar holds back a second save for 50 ms, but passes on the system's own events at once.
  watcher.on('all', onEvent).on('raw', onEvent).on('error', onError);
  return { ready: new Promise((done) => watcher.once('ready', () => done())), close: () => watcher.close() };
}
