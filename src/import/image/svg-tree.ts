import { Parser } from 'htmlparser2';
import { parse as parseCss } from 'postcss';
import { ImageError } from './pixels.js';

export interface SvgElement {
  readonly name: string;
  /** Its attributes, under what the document's CSS and its own `style` declare. */
  readonly values: Map<string, string>;
  readonly children: SvgElement[];
  text: string;
}

export interface SvgTree {
  readonly root: SvgElement;
  readonly byId: ReadonlyMap<string, SvgElement>;
}

const MOST_DEPTH = 200;
const MOST_ELEMENTS = 100_000;

type Declarations = [property: string, value: string][];

/** The declarations of a stylesheet by the last name in each selector: `.st0`, `#mark` or `path`. */
function rulesOf(css: string): Map<string, Declarations> {
  const rules = new Map<string, Declarations>();
  try {
    parseCss(css, { map: false }).each((rule) => {
      // What stands under `@media` is for another scheme or size than the usual one.
      if (rule.type !== 'rule') return;
      const own = rule.nodes.flatMap((node): Declarations => (node.type === 'decl' ? [[node.prop, node.value]] : []));
      for (const selector of rule.selectors) {
        const key = selector === ':root' ? 'svg' : (/(?:[.#]?[\w-]+|\*)$/.exec(selector.slice(-200))?.[0] ?? '');
        rules.set(key, [...new Map([...(rules.get(key) ?? []), ...own])]);
      }
    });
  } catch {
    // A browser passes over CSS that it cannot read, too.
  }
  return rules;
}

/** Reads no entity that the document defines, and nothing outside it. */
export function parseSvg(text: string): SvgTree {
  const all: SvgElement[] = [];
  const open: SvgElement[] = [];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const element = {
          name: tag.replace(/^.*:/, ''),
          values: new Map(Object.entries(attributes)),
          children: [],
          text: '',
        };
        open.at(-1)?.children.push(element);
        if (open.push(element) > MOST_DEPTH || all.push(element) > MOST_ELEMENTS) {
          throw new ImageError('has too many shapes for a logo, or nests them too deep. Export it as a PNG.');
        }
      },
      ontext(data) {
        const element = open.at(-1);
        if (element) element.text += data;
      },
      onclosetag: () => void open.pop(),
    },
    { xmlMode: true },
  );
  parser.end(text);
  const root = all.find(({ name }) => name === 'svg');
  if (!root) throw new ImageError('has no svg element.');

  const rules = rulesOf(all.flatMap(({ name, text: css }) => (name === 'style' ? css : [])).join('\n'));
  for (const { name, values } of all) {
    const classes =
      values
        .get('class')
        ?.split(/\s+/)
        .map((item) => `.${item}`) ?? [];
    const declared = ['*', name, ...classes, `#${values.get('id')}`].flatMap((key) => rules.get(key) ?? []);
    const inline = values.has('style') ? rulesOf(`a{${values.get('style')}}`).get('a') : undefined;
    for (const [property, value] of [...declared, ...(inline ?? [])]) values.set(property, value);
  }
  return {
    root,
    byId: new Map(
      all.flatMap((element) => (element.values.has('id') ? [[element.values.get('id') as string, element]] : [])),
    ),
  };
}
