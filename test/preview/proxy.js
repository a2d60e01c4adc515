// A reverse proxy on loopback, with a certificate that is made here.
import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

/** One DER value. https://www.rfc-editor.org/rfc/rfc5280#section-4.1 has those of a certificate. */
function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = body;
  const long = length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...(length < 128 ? [length] : long)]), body]);
}

function selfSigned() {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const sequence = (...parts) => der(0x30, ...parts);
  const ecdsaWithSha256 = sequence(der(6, Buffer.from('2a8648ce3d040302', 'hex')));
  const name = sequence(der(0x31, sequence(der(6, [0x55, 4, 3]), der(0x0c, 'proxy'))));
  const validity = sequence(der(0x17, '200101000000Z'), der(0x17, '491231000000Z'));
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const body = sequence(der(0xa0, der(2, [2])), der(2, [1]), ecdsaWithSha256, name, validity, name, key);
  const certificate = sequence(body, ecdsaWithSha256, der(3, [0], sign('sha256', body, privateKey)));
  const lines = certificate.toString('base64').match(/.{1,64}/g);
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: ['-----BEGIN CERTIFICATE-----', ...lines, '-----END CERTIFICATE-----'].join('\n'),
  };
}

/** Serves `prefix` over HTTPS from the port that `leadTo` is given. `missed` has the paths asked for outside it. */
export async function startProxy({ prefix, strips, keepsHost }) {
  let port;
  const missed = [];
  const forward = ({ url, headers }) => {
    const rest = url.slice(prefix.length);
    if (!url.startsWith(prefix) || !/^($|[/?])/.test(rest)) return void missed.push(url);
    const host = keepsHost ? headers.host : `localhost:${port}`;
    return { path: strips ? rest.replace(/^\/?/, '/') : url, headers: { ...headers, host } };
  };
  const server = createServer(selfSigned(), (incoming, response) => {
    const options = forward(incoming);
    if (!options) return response.writeHead(404).end();
    request({ host: '127.0.0.1', port, agent: false, ...options }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    )
      .on('error', () => response.destroy())
      .end();
  });
  server.on('upgrade', (incoming, socket) => {
    const options = forward(incoming);
    if (!options) return socket.destroy();
    const upstream = connect(port, '127.0.0.1').on('error', () => socket.destroy());
    const lines = Object.entries(options.headers).map(([name, value]) => `${name}: ${value}`);
    upstream.write([`GET ${options.path} HTTP/1.1`, ...lines, '', ''].join('\r\n'));
    socket.on('error', () => upstream.destroy());
    socket.pipe(upstream).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return {
    // Browsers take every name under `localhost` for loopback.
    origin: `https://team.localhost:${server.address().port}`,
    missed,
    leadTo(target) {
      port = target;
    },
  };
}
