// Finds the hooks behind the colors that were measured on a recolored page.
import valueParser from 'postcss-value-parser';
import { withAlpha } from '../../color/color.js';
import { remember } from '../../css/collections.js';
import { parseHook } from '../../ui/recolor/hooks.js';
import { toChannels } from '../../ui/recolor/variables.js';
import type { Round } from '../measure/round.js';
import { type Rgb, toColor, toRgb } from '../pixels/picture.js';
import type { Session } from '../session.js';
import { colorsIn } from '../source/computed-colors.js';
import { Locator } from '../source/locator.js';
import type { HookQuestion, MarkedPaint, MarkedPaints } from '../source/style-sightings.js';
import { propertyOf } from '../source/trace-failure.js';
import type { Measurement } from '../tally.js';
import { type Layer, linePair, type SitePaint, type SitePair, stacksShowing } from './site-pair.js';

/** The color that marks the first hook. The next ones count up from it. */
const FIRST_MARK: Rgb = 0x130507;

/** The hooks that one page mentions. */
class PageHooks {
  private readonly byMark = new Map<Rgb, string>();
  private readonly names = new Set<string>();
  private readonly seen = new Set<string>();

  learn(css: string): void {
    valueParser(css).walk((node) => {
      // The theme sets a hook, and only a recolored stylesheet reads one.
      const value = node.type === 'function' && node.value.endsWith('var') ? node.nodes[0]?.value : undefined;
      if (!value || this.names.has(value) || !parseHook(value)) return;
      this.byMark.set(FIRST_MARK + this.names.size, value);
      this.names.add(value);
    });
  }

  /** Reads the stylesheets that are new, and with them the `style` attributes. */
  async update(session: Session, cwd?: string): Promise<void> {
    const { texts } = await Locator.of(session, cwd);
    const fresh = [...session.styleSheets].filter(([id, { isConstructed }]) => !this.seen.has(id) && !isConstructed);
    for (const [id] of fresh) {
      this.seen.add(id);
      this.learn(await texts.textOf(id));
    }
    if (fresh.length > 0) this.learn(await session.askStyles('inlineStyles'));
  }

  get marks(): string {
    return Array.from(this.byMark, ([mark, name]) => `${name}: ${toChannels(toColor(mark))} !important;`).join('');
  }

  paintsOf({ value, marked, isPage }: MarkedPaint): SitePaint[] {
    const marks = colorsIn(marked).map(toRgb);
    return colorsIn(value).map((color, index) => {
      const mark = marks[index] as Rgb;
      return { color, isPage, hook: mark === toRgb(color) ? undefined : this.byMark.get(mark) };
    });
  }

  layersOf(paint: MarkedPaint): Layer[] {
    const { isOptional, value } = paint;
    const paints = this.paintsOf(paint);
    const picture = value.includes('url(') ? [{ paints: [], isOptional }] : [];
    return [...(paints.length > 0 ? [{ paints, isOptional }] : []), ...picture];
  }
}

function questionOf(measured: Measurement): HookQuestion {
  const { id, kind, box } = measured;
  const place = { id, x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return kind === 'text' ? { ...place, textProperty: propertyOf(measured), pseudo: measured.pseudo } : place;
}

function pairOf(measured: Measurement, { inks, layers }: MarkedPaints, hooks: PageHooks, isDark: boolean): SitePair {
  const { kind, color, on, styled, fadedFill } = measured;
  const paints = inks.flatMap((ink) => hooks.paintsOf(ink));
  const behind = layers.flatMap((layer) => hooks.layersOf(layer));
  if (kind !== 'text') return linePair(toColor(color), toColor(on), paints, behind, isDark);
  const stacks = stacksShowing(fadedFill ?? toColor(on), behind, isDark);
  const [paint] = paints;
  const ink = paint && styled && { ...paint, color: withAlpha(paint.color, styled.alpha) };
  return { isText: true, ink, stacks };
}

const ofSession = new WeakMap<Session, PageHooks>();

async function hooksOf(session: Session, cwd?: string): Promise<PageHooks> {
  const hooks = remember(ofSession, session, () => new PageHooks());
  await hooks.update(session, cwd);
  return hooks;
}

export async function hasHooks(session: Session, cwd?: string): Promise<boolean> {
  return (await hooksOf(session, cwd)).marks !== '';
}

/** The page must still be in the state in which the pairs were measured. */
export async function findSitePairs({ session, view, cwd }: Round, all: readonly Measurement[]): Promise<SitePair[]> {
  const hooks = await hooksOf(session, cwd);
  const answers = await session.askStyles('markedPaintsOf', all.map(questionOf), hooks.marks);
  return all.map((measured, index) => pairOf(measured, answers[index] as MarkedPaints, hooks, view.scheme === 'dark'));
}
