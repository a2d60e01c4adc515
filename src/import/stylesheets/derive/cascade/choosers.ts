import { isSelectorTemplate } from '../../../../config/selector-template.js';
import type { Property } from './cascade.js';
import { parseSelector, testsOf } from './selector.js';

/** A class or an attribute that chooses a theme. */
export interface Chooser {
  readonly theme: string;
  readonly mark: string;
  /** The mark with `{name}` for the theme. */
  readonly template: string;
}

const SCHEME_WORD = /(?<![a-z])(dark|light|night)(?![a-z])/di;

/** Each captures the theme's name. `.btn-dark` is none of them. */
const PATTERNS = [
  /^\.(?:is-|(?:[a-z]+-)*(?:mode|scheme)[-_]+)?(dark|light|night)(?:[-_]*(?:theme|mode|scheme))?$/di,
  /^\.(?:[a-z]+-)?theme[-_]+(?!toggle|switch|picker|button|btn|icon|select)([\w-]+)$/di,
  /^\.([a-z]+)[-_]theme$/di,
  /^\[[\w-]*(?:theme|mode|scheme|appearance)[\w-]*="(?!true|false)([\w-]+)"\]$/di,
  /^\[(?:data-)?(dark|light)(?:-theme|-mode)?(?:="true")?\]$/di,
];

function chooserOf(mark: string, isOnRoot: boolean): Chooser | undefined {
  for (const pattern of isOnRoot ? [...PATTERNS, SCHEME_WORD] : PATTERNS) {
    const [start, end] = pattern.exec(mark)?.indices?.[1] ?? [];
    const template = `${mark.slice(0, start)}{name}${mark.slice(end)}`;
    if (start !== undefined && isSelectorTemplate(template)) return { theme: mark.slice(start, end), mark, template };
  }
  return undefined;
}

/** The ways to choose a theme that the stylesheets' selectors show, by theme. */
export function findChoosers(properties: readonly Property[]): Map<string, Chooser[]> {
  const byMark = new Map<string, Chooser>();
  const places = new Set(properties.map(({ place }) => place));
  for (const text of new Set([...places].flatMap(({ selectors = [] }) => selectors))) {
    const tests = testsOf(parseSelector(text) ?? []);
    const isOnRoot = tests.some(({ type }) => type === 'element');
    const found = tests.flatMap((test) => (test.type === 'mark' ? [chooserOf(test.mark, isOnRoot)] : []));
    // `.card.dark` is a component's variant.
    if (!isOnRoot && found.includes(undefined)) continue;
    for (const chooser of found) if (chooser) byMark.set(chooser.mark, chooser);
  }
  const byTheme = new Map<string, Chooser[]>();
  for (const chooser of byMark.values()) byTheme.set(chooser.theme, [...(byTheme.get(chooser.theme) ?? []), chooser]);
  return byTheme;
}
