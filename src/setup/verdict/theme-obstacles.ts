// What will stand in the theme's way, once the app loads it.

import { parseCssColor } from '../../color/parse/css-color.js';
import { cascade, substitute } from '../../css/cascade/cascade.js';
import { groupBy } from '../../css/collections.js';
import { positionAt } from '../../files/lines.js';
import { type Problem, warningAt } from '../../problems/problem.js';
import { listOf, printable } from '../../problems/wording.js';
import type { AppDeclaration } from '../app/stylesheets.js';
import { usesTailwind } from '../app/tailwind.js';
import { colorOf, PLAIN_PAGE } from '../dark/page-colors.js';
import { rivalRules } from './rival-rules.js';
import type { ThemedApp } from './themed-app.js';

/** It captures the notation, the variable and what shows an alpha. In a class of Tailwind, `_` stands for a space. */
const CHANNELS_FROM_VARIABLE =
  /(?<![a-z-])(hsla?|rgba?|hwb|(?:ok)?l(?:ab|ch))\([\s_]*var\([\s_]*(--[\w-]+)(\s*\)[\s_]*[/,])?/gi;
const PAGE_PAINT = /^(?:color|background|background-color)$/;
const FORM_CONTROL = /(?:^|[\s,>+~(])(?:input|select|textarea|button)(?![\w-])[^\s,:>+~]*\s*(?:,|$)/;

/** `hsl(var(--x))` is no color once `--x` is a whole one, and paints black or nothing. */
function brokenUses({ app, declarations, output }: ThemedApp): Problem[] {
  const ours = declarations.filter(({ file }) => file === output);
  const colors = new Set(ours.filter(({ text = '' }) => parseCssColor(text)).map(({ name }) => name));
  // Where the theme sets the same name in Tailwind's `@theme`, the app's value is no longer used.
  const replaced = declarations.filter(({ name, place }) => place.isTailwind && ours.some((one) => one.name === name));
  const isCompiled = (file: string): boolean => app.stylesheets.some((sheet) => sheet.file === file && !sheet.isOwn);
  const uses = app.occurrencesOf(CHANNELS_FROM_VARIABLE).filter(({ match }) => colors.has(match[2] as string));
  return uses.flatMap(({ source: { file, text: whole }, text, offset, match: [, notation, name, alpha] }) => {
    if (isCompiled(file) || replaced.some((one) => one.file === file && text.startsWith(`${one.name}:`))) return [];
    const instead = alpha ? `color-mix(in srgb, var(${name}) N%, transparent)` : `var(${name})`;
    const message = `${notation}(var(${name})) is no color, since ${name} is a whole one. Write ${instead}.`;
    const { line, column } = positionAt(whole, offset);
    return { ...warningAt(file, line, message), column };
  });
}

/** A dark `color-scheme` gives form controls light text and a dark fill. A rule that sets only one of them relied on the other. */
function halfColoredControls(themed: ThemedApp): Problem[] {
  const { app, palette, output } = themed;
  const declarations = themed.declarations.filter(({ file }) => file !== output);
  const followsSystem = palette.themes.some(({ scheme, media }) => scheme === 'dark' && media);
  const hasDarkRules = declarations.some(({ isOwn, place }) => isOwn && /dark|night/.test(place.label));
  // Tailwind's reset makes controls inherit both.
  if (usesTailwind(app) || declarations.some(({ name }) => name === 'color-scheme') || !(followsSystem || hasDarkRules))
    return [];
  const onControls = declarations.filter(
    ({ isOwn, rule }) => isOwn && 'selector' in rule && FORM_CONTROL.test(String(rule.selector)),
  );
  return [...groupBy(onControls, ({ rule }) => rule)].flatMap(([rule, own]) => {
    const [text, fill] = [/^color$/, /^background/].map((name) => own.find((one) => name.test(one.name)));
    const only = text && fill ? undefined : (text ?? fill);
    if (!only || parseCssColor(only.text ?? '')?.alpha !== 1) return [];
    const other = only === text ? 'background' : 'color';
    const message = `${printable(only.place.label)} sets ${only.name} alone. In dark mode the theme changes the browser's own ${other} for it, so set that too.`;
    return warningAt(only.file, themed.lineOf(only.file, rule), message);
  });
}

/** A kit's framework paints the page in the theme's colors, unless the app paints over them, as a starter's CSS does. */
function ownPageColors(themed: ThemedApp): Problem[] {
  const { declarations: all, output } = themed;
  const ours = new Set(all.flatMap(({ file, name }) => (file === output && name.startsWith('--') ? name : [])));
  const isThemed = ({ name, text = '' }: AppDeclaration): boolean =>
    [name, ...(text.match(/--[\w-]+/g) ?? [])].some((one) => ours.has(one));
  const ofRoot = substitute(
    cascade(
      all.filter((one) => !isThemed(one)),
      PLAIN_PAGE,
      false,
    ),
  );
  const painted = [false, true].flatMap((onBody) => {
    const winners = cascade(all, PLAIN_PAGE, onBody);
    const own = all.filter((one) => one.isOwn && winners.get(one.name) === one && !isThemed(one));
    const values = substitute(new Map(own.map((one) => [one.name, one])), ofRoot);
    return own.filter(({ name }) => PAGE_PAINT.test(name) && colorOf(values, name, PLAIN_PAGE)?.alpha === 1);
  });
  return [...groupBy(painted, ({ rule }) => rule)].map(([rule, own]) => {
    const [{ file, place }] = own;
    const names = listOf([...new Set(own.map(({ name }) => name))], 'and');
    const message = `${printable(place.label)} gives the page its own ${names}, so the theme's will not show. Remove that there.`;
    return warningAt(file, themed.lineOf(file, rule), message);
  });
}

export function findObstacles(themed: ThemedApp): Problem[] {
  const { declarations: all, setup, palette } = themed;
  // In Tailwind, a `--color-*` of the app's own is meant to stay.
  const contested = setup.setting === 'tailwindFile' ? all.filter(({ name }) => !name.startsWith('--color-')) : all;
  return [
    ...rivalRules(contested, themed),
    ...(palette.kit ? ownPageColors(themed) : []),
    ...brokenUses(themed),
    ...halfColoredControls(themed),
  ];
}
