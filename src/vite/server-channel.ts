// Vite has no hook for what a server sends to its pages, and before Vite 8 none for one server's closing. Both pass
// through the server's websocket channel, also in middleware mode, so they are observed there.
import type { HotPayload, ViteDevServer } from 'vite';

interface Channel {
  send(...args: unknown[]): void;
}

function channelsOf(server: ViteDevServer): Channel[] {
  // In Vite 6, `hot` is a second object with its own copy of `send`, and Astro sends its errors there. Later it is a
  // getter for `ws`, which may warn when it is read.
  const hot: Channel | undefined = Object.getOwnPropertyDescriptor(server, 'hot')?.value;
  return [...new Set<Channel>([server.ws, hot ?? server.ws])];
}

/** Calls `listener` after each message that is sent to all pages. The message itself goes out untouched. */
export function afterBroadcast(server: ViteDevServer, listener: (payload: HotPayload) => void): void {
  for (const channel of channelsOf(server)) {
    const send = channel.send.bind(channel);
    channel.send = (...args: unknown[]): void => {
      send(...args);
      // A string is the name of a custom event.
      if (typeof args[0] === 'object') listener(args[0] as HotPayload);
    };
  }
}

/** Drops what this server sends to all pages, until `action` has settled. */
export async function withoutBroadcasts(server: ViteDevServer, action: () => Promise<void>): Promise<void> {
  const muted = channelsOf(server).map((channel) => ({ channel, send: channel.send }));
  for (const { channel } of muted) channel.send = (): void => {};
  try {
    await action();
  } finally {
    for (const { channel, send } of muted) channel.send = send;
  }
}

/** Makes `cleanUp` a part of closing this server, which a restart does too. */
export function onClose({ ws }: ViteDevServer, cleanUp: () => Promise<void> | void): void {
  const close = ws.close.bind(ws);
  ws.close = async (): Promise<void> => {
    await Promise.all([cleanUp(), close()]);
  };
}
