// Vite has no hook for what a server sends to its pages, and before Vite 8 none for one server's closing. Both pass
// through the server's websocket channel, also in middleware mode, so they are observed there.
import type { HotPayload, ViteDevServer } from 'vite';

interface Channel {
  send(...args: unknown[]): void;
}

/** Calls `listener` after each message that is sent to all pages. The message itself goes out untouched. */
export function afterBroadcast(server: ViteDevServer, listener: (payload: HotPayload) => void): void {
  // In Vite 6, `hot` is a second object with its own copy of `send`, and Astro sends its errors there. Later it is a
  // getter for `ws`, which may warn when it is read.
  const hot: Channel | undefined = Object.getOwnPropertyDescriptor(server, 'hot')?.value;
  for (const channel of new Set<Channel>([server.ws, hot ?? server.ws])) {
    const send = channel.send.bind(channel);
    channel.send = (...args: unknown[]): void => {
      send(...args);
      // A string is the name of a custom event.
      if (typeof args[0] === 'object') listener(args[0] as HotPayload);
    };
  }
}

/** Makes `cleanUp` a part of closing this server, which a restart does too. */
export function onClose({ ws }: ViteDevServer, cleanUp: () => Promise<void>): void {
  const close = ws.close.bind(ws);
  ws.close = async (): Promise<void> => {
    await Promise.all([cleanUp(), close()]);
  };
}
