// Runs a compiler until it is out of time or nearly out of memory. V8 ends the whole process when its heap is full, and
// only the timeout of `node:vm` can stop a synchronous loop. So the first try is short, and the memory that it took
// tells how long the next one can safely be.
import { freemem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Compiler } from './compile-job.js';

/** More bytes than a compiler can fill in a millisecond. With the usual heap of 4 GB, the first try gets 4 s. */
const FASTEST_GROWTH = 1e6;
/** A compiler speeds up as it runs, so no try is more than this many times as long as the last. */
const LONGEST_STEP = 4;

/** Its message says which limit the task ran into. */
export class LimitError extends Error {}

/** The bytes that the heap has left. V8 also counts the part for new objects, which cannot hold anything for long. */
function heapLeft(): number {
  const { total_available_size: available, heap_size_limit: limit } = getHeapStatistics();
  return available - Math.min(200e6, limit * 0.4);
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}

/** Only the system's free memory shows what another process takes. That moves with other programs too, so it is the last resort. */
function memoryInUse({ hasOwnProcess }: Compiler): number {
  return hasOwnProcess ? -freemem() : getHeapStatistics().used_heap_size;
}

/** `timeLimit` is in milliseconds. The compiler is closed after each try that was stopped. */
export function runLimited<T>(task: () => T, timeLimit: number, compiler: Compiler): T {
  let time = Math.min(timeLimit, Math.max(1, heapLeft() / FASTEST_GROWTH));
  for (;;) {
    const before = memoryInUse(compiler);
    try {
      return runInNewContext('task()', { task }, { timeout: Math.ceil(time) });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    const taken = Math.max(memoryInUse(compiler) - before, 1);
    compiler.close?.();
    collectGarbage();
    // Sass never frees what a stopped try has made, so most of the heap is kept for the entries that follow.
    const room = heapLeft() / 3;
    const next = Math.min(timeLimit, time * Math.min(LONGEST_STEP, room / taken));
    if (time >= timeLimit)
      throw new LimitError(`It had not ended after ${Math.ceil(time / 1000)} s, and may loop for ever`);
    if (next < Math.min(timeLimit, time * 2))
      throw new LimitError('It was about to run out of memory, and may loop for ever');
    time = next;
  }
}
