import { Worker } from 'node:worker_threads';

/**
 * Kills this process soon after its parent has ended, in whatever way. A second thread keeps watch, since a config
 * that loops for ever lets no event through on the first. It notices that an orphan is given a new parent. Windows
 * does not do that, but there Node ends its children itself.
 */
export function endWithParent(parentId: number): void {
  const code = `setInterval(() => process.ppid === ${parentId} || process.kill(process.pid, 'SIGKILL'), 200);`;
  // With no flags and no NODE_OPTIONS, the thread preloads none of the user's modules.
  new Worker(code, { eval: true, execArgv: [], env: {} }).unref();
}
