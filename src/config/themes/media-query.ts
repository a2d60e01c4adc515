// The grammar is that of https://www.w3.org/TR/mediaqueries-5/#mq-syntax, without what it keeps open for the future.
import { closest, quote, suggest } from '../../problems/wording.js';
import type { Field } from '../field.js';
import { LIMITS } from '../limits.js';

const PREFERENCE = ['no-preference', 'reduce'];

/** The features that a theme is likely to follow, with their values. */
const KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  'prefers-color-scheme': ['light', 'dark'],
  'prefers-contrast': ['no-preference', 'less', 'more', 'custom'],
  'prefers-reduced-motion': PREFERENCE,
  'prefers-reduced-transparency': PREFERENCE,
  'prefers-reduced-data': PREFERENCE,
  'forced-colors': ['none', 'active'],
  'inverted-colors': ['none', 'inverted'],
  'color-gamut': ['srgb', 'p3', 'rec2020'],
  'dynamic-range': ['standard', 'high'],
  orientation: ['portrait', 'landscape'],
};

const RANGES = (
  'width height aspect-ratio resolution color color-index monochrome device-width device-height device-aspect-ratio ' +
  'horizontal-viewport-segments vertical-viewport-segments'
).split(' ');

const FEATURES = [
  ...Object.keys(KEYWORDS),
  ...RANGES.flatMap((name) => [name, `min-${name}`, `max-${name}`]),
  ...'hover any-hover pointer any-pointer display-mode scripting update scan grid overflow-block overflow-inline'.split(
    ' ',
  ),
];

const NAME = '-?[a-z][a-z-]*';
const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const SIZE = `${NUMBER}(?:[a-z]+| ?/ ?${NUMBER})?`;
const COMPARED = ' ?(?:[<>]=?|=) ?';
const PLAIN_FEATURE = new RegExp(String.raw`\( ?(${NAME}) ?(?:: ?(${SIZE}|[a-z][a-z\d-]*) ?)?\)`, 'g');
const RANGE_FEATURE = new RegExp(String.raw`\( ?(?:${SIZE}${COMPARED})?(${NAME})(?:${COMPARED}${SIZE})? ?\)`, 'g');

/** The grammar of a condition, once each feature in brackets has been replaced by the letter `F`. */
const CONDITION = 'not F|F(?: and F)*|F(?: or F)+';
const QUERY = new RegExp(`^(?:${CONDITION}|(?:not |only )?(?:all|print|screen)(?: and not F|(?: and F)*))$`);

function isQueryList(text: string): boolean {
  let rest = text.replace(PLAIN_FEATURE, '(F)').replace(RANGE_FEATURE, '(F)');
  // Without a space, `and(` would be a function.
  if (/[a-z]\(/.test(rest)) return false;
  const group = new RegExp(String.raw`\( ?(?:${CONDITION}) ?\)`);
  while (group.test(rest)) rest = rest.replace(group, 'F');
  return rest.split(/ ?, ?/).every((query) => QUERY.test(query));
}

/** The query that a text was most likely meant as. */
function nearestQuery(text: string): string | undefined {
  const bare = text.replace(/^@media ?| ?\{.*$/g, '');
  const candidates = [bare, `(${bare})`, `${bare})`, bare.replace(/([a-z])\(/g, '$1 (')];
  if (/^(?:light|dark)$/.test(bare)) return `(prefers-color-scheme: ${bare})`;
  const isKnown = (query: string): boolean => FEATURES.some((name) => query.includes(name)) || !query.includes('(');
  return closest(bare, ['print', 'screen']) ?? candidates.find((query) => isQueryList(query) && isKnown(query));
}

/** A feature that a browser does not know never matches, so a slip in one would go unseen. */
function checkFeatures(field: Field, query: string): void {
  for (const [, name = '', value] of [...query.matchAll(PLAIN_FEATURE), ...query.matchAll(RANGE_FEATURE)]) {
    const match = FEATURES.includes(name) ? undefined : closest(name, FEATURES);
    const values = Object.hasOwn(KEYWORDS, name) ? KEYWORDS[name] : undefined;
    if (match) field.error(`${quote(name)} is not a media feature. Did you mean ${quote(match)}?`);
    else if (!FEATURES.includes(name)) field.warn(`${quote(name)} is no known media feature, so it may never match.`);
    else if (value && values?.includes(value) === false) {
      field.error(`${quote(value)} is not a value of ${name}. ${suggest(value, values)}`);
    }
  }
}

/** Reads a list of media queries. It is written into stylesheets as it is, so anything else has to be refused. */
export function readMediaQuery(field: Field): string | undefined {
  const { value } = field;
  const what = "a media query, such as '(prefers-color-scheme: dark)' or 'print', nor false";
  if (typeof value !== 'string' || value.length > LIMITS.colorLength) return field.expected(what);
  const query = value.trim().replace(/\s+/g, ' ').toLowerCase();
  if (isQueryList(query)) {
    checkFeatures(field, query);
    return query;
  }
  const match = nearestQuery(query);
  return match
    ? field.error(`${quote(value)} is not a media query. Did you mean ${quote(match)}?`)
    : field.expected(what);
}
