/**
 * A restart runs Vite's config again, which makes a new plugin and may load this module again too. So the record of
 * which configs have had their forced build is kept with the process.
 */
const FORCED = Symbol.for('palette-lab.forced');

/** True the first time that it is asked about a config, and never again in this process. */
export function takeForce(file: string): boolean {
  const shared = globalThis as { [FORCED]?: Set<string> };
  shared[FORCED] ??= new Set();
  if (shared[FORCED].has(file)) return false;
  shared[FORCED].add(file);
  return true;
}
