// What is known of a whole stylesheet before any of it is changed.
import type { Declaration, Rule } from 'postcss';
import type { OldBrand } from '../config/recolor.js';
import { remember } from '../css/collections.js';
import { inkOf } from '../ui/recolor/mapping.js';
import type { SiteColor, Use } from '../ui/recolor/site-color.js';
import { BrandFinder } from './brand-finder.js';
import { rawValueOf } from './declarations.js';
import { Expressions } from './expressions.js';
import { type Literal, type ParsedValue, type Part, parseChannels, ValueReader } from './parts.js';
import { namesOf, rulesAround } from './selectors.js';
import { CustomProperties } from './twins.js';
import { atOpacity, OPAQUE } from './uses.js';

/** A part of a value, with what it paints there. */
export type UsedPart = Part & { readonly use: Use };

export const isCustom = ({ prop }: Declaration): boolean => prop.startsWith('--');

const ALL_USES: readonly Use[] = ['text', 'background', 'backdrop', 'wash', 'line', 'shadow', 'unchanged'];

/** What else a use reads: on a photo, or under an ink. */
const RELATED_USES: Partial<Record<Use, readonly Use[]>> = {
  text: ['unchanged'],
  backdrop: ['unchanged', 'background'],
};

const COLOR_NAME = /colou?r|bg|background|foreground|fg|text|border|fill|accent|brand|primary|link|surface/i;
const COLOR_KEYWORD = /^\s*(?:transparent|currentcolor)\s*$/i;

/** The parts that make a background what it is: opaque, and not a small share of a mix. */
export function solidParts<One extends Part>(parts: readonly One[]): One[] {
  return parts.filter(({ opacity, share, isFallback }) => opacity >= OPAQUE && share >= 0.7 && !isFallback);
}

export class Sheet {
  readonly expressions = new Expressions();
  readonly properties: CustomProperties;
  readonly brand: BrandFinder;
  private readonly readHere: ReadonlySet<string>;
  private readonly reader = new ValueReader();
  private readonly used = new Map<Declaration, Partial<Record<Use, UsedPart[]>>>();
  private readonly parsed = new Map<Declaration, ParsedValue>();

  /** `uses` has the use of each declaration that is no custom property. */
  constructor(declarations: readonly Declaration[], uses: ReadonlyMap<Declaration, Use>, from: readonly OldBrand[]) {
    const custom = declarations.filter(isCustom);
    this.properties = new CustomProperties(custom, (declaration) => {
      const { parts } = this.read(declaration);
      return {
        hasColor: parts.some(({ kind }) => kind !== 'reference'),
        names: parts.flatMap((part) => (part.kind === 'reference' ? part.name : [])),
      };
    });
    const sightings = declarations.flatMap((declaration) =>
      this.read(declaration).parts.flatMap((part) =>
        part.kind === 'literal' ? { declaration, color: part.color } : [],
      ),
    );
    const classes = (): Set<string> =>
      new Set(declarations.flatMap(rulesAround).flatMap((rule) => namesOf(rule).flat()));
    this.brand = new BrandFinder(from, sightings, classes);
    for (const [declaration, use] of uses) this.noteUses(declaration, use);
    this.readHere = new Set(custom.map(({ prop }) => prop).filter((name) => this.properties.usesOf(name).size > 0));
    const shared = custom.filter((declaration) => this.isShared(declaration));
    for (const declaration of shared) {
      for (const use of this.likelyUses(declaration)) this.properties.addUse(declaration.prop, use, this.noteUses);
    }
  }

  /** Whether this stylesheet both declares a custom property and paints with it. */
  isReadHere(name: string): boolean {
    return this.readHere.has(name);
  }

  read(declaration: Declaration): ParsedValue {
    let parsed = this.parsed.get(declaration);
    if (parsed) return parsed;
    const value = rawValueOf(declaration);
    parsed = this.reader.read(value);
    const color = isCustom(declaration) && parsed.length === 3 && parsed.parts.length === 0 && parseChannels(value);
    if (color) {
      const whole: Literal = {
        kind: 'literal',
        color,
        isChannels: true,
        start: 0,
        end: value.length,
        opacity: 1,
        share: 1,
      };
      parsed = { ...parsed, parts: [whole], length: 1 };
    }
    this.parsed.set(declaration, parsed);
    return parsed;
  }

  siteColor(part: Literal, declaration: Declaration, use: Use, isOnDark = false): SiteColor {
    return { color: part.color, use, isOnDark, brand: this.brand.shadeOf(part.color, declaration, use) };
  }

  /** The parts of a declaration that may be colors, when it is used so. */
  partsOf(declaration: Declaration, use: Use): UsedPart[] {
    const known = remember(this.used, declaration, (): Partial<Record<Use, UsedPart[]>> => ({}));
    known[use] ??= this.findParts(declaration, use);
    return known[use];
  }

  private findParts(declaration: Declaration, use: Use): UsedPart[] {
    const { parts, length, functions } = this.read(declaration);
    const isAlone = length === 1 && parts.length === 1;
    const colors = parts.filter(
      (part) => part.kind !== 'reference' || isAlone || this.properties.mayHoldColor(part.name),
    );
    const isBackdrop = use === 'background' && !this.hasOneInk(colors, declaration, functions);
    const takesLines = use === 'shadow' && !/text-shadow|filter/i.test(declaration.prop);
    return colors.map((part) => {
      // Only the part that settles the text's color can be an inked fill.
      const own = isBackdrop || (use === 'background' && part.isFallback) ? 'backdrop' : use;
      return Object.assign({ use: atOpacity((takesLines && part.shadowAs) || own, part.opacity) }, part);
    });
  }

  /** Whether one text color suits all of a background. */
  private hasOneInk(parts: readonly Part[], declaration: Declaration, functions: ReadonlySet<string>): boolean {
    const solid = solidParts(parts);
    const isGradient = [...functions].some((name) => name.endsWith('gradient'));
    if (solid.length === 1 && !isGradient) return true;
    // A gradient that fades out shows what is behind it.
    if (isGradient && (solid.length < 2 || solid.length < parts.length)) return false;
    const inks = solid.map((part) =>
      part.kind === 'literal' ? inkOf(this.siteColor(part, declaration, 'background')) : null,
    );
    return inks.length > 0 && inks.every((ink) => ink !== null && ink === inks[0]);
  }

  private readonly noteUses = (declaration: Declaration, use: Use): void => {
    for (const part of this.partsOf(declaration, use)) {
      if (part.kind !== 'reference') continue;
      for (const one of [part.use, ...(RELATED_USES[part.use] ?? [])])
        this.properties.addUse(part.name, one, this.noteUses);
    }
  };

  /** Whether other stylesheets are likely to read a custom property: it is on the root, or this one does not read it. */
  private isShared(declaration: Declaration): boolean {
    if (declaration.prop.startsWith('--tw-')) return false;
    const isOnRoot = (rule: Rule): boolean =>
      /root|html|body|host/.test(rule.selector) &&
      namesOf(rule)
        .flat()
        .some((name) => /^(?::root|:host|html|body)$/.test(name));
    return !this.isReadHere(declaration.prop) || rulesAround(declaration).some(isOnRoot);
  }

  /** The uses that another stylesheet may have for a custom property, going by its value. */
  private likelyUses(declaration: Declaration): readonly Use[] {
    const { parts, length, functions } = this.read(declaration);
    const hasLiteral = parts.some(({ kind }) => kind === 'literal');
    const mayBeColor = parts.some(
      (part) =>
        part.kind === 'reference' &&
        (this.properties.isDeclared(part.name) ? this.properties.mayHoldColor(part.name) : COLOR_NAME.test(part.name)),
    );
    if (!hasLiteral && !mayBeColor && !COLOR_KEYWORD.test(declaration.value)) return [];
    if ([...functions].some((name) => name.endsWith('gradient'))) return ['background', 'backdrop'];
    if (length === 1) return ALL_USES;
    return /\b(?:solid|dashed|dotted)\b/.test(declaration.value) ? ['line'] : ['shadow'];
  }
}
