// Loaded ahead of plab. Each server listens on loopback, and reports the address that it asked for.
const { Server } = require('node:net');

const { listen, address } = Server.prototype;

Server.prototype.listen = function (port, host) {
  this.address = () => ({ ...address.call(this), address: host });
  return listen.call(this, port, '127.0.0.1');
};
