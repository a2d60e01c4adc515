/** Reads `localhost:3330`, `https://team.test/palette/` and the like. `prefix` is the path, less its last slash. */
export function parsePreviewUrl(text: string): { hostname: string; port?: number; prefix: string } | undefined {
  const [, hostname, digits, prefix = ''] =
    /^(?:https?:\/\/)?([\w.-]*|\[[\da-f:]+\])(?::(\d{1,5}))?((?:\/\.*[\w~@%+-][\w.~@%+-]*)*)\/?$/i.exec(text.trim()) ??
    [];
  const port = digits ? Number(digits) : undefined;
  if (hostname === undefined || Number(port) > 65_535) return undefined;
  return { hostname: hostname.toLowerCase() || 'localhost', port, prefix };
}
