const DEFAULT_PORT = 3330;

/** Reads `localhost:3330`, `http://palette.test/` and the like. */
export function parsePreviewUrl(text: string): { hostname: string; port: number } | undefined {
  const match = /^(?:https?:\/\/)?([\w.-]*|\[[\da-f:]+\])(?::(\d{1,5}))?\/?$/i.exec(text.trim());
  const port = Number(match?.[2] ?? DEFAULT_PORT);
  return match && port <= 65_535 ? { hostname: match[1]?.toLowerCase() || 'localhost', port } : undefined;
}
