import { makePalette } from '../core/make-palette.js';
import { readConfig } from '../core/read-config.js';
import { makeColors } from '../palette/make-colors.js';
import type { Palette } from '../palette/model.js';
import type { Edit, Knobs, SavedStyles } from '../preview/protocol.js';
import { savedStylesOf } from '../preview/view/app-styles.js';
import { withButtons } from '../preview/view/brand-buttons.js';
import { type Exported, knobsOf } from '../preview/view/knobs.js';
import { type Build, toView, type View } from '../preview/view/palette-view.js';
import { savedUi } from '../preview/view/ui-colors.js';
import type { Problem } from '../problems/problem.js';
import { Report } from '../problems/report.js';
import type { Project } from '../project/project.js';
import { withEdits } from './edits.js';

export interface Drafted {
  readonly view?: View;
  /** The palette with the edits, if any of them changes the config. */
  readonly palette?: Palette;
  readonly problems?: readonly Problem[];
}

/** Gives `undefined` if the config has an error. */
export function buildOf({ exported, sources, definition, palette }: Project): Build | undefined {
  return definition && palette && { exported, sources, definition, palette };
}

/** The last config that had a palette. What the pages need of it is worked out when the first one asks. */
export class GoodBuild {
  private knownKnobs?: ReadonlyMap<string, Knobs>;
  private knownStyles?: SavedStyles;
  /** The view with no edits that was last asked for. */
  private plain?: { readonly brand?: string; readonly view: View };

  constructor(private readonly build: Build) {}

  get palette(): Palette {
    return this.build.palette;
  }

  get styles(): SavedStyles {
    this.knownStyles ??= savedStylesOf(this.palette);
    return this.knownStyles;
  }

  private get knobs(): ReadonlyMap<string, Knobs> {
    const { definition, exported } = this.build;
    this.knownKnobs ??= new Map(definition.entries.map((entry) => [entry.name, knobsOf(entry, exported as Exported)]));
    return this.knownKnobs;
  }

  private viewOf(build: Build, brand: string | undefined): View {
    return withButtons(toView(build, this.knobs, brand), build);
  }

  /** The config with those edits that still have a place in it, if any has. */
  private draftOf(edits: readonly Edit[]): unknown {
    const fitting = edits.filter((edit) => {
      const { entry, knob, value } = edit;
      if (knob === 'add') return !this.palette.families.some(({ name }) => name === entry);
      const saved = knob === 'ui' ? savedUi(this.build.exported, edit) : this.knobs.get(entry)?.[knob as keyof Knobs];
      return saved !== undefined && saved !== value;
    });
    return fitting.length > 0 ? withEdits(this.build, fitting) : undefined;
  }

  /** The palette with a page's edits, made by the same code as the build. */
  withDraft(edits: readonly Edit[], brand: string | undefined): Drafted {
    const exported = this.draftOf(edits);
    if (!exported) {
      if (!this.plain || this.plain.brand !== brand) this.plain = { brand, view: this.viewOf(this.build, brand) };
      return { view: this.plain.view };
    }
    const { sources, exported: written } = this.build;
    const { definition, palette, problems } = makePalette(exported, sources);
    const view = palette && this.viewOf({ exported, written, sources, definition, palette }, brand);
    return { view, palette, problems: sources ? problems.map(sources.locate) : problems };
  }

  /**
   * Like `withDraft`, but quick enough for a drag, since only the brand that is shown is made. Gives `undefined` if
   * there are no brands or no edits, or if the draft has an error.
   */
  partialDraft(edits: readonly Edit[], shown: string | undefined): Drafted | undefined {
    const { sources, exported: written, palette: saved } = this.build;
    const exported = saved.brands.length > 0 && this.draftOf(edits);
    if (!exported) return undefined;
    const brand = saved.brands.find(({ name }) => name === shown)?.name;
    const report = new Report();
    const definition = readConfig(exported, report, sources, brand);
    const colors = makeColors(definition, report);
    if (report.errorCount > 0) return undefined;
    const palette = { ...saved, ...colors, brands: brand === undefined ? [] : [{ name: brand, ...colors }] };
    const view = this.viewOf({ exported, written, sources, definition, palette }, brand);
    // The brands that were not made stay as they are saved, so that the stylesheets keep all their rules.
    const brands = saved.brands.map((one) => (one.name === brand ? { ...one, ...colors } : one));
    return { view, palette: { ...saved, ...(brand === undefined && colors), brands } };
  }
}
