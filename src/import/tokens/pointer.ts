// `$ref`: a file, and a JSON Pointer into it. https://www.rfc-editor.org/rfc/rfc6901
import { dirname, resolve } from 'node:path';
import { quote } from '../../problems/wording.js';
import { member, type TokenDocument, Unreadable } from './token.js';

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A name such as `50%` is often written as it is.
    return text;
  }
}

/** The whole path of the file that a `$ref` in `from` leads to, and the keys in that file. */
export function parseRef(ref: string, from: TokenDocument): { file: string; keys: string[] } {
  const hash = ref.includes('#') ? ref.indexOf('#') : ref.length;
  const file = decode(ref.slice(0, hash));
  // Two slashes at the start name another machine on Windows.
  if (/^\s*(?:[a-z][a-z\d+.-]+:|[/\\]{2}|[/\\]\?\?)/i.test(file)) {
    throw new Unreadable(`refers to ${quote(ref)}, and only files on this disk are read.`);
  }
  const pointer = ref.slice(hash + 1).replace(/^\//, '');
  const keys = pointer === '' ? [] : pointer.split('/');
  const path = file === '' ? from.file : resolve(dirname(from.file), file.replaceAll('\\', '/'));
  return { file: path, keys: keys.map((key) => decode(key).replaceAll('~1', '/').replaceAll('~0', '~')) };
}

export function valueAt(json: unknown, keys: readonly string[]): unknown {
  return keys.reduce(member, json);
}
