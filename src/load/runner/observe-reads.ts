import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Calls `onRead` before any code in this process first reads a whole file that is no package's, nor Palette Lab's. */
export function observeReads(onRead: (file: string) => void): void {
  const seen = new Set<string>();
  const report = (path: unknown): void => {
    if (!(typeof path === 'string' || (path instanceof URL && path.protocol === 'file:'))) return;
    const file = typeof path === 'string' ? resolve(path) : fileURLToPath(path);
    if (seen.has(file) || file.includes(`${sep}node_modules${sep}`) || file.startsWith(import.meta.dirname + sep))
      return;
    seen.add(file);
    onRead(file);
  };
  const observed = <Read extends object>(read: Read): Read =>
    new Proxy(read, {
      apply(target, self, args) {
        report(args[0]);
        return Reflect.apply(target as () => unknown, self, args);
      },
    });
  Object.assign(fs, { readFileSync: observed(fs.readFileSync), readFile: observed(fs.readFile) });
  Object.assign(fs.promises, { readFile: observed(fs.promises.readFile) });
  syncBuiltinESMExports();
}
