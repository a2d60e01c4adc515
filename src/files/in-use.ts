// Windows does not let a file be replaced while another program has it open, and that program may forbid reading too.
// A dev server, an indexer or a virus scanner opens each new file for a moment, so waiting is usually enough.

const TRIES = 20;
const PAUSE_MS = 50;

function isInUse({ code, syscall }: NodeJS.ErrnoException): boolean {
  // A rename reports an open file as a lack of permission.
  return code === 'EBUSY' || (syscall === 'rename' && (code === 'EPERM' || code === 'EACCES'));
}

/** Does something to a file. On Windows it tries for a second while the file is in use, and then throws `EBUSY`. */
export function retryWhileInUse<Result>(work: () => Result, platform = process.platform): Result {
  for (let tries = 1; ; tries++) {
    try {
      return work();
    } catch (error) {
      if (platform !== 'win32' || !isInUse(error as Error)) throw error;
      if (tries === TRIES) throw Object.assign(error as Error, { code: 'EBUSY' });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
