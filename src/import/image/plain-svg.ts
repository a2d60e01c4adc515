// Rewrites an SVG as one that resvg draws as a browser would: with no CSS, and with each color in hex. It is drawn in
// light mode and without animation. Nothing outside the file is loaded. A linked image, an emoji, HTML, a
// `clip-path` with a CSS shape, and geometry that needs a layout are left out, each with a warning.
import { unescape as unescapeUrl } from 'node:querystring';
import { type Element, isTag, isText } from 'domhandler';
import type { Color } from '../../color/color.js';
import { parseHex } from '../../color/parse/hex.js';
import { cascade, select } from '../../css/cascade/svg-cascade.js';
import { openRaster } from './raster.js';
import { rewriteGeometry } from './svg-geometry.js';
import { parseSvg } from './svg-tree.js';
import { COLOR_PROPERTY, resolveValues, type Scope } from './svg-values.js';

const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The font has only Latin letters, and text in any others would vanish. For its color, any letter will do. */
const inLatin = (text: string): string => text.replace(/\p{Extended_Pictographic}/gu, '').replace(/[^\s!-~]/gu, 'n');

const leftOut = (what: string): string => `has ${what}, which is left out. If the colors are wrong, use a PNG.`;

/** The address of an `image` as resvg should get it. Adds a warning if it will be missing or in other colors. */
function plainPicture(href: string, warnings: Set<string>): string {
  const [, type, content = ''] = /^data:([^,]*),(.*)/s.exec(href) ?? [];
  const bytes = Buffer.from(unescapeUrl(content), type?.endsWith('base64') ? 'base64' : 'utf8');
  if (type?.includes('svg')) return `data:image/svg+xml,${encodeURIComponent(toPlainSvg(String(bytes), warnings).svg)}`;
  const profile = openRaster(bytes)?.profile;
  if (!profile) warnings.add(leftOut(type ? 'a picture that is no PNG or JPEG' : 'a link to another image'));
  else if (profile.toSrgb || profile.warnings.length > 0) {
    warnings.add('holds a picture that is not in sRGB, so its colors may be off. Check ui.brand.');
  }
  return profile ? `data:;base64,${bytes.toString('base64')}` : '';
}

/** Gives the new text, every color that is written in it, and what it could not keep. */
export function toPlainSvg(text: string, warnings = new Set<string>()) {
  const root = parseSvg(text);
  const declarationsOf = cascade(root);
  const byId = new Map(select('[id]', root).map((element) => [`#${element.attribs.id}`, element]));
  const written = new Map<string, Color>();
  const copies: string[] = [];
  let copyCount = 0;

  /** What a `use` shows inherits its variables from there, so it gets a copy of its own. Gives the copy's address. */
  function copyFor(href: string, scope: Scope, copying: readonly Element[]): string {
    const used = byId.get(href);
    if (!used || scope.size === 0) return href;
    if (copying.includes(used)) return '';
    const id = `copy-for-use-${copyCount++}`;
    copies.push(write(used, scope, [...copying, used], id));
    return `#${id}`;
  }

  /** `copying` lists the elements around this one that are being copied. A copy does not repeat their ids. */
  function write(element: Element, inherited: Scope, copying: readonly Element[], copyId = ''): string {
    const { name, children } = element;
    // Editors keep their own data in elements and attributes with a prefix.
    if (name.includes(':') || name === 'style') return '';
    const { values, scope } = resolveValues(declarationsOf(element), inherited);
    for (const [key, value] of values) {
      const opaque = value.slice(0, 7);
      if (COLOR_PROPERTY.test(key) && opaque.startsWith('#')) written.set(opaque, parseHex(opaque) as Color);
    }
    if (copying.length > 0) values.set('id', copyId);
    if (name === 'use') values.set('href', copyFor(values.get('href') ?? '', scope, copying));
    if (name === 'image') values.set('href', plainPicture(values.get('href') ?? '', warnings));
    if (name === 'div') warnings.add(leftOut('HTML inside'));
    if (/^(?!url)\w+\(/.test(values.get('clip-path') ?? '')) warnings.add(leftOut('a clip-path with a CSS shape'));
    // resvg reads this one property only from `style`.
    values.set('style', `mix-blend-mode:${values.get('mix-blend-mode') ?? 'normal'}`);
    values.set('xmlns', 'http://www.w3.org/2000/svg');
    // The view box gives the shape of the drawing. A size adds nothing to it, and may be 0.
    if (element === root && values.has('viewBox')) for (const key of ['width', 'height']) values.delete(key);
    for (const key of rewriteGeometry(values, element.attribs))
      warnings.add(leftOut(`a value of '${key}' that only a browser can draw`));

    const attributes = [...values].map(([key, value]) =>
      /^[a-z][\w-]*$/i.test(key) ? ` ${key}="${escapeXml(value)}"` : '',
    );
    const content = children.map((child) => {
      if (!isText(child)) return isTag(child) ? write(child, scope, copying) : '';
      if (/^t(?:ext|span)/.test(name) && EMOJI.test(child.data)) warnings.add(leftOut('an emoji'));
      return escapeXml(inLatin(child.data));
    });
    if (element === root && copying.length === 0) content.push(`<defs>${copies.join('')}</defs>`);
    return `<${name}${attributes.join('')}>${content.join('')}</${name}>`;
  }
  return { svg: write(root, new Map(), []), written: [...written.values()], warnings: [...warnings] };
}
