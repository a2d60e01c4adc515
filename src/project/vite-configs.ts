/** The Vite plugin and the PostCSS plugin may be in different bundles, so what they share is kept with the process. */
const KEY = Symbol.for('palette-lab.vite-configs');

/** The path of the config of each dev server or build that runs the Vite plugin. The key identifies that server or build. */
export function viteConfigs(): Map<object, string> {
  const shared = globalThis as { [KEY]?: Map<object, string> };
  shared[KEY] ??= new Map();
  return shared[KEY];
}
