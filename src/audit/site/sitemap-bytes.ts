// Reads a sitemap's bytes from a file or a server, piece by piece, so that a huge one can be cut off.
import { createReadStream } from 'node:fs';
import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { describeSystemError } from '../../problems/system-error.js';
import { PageError } from '../errors.js';
import { isLoopback, withoutQuery } from './address.js';

const READ_SECONDS = 60;
const MOST_REDIRECTS = 10;
const GZIP_START = 0x1f;

const FAILURES: Record<string, string> = {
  ECONNREFUSED: 'Nothing answers there. Start the server first.',
  ENOTFOUND: 'There is no host of that name.',
  Z_BUF_ERROR: 'Its gzip data ends too soon.',
  Z_DATA_ERROR: 'Its gzip data is damaged.',
};

/** Follows redirects only within the origin of `url`. */
async function download(url: URL, signal: AbortSignal, redirects = 0): Promise<Readable> {
  const get = url.protocol === 'https:' ? getHttps : getHttp;
  // A dev server's certificate is often its own.
  const options = { signal, agent: false, rejectUnauthorized: !isLoopback(url.hostname) };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    get(url, options, resolve).on('error', reject);
  });
  const { statusCode = 0, headers } = response;
  if (statusCode < 300) return response;
  response.destroy();
  if (statusCode >= 400 || !headers.location) throw new PageError(`The server answers with ${statusCode}.`);
  const next = new URL(headers.location, url);
  if (next.origin !== url.origin)
    throw new PageError(`It redirects to another origin, ${withoutQuery(next.href)}, which was not opened.`);
  if (redirects === MOST_REDIRECTS) throw new PageError('It redirects in a circle.');
  return download(next, signal, redirects + 1);
}

/** The first byte tells gzip from XML, whatever the name and the headers say. */
async function* unpacked(source: Readable): AsyncGenerator<Buffer> {
  const rest: AsyncIterableIterator<Buffer> = source[Symbol.asyncIterator]();
  const first = await rest.next();
  if (first.done) return;
  const whole = (async function* (): AsyncGenerator<Buffer> {
    yield first.value;
    yield* rest;
  })();
  // An error in the pipeline also ends the stream that is read here.
  yield* first.value[0] === GZIP_START ? pipeline(Readable.from(whole), createGunzip(), () => {}) : whole;
}

/** The XML at `url`. Any failure is a `PageError`. */
export async function* sitemapBytes(url: URL): AsyncGenerator<Buffer> {
  const signal = AbortSignal.timeout(READ_SECONDS * 1000);
  let source: Readable | undefined;
  try {
    source = url.protocol === 'file:' ? createReadStream(url) : await download(url, signal);
    yield* unpacked(source);
  } catch (error) {
    if (error instanceof PageError) throw error;
    if (signal.aborted) throw new PageError(`It has not loaded after ${READ_SECONDS} seconds.`);
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new PageError(FAILURES[code] ?? `It cannot be read: ${describeSystemError(error)}.`);
  } finally {
    source?.destroy();
  }
}
