import { readFileSync } from 'node:fs';
import { realPath } from '../../files/paths.js';
import { type Problem, warningAt } from '../../problems/problem.js';
import { filesAt } from './addresses.js';
import type { Origin } from './origins.js';
import { Tally } from './tally.js';

/** A file that a run has read, and what it is to hold. */
export interface Rewrite {
  /** Missing for an output that is not there yet. */
  readonly before?: Buffer;
  readonly after: Buffer;
}

/** What one page or stylesheet does toward loading the theme. */
export interface Loads {
  /** The addresses of its links and its `@import` rules. */
  readonly addresses: string[];
  /** Whether the theme's own rules are in it, as after the Sass mixin or a bundler. */
  holdsTheme: boolean;
}

/** What a run over a site's files has found so far. Nothing is written until all of them are done. */
export class Site {
  readonly tally = new Tally();
  readonly problems: Problem[] = [];
  /** By real path. It has each stylesheet, page and output, changed or not, and the source maps that change. */
  readonly rewrites = new Map<string, Rewrite>();
  /** The real path of each stylesheet's source map, by that of the stylesheet. */
  readonly maps = new Map<string, string>();
  /** For each page and stylesheet of the site's own, by its real path. */
  readonly loads = new Map<string, Loads>();
  /** Each image of the site's own that a page shows, by its path, with the first place that does. */
  readonly images = new Map<string, Origin>();

  bytesOf(real: string): Buffer {
    return this.rewrites.get(real)?.after ?? readFileSync(real);
  }

  /** The real path of the file of this run that an address in `from` leads to. */
  fileAt(address: string, from: string): string | undefined {
    return filesAt(address, from)
      .map(realPath)
      .find((file) => this.rewrites.has(file));
  }

  warn(file: string, message: string, line?: number): void {
    this.problems.push(warningAt(file, line, message));
  }
}

export function isChanged({ before, after }: Rewrite): boolean {
  return !before?.equals(after);
}
