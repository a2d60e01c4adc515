// Where an app paints with some colors: by a class, a `var()` or a call of the SCSS output.

import type { App } from '../app/app.js';
import type { Occurrence } from '../app/app-files.js';
import { asPattern } from '../source/as-pattern.js';

interface ColorNames {
  /** What follows the name of one of Tailwind's utilities, as `primary` does in `bg-primary`. */
  readonly classes?: readonly string[];
  /** Whole class names, such as `btn-primary`. */
  readonly components?: readonly string[];
  readonly variables?: readonly string[];
  /** The first argument of `pl.color()` or `pl.role()`. */
  readonly sassNames?: readonly string[];
}

/** The first words of Tailwind's classes that take a color. */
const UTILITIES =
  'bg|text|border(?:-[a-z]{1,2})?|ring|outline|fill|stroke|from|via|to|accent|caret|decoration|divide|shadow';

const anyOf = (names: readonly string[]): string => names.map(asPattern).join('|');

/** A pattern for the start of a class in one of these colors. It captures the color. */
export const colorClassPattern = (names: readonly string[]): string => `(?<![\\w-])(?:${UTILITIES})-(${anyOf(names)})`;

export function colorUses(
  app: App,
  { classes = [], components = [], variables = [], sassNames = [] }: ColorNames,
): Occurrence[] {
  const ways = [
    classes.length > 0 && colorClassPattern(classes),
    components.length > 0 && `\\b(?:${anyOf(components)})`,
    // Tailwind also writes `bg-(--primary)`.
    variables.length > 0 && `\\(\\s*(?:${anyOf(variables)})`,
    sassNames.length > 0 && `\\b(?:color|role)\\(\\s*["']?(?:${anyOf(sassNames)})`,
  ].filter(Boolean);
  if (ways.length === 0) return [];
  // `--color-primary: var(--primary)` only passes the color on to Tailwind's classes, which may all be unused.
  const passesOn = ({ text }: Occurrence): boolean => variables.some((name) => text.startsWith(`${name}:`));
  return app.occurrencesOf(new RegExp(`(?:${ways.join('|')})(?![\\w-])`, 'g')).filter((use) => !passesOn(use));
}
