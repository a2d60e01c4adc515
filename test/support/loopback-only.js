// Runs before each test file. Before Vite listens where it is told to, it tries its port on every address. Here those
// tries stay on loopback.
import { Server } from 'node:net';
import { afterAll } from 'vitest';

const { listen } = Server.prototype;

Server.prototype.listen = function (...args) {
  const [port, host] = args;
  const isPortAndHost = typeof port === 'number' && typeof host !== 'function';
  if (isPortAndHost && host !== '::1') args[1] = '127.0.0.1';
  return listen.apply(this, args);
};

afterAll(() => {
  Server.prototype.listen = listen;
});
