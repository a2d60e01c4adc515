// The addresses in one sitemap or sitemap index. https://www.sitemaps.org/protocol.html
import sax from 'sax';
import { quote } from '../../problems/wording.js';
import { PageError } from '../errors.js';
import { sitemapBytes } from './sitemap-bytes.js';

interface SitemapXml {
  /** Whether its addresses are those of other sitemaps. */
  readonly isIndex: boolean;
  readonly addresses: readonly string[];
  /** How many were read, unpacked. If that is more than was allowed, the rest is unread. */
  readonly bytes: number;
}

export async function readSitemapXml(url: URL, mostBytes: number): Promise<SitemapXml> {
  const parser = sax.parser(true);
  const [open, addresses]: [string[], string[]] = [[], []];
  let root: string | undefined;
  let text = '';
  // An image's or a video's `loc` lies one level deeper.
  const isInAddress = (): boolean => open.length === 3 && open[2] === 'loc';
  parser.onopentag = ({ name }) => {
    open.push(name.slice(name.indexOf(':') + 1));
    root ??= open[0];
    if (root !== 'urlset' && root !== 'sitemapindex')
      throw new PageError(`It is no sitemap: its first element is ${quote(name)}, and not 'urlset'.`);
    text = '';
  };
  parser.ontext = (more) => {
    if (isInAddress()) text += more;
  };
  parser.oncdata = parser.ontext;
  parser.onclosetag = () => {
    if (isInAddress()) addresses.push(text.trim());
    open.pop();
  };
  parser.onerror = ({ message }) => {
    throw new PageError(`It has broken XML on line ${parser.line + 1}: ${message.replace(/\.?\n.*/s, '')}.`);
  };

  const decoder = new TextDecoder();
  let bytes = 0;
  for await (const piece of sitemapBytes(url)) {
    parser.write(decoder.decode(piece, { stream: true }));
    bytes += piece.length;
    if (bytes > mostBytes) break;
  }
  if (bytes <= mostBytes) {
    parser.close();
    if (!root) throw new PageError('It is empty.');
  }
  return { isIndex: root === 'sitemapindex', addresses, bytes };
}
