import { selectOne } from 'css-select';
import { type AnyNode, DomHandler, type Element } from 'domhandler';
import sax from 'sax';
import { printable } from '../../problems/wording.js';
import { ImageError } from './pixels.js';

/** How many characters the entities of a file may add up to. */
const MOST_EXPANDED = 10e6;

/** Fills in the entities that a file declares, as Illustrator does for its styles. One that names a file is empty. */
function expandEntities(text: string): string {
  const declarations = /<!ENTITY\s+(\S+)\s+(?:"([^"]*)"|'([^']*)'|[^<>]*)\s*>/g;
  const entities = new Map(Array.from(text.matchAll(declarations), ([, name, a, b]) => [name, a ?? b ?? '']));
  let expanded = 0;
  const expand = (part: string): string =>
    part.replace(/&([\w.:-]+);/g, (reference, name) => {
      const value = entities.get(name);
      if (value === undefined) return reference;
      expanded += value.length + 1;
      if (expanded > MOST_EXPANDED) throw new ImageError('has entities that expand without end.');
      return expand(value);
    });
  return expand(text.replace(declarations, (declaration) => declaration.replace(/[^\n]/g, '')));
}

/** The outermost `svg` element. Namespaces need no declaration, since a logo that is copied from a page has none. */
export function parseSvg(text: string): Element {
  const tree = new DomHandler(null, { xmlMode: true });
  const parser = sax.parser(true);
  parser.onopentag = ({ name, attributes }) => {
    const named = Object.entries(attributes).map(([key, value]) => [key.replace(/^\w+:href$/, 'href'), value]);
    tree.onopentag(name.replace(/^(?:svg|ns\d+):/, ''), Object.fromEntries(named));
  };
  parser.onclosetag = () => tree.onclosetag();
  parser.ontext = (data) => tree.ontext(data);
  parser.oncdata = parser.ontext;
  parser.onerror = ({ message }) => {
    const reason = printable(message.replace(/\.?\n.*/s, '').slice(0, 100));
    throw new ImageError(`has broken XML on line ${parser.line + 1}: ${reason}.`);
  };
  parser.write(expandEntities(text)).close();
  const root = selectOne<AnyNode, Element>('svg', tree.root, { xmlMode: true });
  if (!root) throw new ImageError('has no svg element.');
  return root;
}
