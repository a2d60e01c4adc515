// Finds the `style` attributes in a page's HTML, since the browser does not say where they are written.
import { Parser } from 'htmlparser2';
import { append } from '../../css/collections.js';
import { Lines } from '../../files/lines.js';
import type { StyleAttribute } from './style-sightings.js';

export class StyleAttributes {
  /** For each tag and value, the offset of each such value. */
  private readonly offsets = new Map<string, number[]>();
  private readonly lines: Lines;

  constructor(html: string) {
    this.lines = new Lines(html);
    let start: number | undefined;
    let templates = 0;
    const parser: Parser = new Parser({
      onattribute: (name, _, quote) => {
        if (name === 'style') start ??= html.indexOf(quote ?? '=', parser.startIndex) + 1;
      },
      onopentag: (name, { style }) => {
        if (start !== undefined && templates === 0) append(this.offsets, `${name} ${style}`, start);
        start = undefined;
        if (name === 'template' || name === 'noscript') templates++;
      },
      onclosetag: (name) => {
        if (name === 'template' || name === 'noscript') templates--;
      },
    });
    parser.end(html);
  }

  /** If a script has added or removed one of several that are alike, there is no telling which is which. */
  lineOf({ tagName, value, index, count }: StyleAttribute): number | undefined {
    const offsets = this.offsets.get(`${tagName.toLowerCase()} ${value}`);
    return offsets?.length === count ? this.lines.placeOf(offsets[index] as number).line : undefined;
  }
}
