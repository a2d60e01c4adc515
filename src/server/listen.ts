import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';

async function bind(server: Server, port: number, host: string): Promise<Server> {
  await once(server.listen(port, host), 'listening');
  return server;
}

function isBusy(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
}

/** A browser may try either loopback address for `localhost`, so the port must be ours on both. */
async function bindLoopback(create: () => Server, port: number): Promise<Server> {
  const server = await bind(create(), port, '127.0.0.1');
  try {
    await bind(create(), (server.address() as AddressInfo).port, '::1');
  } catch (error) {
    // Any other failure means that the machine has no IPv6.
    if (!isBusy(error)) return server;
    server.close();
    throw error;
  }
  return server;
}

/** Listens on `host` or else on loopback, at the first free port of `tries` from `port` on. */
export async function listen(
  create: () => Server,
  host: string | undefined,
  port: number,
  tries: number,
): Promise<AddressInfo> {
  try {
    const server = await (host === undefined ? bindLoopback(create, port) : bind(create(), port, host));
    return server.address() as AddressInfo;
  } catch (error) {
    if (!isBusy(error) || tries <= 1 || port === 65_535) throw error;
    // Port 0 asks for any free port, and stays 0.
    return listen(create, host, port && port + 1, tries - 1);
  }
}
