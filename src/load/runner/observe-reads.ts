import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Calls `onRead` before any code in this process reads a whole file outside `node_modules`. */
export function spyOnReads(onRead: (file: string) => void): void {
  let busy = false;
  const report = (path: unknown): void => {
    if (busy || !(typeof path === 'string' || (path instanceof URL && path.protocol === 'file:'))) return;
    const file = typeof path === 'string' ? resolve(path) : fileURLToPath(path);
    // The listener may read the file too.
    busy = true;
    if (!file.includes(`${sep}node_modules${sep}`)) onRead(file);
    busy = false;
  };
  const spy = <Read extends object>(read: Read): Read =>
    new Proxy(read, {
      apply(target, self, args) {
        report(args[0]);
        return Reflect.apply(target as () => unknown, self, args);
      },
    });
  Object.assign(fs, { readFileSync: spy(fs.readFileSync), readFile: spy(fs.readFile) });
  Object.assign(fs.promises, { readFile: spy(fs.promises.readFile) });
  syncBuiltinESMExports();
}
