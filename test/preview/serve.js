import { once } from 'node:events';
import { request } from 'node:http';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { CONFIG, project, source } from '../support/project.js';

export const TEXT = source({ a: 'teal' });
export const SAVE = JSON.stringify({ type: 'save', edits: [{ entry: 'a', knob: 'base', value: 'red', was: 'teal' }] });

/** Runs `plab` on a config, and gives ways to talk to its server. */
export async function serve(text = TEXT, args = undefined, nodeArgs = undefined) {
  const app = project({ [CONFIG]: text });
  const server = await app.preview(args, nodeArgs);
  const port = Number(new URL(server.url).port);
  const status = (path = '/', headers = {}, method = 'GET') =>
    new Promise((resolve, reject) => {
      request({ host: '127.0.0.1', port, path, headers, method, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      )
        .on('error', reject)
        .end();
    });
  const socket = (options = { origin: `http://localhost:${port}` }) => {
    const client = new WebSocket(`ws://127.0.0.1:${port}/`, options);
    client.messages = [];
    client.on('message', (data) => client.messages.push(JSON.parse(data))).on('error', () => {});
    onTestFinished(() => client.terminate());
    return client;
  };
  /** Sends a message and gives the code that the server closes with. */
  const closeCode = async (message, options) => {
    const client = socket(options);
    await once(client, 'open');
    client.send(message);
    return (await once(client, 'close'))[0];
  };
  return { app, server, port, status, socket, closeCode };
}
