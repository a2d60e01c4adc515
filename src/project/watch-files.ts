import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';

export interface FileWatcher {
  readonly files: readonly string[];
  /** A folder on the way was removed or created. The system may still watch the old one, so a new watcher is needed. */
  readonly outdated: boolean;
  close(): Promise<void>;
}

/**
 * Calls `onEvent` whenever one of the files may have changed. It watches their folders, so that a file can be deleted,
 * renamed over or not exist yet. The first file is the config. A path that ends in a separator stands for all that
 * its folder holds. Settles once changes are sure to be noticed.
 */
export async function watchFiles(
  files: readonly string[],
  poll: boolean,
  onEvent: () => void,
  onError: (error: unknown) => void,
): Promise<FileWatcher> {
  // The command is CommonJS, and under Yarn PnP on Node 20 `require` cannot load an ES module.
  const { watch } = await import('chokidar');
  const folders = new Set<string>();
  const roots = new Set<string>();
  const home = dirname(files[0] as string) + sep;
  for (const file of files) {
    // Below the config's folder the whole way down is watched, since a checkout may replace any folder on it.
    let folder = file.endsWith(sep) ? resolve(file) : dirname(file);
    while (folder !== dirname(folder) && (folder.startsWith(home) || !existsSync(folder))) {
      folders.add(folder);
      folder = dirname(folder);
    }
    folders.add(folder);
    roots.add(folder);
  }
  const wanted = new Set([...files, ...folders]);
  const listed = new Set(files.filter((file) => file.endsWith(sep)).map((file) => resolve(file)));
  const folderNames = new Set(Array.from(folders, (folder) => basename(folder)));
  const watcher = watch([...roots], {
    ignored: (path) => !wanted.has(resolve(path)) && !listed.has(dirname(resolve(path))),
    ignoreInitial: true,
    atomic: false,
    usePolling: poll,
    interval: 100,
  });
  const result = { files, outdated: false, close: () => watcher.close() };
  watcher.on('all', onEvent).on('error', onError);
  // chokidar holds back a second save for 50 ms, but passes on the system's own events at once.
  watcher.on('raw', (event, path) => {
    if (event === 'rename' && folderNames.has(basename(path ?? ''))) result.outdated = true;
    onEvent();
  });
  await new Promise<void>((done) => watcher.once('ready', () => done()));
  return result;
}
