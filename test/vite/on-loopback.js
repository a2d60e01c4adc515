import { Server } from 'node:net';
import { vi } from 'vitest';

// Before it listens where it is told to, Vite tries its port on every address. Here those tries stay on loopback.
const { listen } = Server.prototype;
vi.spyOn(Server.prototype, 'listen').mockImplementation(function (port, _host, ...rest) {
  return listen.call(this, port, '127.0.0.1', ...rest);
});
