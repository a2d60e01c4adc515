import type { ViteDevServer } from 'vite';

/** Astro leaves Vite's `base` alone and routes by its own, which it gives to the app as `BASE_URL`. */
function frameworkBase({ config }: ViteDevServer): string | undefined {
  const defined = String(config.define?.['import.meta.env.BASE_URL']);
  return /^"(\/[^"\\]*)"$/.exec(defined)?.[1];
}

/**
 * The path at which the app starts. In middleware mode that is unknown: Nuxt's `base`, for one, is only the folder of
 * its scripts.
 */
export function appHomeOf(server: ViteDevServer): string | undefined {
  return server.httpServer ? (frameworkBase(server) ?? server.config.base) : undefined;
}

/** The page's path under a base, with no slash at its end. */
export function pageUnder(base: string): string {
  return `${base.replace(/\/$/, '')}/__palette`;
}
