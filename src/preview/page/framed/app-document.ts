import type { Marks } from '../../../emit/cascade/marks.js';
import type { SavedStyles } from '../../protocol.js';
import { RootMarks } from '../root-marks.js';
import { hasPaletteColor } from './palette-colors.js';
import { type Preferences, prefer } from './preferences.js';
import { type OurRules, recolor } from './recolor.js';
import { type SheetRules, sheetsIn } from './sheet-rules.js';

/** How the app is to look. */
export interface Look extends Preferences, Pick<SavedStyles, 'themes' | 'brands'> {
  readonly saved: readonly OurRules[];
  readonly draft?: readonly OurRules[];
  /** The theme to choose on the root. Without one, the app chooses. */
  readonly theme?: string;
  /** Without one, the config as it is written. */
  readonly brand?: string;
}

/** What a page has of the palette. With only its colors, they may be compiled in, or just be the same. */
export type PaletteUse = 'variables' | 'colors' | 'nothing';

const CONTENT = { childList: true, characterData: true, subtree: true };

function shadowRootsIn(root: ParentNode): ShadowRoot[] {
  return [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? [shadowRoot, ...shadowRootsIn(shadowRoot)] : [],
  );
}

function choose(marks: RootMarks, choices: SavedStyles['themes'], name: string | undefined): void {
  const byName = new Map<string | undefined, Marks>(choices);
  marks.choose(byName.get(name), [...byName.values()]);
}

/** Keeps a `Look` applied to one document of the app, while the app adds stylesheets and Vite replaces them. */
export class AppDocument {
  private hasVariables = false;
  /** It stays true, since after a save the app has the old colors for a moment. */
  private hasColors = false;
  private sheets: readonly SheetRules[] = [];
  private shadowRoots: readonly ShadowRoot[] = [];
  private readonly themeMarks: RootMarks;
  private readonly brandMarks: RootMarks;
  private readonly observer = new MutationObserver(() => this.followApp());
  private nextFrame = 0;

  /** `onChange` is called when the app has changed its content. */
  constructor(
    readonly page: Document,
    private look: Look,
    private readonly onChange: () => void,
  ) {
    this.themeMarks = new RootMarks(page);
    this.brandMarks = new RootMarks(page);
    this.observer.observe(page, CONTENT);
    // A linked or imported stylesheet arrives after its element.
    page.addEventListener('load', () => this.followApp(), { capture: true });
    this.show(look);
  }

  show(look: Look): void {
    if (look.draft && !this.look.draft) this.findShadowRoots();
    this.look = look;
    this.sheets = sheetsIn([this.page, ...this.shadowRoots]);
    this.restyle();
    this.mark();
  }

  /** This walks the whole document, so it is done only once it has loaded and when a draft begins. */
  findShadowRoots(): void {
    this.shadowRoots = shadowRootsIn(this.page);
    this.followApp();
  }

  paletteUse(): PaletteUse {
    if (this.hasVariables) return 'variables';
    this.hasColors ||= hasPaletteColor(this.page, this.sheets, this.look.saved);
    return this.hasColors ? 'colors' : 'nothing';
  }

  close(): void {
    this.observer.disconnect();
    cancelAnimationFrame(this.nextFrame);
  }

  private restyle(): void {
    this.hasVariables = recolor(this.sheets, this.look.saved, this.look.draft);
    prefer(this.sheets, this.look);
  }

  private mark(): void {
    const { theme, themes, brand, brands } = this.look;
    if (theme === undefined) this.themeMarks.restore();
    else choose(this.themeMarks, themes, theme);
    choose(this.brandMarks, brands, brand);
    for (const root of [this.page.documentElement, this.page.body]) {
      if (root) this.observer.observe(root, { attributes: true });
    }
  }

  /** A mutation is reported before the next paint, so a new stylesheet never shows without the draft. */
  private followApp(): void {
    const sheets = sheetsIn([this.page, ...this.shadowRoots]);
    if (sheets.length !== this.sheets.length || sheets.some((sheet, index) => sheet !== this.sheets[index])) {
      this.sheets = sheets;
      this.restyle();
    }
    // At most once per animation frame. An app that restores its own theme at once would otherwise freeze the tab.
    cancelAnimationFrame(this.nextFrame);
    this.nextFrame = requestAnimationFrame(() => this.mark());
    this.onChange();
  }
}
