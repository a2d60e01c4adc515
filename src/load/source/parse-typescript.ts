// Loaded at the first call (see `scripts/build.mjs`).
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Program } from 'acorn';
import { parseJavaScript } from './parse-javascript.js';

export function parseTypeScript(text: string): Program {
  return parseJavaScript(text, Parser.extend(tsPlugin()));
}
