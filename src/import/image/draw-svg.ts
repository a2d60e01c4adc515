// Draws an SVG roughly: its shapes in their order, with no clipping, masks, filters or blending.
import svgpath from 'svgpath';
import { settle } from '../../color/gamut.js';
import { parseCssColor } from '../../color/parse/css-color.js';
import { Canvas, flatten } from './canvas.js';
import { ImageError, type Pixels } from './pixels.js';
import { parseSvg, type SvgElement, type SvgTree } from './svg-tree.js';

/** The drawing has about this many pixels. */
const AREA = 400_000;

const GROUPS = new Set(['svg', 'g', 'a', 'switch', 'text']);
const INHERITED = /^(?:fill|stroke|color|font-size|visibility|--)/;

type Style = ReadonlyMap<string, string>;
type Size = readonly [width: number, height: number];

function numbersIn(text = ''): number[] {
  return text.match(/[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi)?.map(Number) ?? [];
}

function lengthOf(text: string | undefined, whole: number, otherwise = 0): number {
  const [value = otherwise] = numbersIn(text);
  return text?.includes('%') ? (value * whole) / 100 : value;
}

/** An element's shape as path data. Letters stand in as a bar with about their ink. */
function outlineOf({ name, values, text }: SvgElement, style: Style, [width, height]: Size): string | undefined {
  const [x, w, cx, rx, r, x1, x2] = ['x', 'width', 'cx', 'rx', 'r', 'x1', 'x2'].map((key) =>
    lengthOf(values.get(key), width),
  );
  const [y, h, cy, ry, y1, y2] = ['y', 'height', 'cy', 'ry', 'y1', 'y2'].map((key) =>
    lengthOf(values.get(key), height),
  );
  const ellipse = (a = 0, b = 0): string =>
    `M${cx} ${cy}m${-a} 0a${a} ${b} 0 1 0 ${2 * a} 0a${a} ${b} 0 1 0 ${-2 * a} 0`;
  const size = lengthOf(style.get('font-size'), 16, 16);
  const letters = text.trim().length * size * 0.55;
  const outlines: Record<string, () => string | undefined> = {
    path: () => values.get('d'),
    rect: () => `M${x} ${y}h${w}v${h}H${x}z`,
    circle: () => ellipse(r, r),
    ellipse: () => ellipse(rx, ry),
    line: () => `M${x1} ${y1}L${x2} ${y2}`,
    polyline: () => `M${values.get('points')}`,
    polygon: () => `M${values.get('points')}z`,
    text: () => `M${x} ${y}h${letters}v${-size / 5}H${x}z`,
    tspan: () => `M${x} ${y || size}h${letters}v${-size / 5}H${x}z`,
  };
  return Object.hasOwn(outlines, name) ? outlines[name]?.() : undefined;
}

/** The box that an `svg` or a `symbol` shows. */
function viewOf({ values }: SvgElement): [x: number, y: number, width: number, height: number] | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(values.get('viewBox'));
  return width > 0 && height > 0 ? [x, y, width, height] : undefined;
}

class Painter {
  constructor(
    private readonly tree: SvgTree,
    private readonly canvas: Canvas,
    private readonly size: Size,
  ) {}

  private linked({ values }: SvgElement): SvgElement | undefined {
    return this.tree.byId.get((values.get('href') ?? values.get('xlink:href') ?? '').slice(1));
  }

  /** The colors of a paint: one, or those of a gradient's stops, or none. */
  private colorsOf(paint: string, style: Style): number[] {
    const text = paint
      .slice(0, 2000)
      .replace(/var\((--[\w-]+)(?:,(.*))?\)/, (_, name, other = '') => style.get(name) ?? other)
      .trim();
    const id = /^url\(\s*["']?#([^"')\s]+)/.exec(text)?.[1];
    if (id === undefined) {
      const color = parseCssColor(/^currentcolor$/i.test(text) ? (style.get('color') ?? 'black') : text);
      if (!color || color.alpha < 0.1) return [];
      const { r, g, b } = settle(color, 'srgb');
      return [[r, g, b].reduce((sum, channel) => sum * 256 + Math.round(channel * 255), 0)];
    }
    let gradient = this.tree.byId.get(id);
    for (let hops = 0; hops < 10 && gradient?.children.length === 0; hops++) gradient = this.linked(gradient);
    return (gradient?.children.slice(0, 100) ?? []).flatMap(({ name, values }) => {
      const color = values.get('stop-color') ?? 'black';
      const shows = name === 'stop' && lengthOf(values.get('stop-opacity'), 1, 1) > 0.1 && !/url\(|var\(/.test(color);
      return shows ? this.colorsOf(color, style) : [];
    });
  }

  private paint(outline: string, style: Style, transform: string): void {
    const place = (data: string): ReturnType<typeof flatten> => flatten(svgpath(data).transform(transform));
    const colorsFor = (key: string, usual: string): number[] =>
      lengthOf(style.get(`${key}-opacity`), 1, 1) < 0.1 ? [] : this.colorsOf(style.get(key) ?? usual, style);
    const [fill, stroke] = [colorsFor('fill', 'black'), colorsFor('stroke', 'none')];
    this.canvas.spend(100 * (outline.length + transform.length));
    const lines = place(outline);
    if (fill.length > 0) this.canvas.fill(lines, fill, style.get('fill-rule') === 'evenodd');
    if (stroke.length === 0) return;
    const [[x, y] = [0, 0], [endX, endY] = [0, 0]] =
      place(`M0 0L${lengthOf(style.get('stroke-width'), this.size[0], 1)} 0`)[0] ?? [];
    this.canvas.stroke(lines, stroke, Math.hypot(endX - x, endY - y));
  }

  /** The transform that fits an inner `svg` or a `symbol` into the box that `outer` gives it. */
  private fitting(inner: SvgElement, { values }: SvgElement): string {
    const view = viewOf(inner);
    if (!view) return '';
    const [width, height] = ['width', 'height'].map((key, axis) =>
      lengthOf(values.get(key) ?? '100%', this.size[axis] as number),
    );
    return `scale(${Math.min((width as number) / view[2], (height as number) / view[3])}) translate(${-view[0]} ${-view[1]})`;
  }

  draw(element: SvgElement, inherited: Style, outer: string, depth = 0, user?: SvgElement): void {
    const { name, values, children } = element;
    if (depth > 250) throw new ImageError('has a shape that uses itself.');
    this.canvas.spend(2000 + 100 * inherited.size);
    if (values.get('display') === 'none' || lengthOf(values.get('opacity'), 1, 1) < 0.1) return;
    const style = new Map([
      ...inherited,
      ...[...values].filter(([key, value]) => INHERITED.test(key) && value !== 'inherit'),
    ]);
    const isInner = (name === 'svg' && depth > 0) || (name === 'symbol' && user !== undefined);
    const offset = `translate(${lengthOf(values.get('x'), this.size[0])} ${lengthOf(values.get('y'), this.size[1])})`;
    const own = [
      values.get('transform'),
      (isInner || name === 'use') && offset,
      isInner && this.fitting(element, user ?? element),
    ];
    const transform = [outer, ...own.filter(Boolean)].join(' ');

    const outline = style.get('visibility') === 'hidden' ? undefined : outlineOf(element, style, this.size);
    if (outline) this.paint(outline, style, transform);
    const used = name === 'use' && this.linked(element);
    if (used) this.draw(used, style, transform, depth + 1, element);
    if (GROUPS.has(name) || isInner) for (const child of children) this.draw(child, style, transform, depth + 1);
  }
}

/** The largest picture that is written into the document itself. */
function embeddedIn({ name, values, children }: SvgElement): string {
  const own =
    name === 'image' && /^data:[^,]*base64,(.*)/s.exec(values.get('href') ?? values.get('xlink:href') ?? '')?.[1];
  return children.map(embeddedIn).reduce((a, b) => (b.length > a.length ? b : a), own || '');
}

/** `embedded` is a picture inside a document whose own shapes have no color. */
export function drawSvg(text: string): { pixels: Pixels; embedded?: Buffer } {
  const tree = parseSvg(text);
  const { values } = tree.root;
  const [x, y, width, height] = viewOf(tree.root) ?? [
    0,
    0,
    lengthOf(values.get('width'), 300) || 300,
    lengthOf(values.get('height'), 150) || 150,
  ];
  const scale = Math.min(Math.sqrt(AREA / (width * height)), 4000 / Math.max(width, height));
  if (!(scale > 0 && scale < Number.POSITIVE_INFINITY && width > 0))
    throw new ImageError('has no size that can be drawn.');
  const canvas = new Canvas(Math.max(1, Math.floor(width * scale)), Math.max(1, Math.floor(height * scale)));
  new Painter(tree, canvas, [width, height]).draw(tree.root, new Map(), `scale(${scale}) translate(${-x} ${-y})`);
  const pixels = canvas.toPixels();
  const isGray = pixels.data.every((value, at) => at % 4 > 1 || Math.abs(value - (pixels.data[at + 1] as number)) < 12);
  const picture = isGray ? embeddedIn(tree.root) : '';
  return { pixels, embedded: picture ? Buffer.from(picture, 'base64') : undefined };
}
