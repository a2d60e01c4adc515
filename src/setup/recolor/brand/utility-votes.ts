// The uses of color in a Tailwind app, which are classes in its templates.
import { basename } from 'node:path';
import { toHex } from '../../../color/format.js';
import { remember } from '../../../css/collections.js';
import type { App } from '../../app/app.js';
import type { Occurrence } from '../../app/app-files.js';
import { hasOldTailwind, tailwindConfigColors } from '../../app/tailwind.js';
import { selectorAt } from '../../source/source-file.js';
import { stringsAmong } from '../../source/values.js';
import { colorIn, type Variables } from './painted.js';
import { isButton, isColored, type Vote } from './votes.js';

/** It captures the variants, the utility, the color and an opacity. */
const COLOR_CLASS =
  /(?<![\w:/-])((?:[\w-]+:)*)!?(?:tw-)?(bg|from|text|border|ring)-([a-z][\w-]*|\[#[\da-fA-F]+\])(\/\d+)?/g;
const GRAYS = /^(?:slate|gr[ae]y|zinc|neutral|stone|mauve|olive|mist|taupe|\w+Gray)$/;
/** Tailwind's scales that usually stand for a status. */
const STATUS_SCALES = /^(?:red|green|yellow|amber|emerald|rose)$/;

/** The value of a color that the app has added to Tailwind, such as `primary` or `primary-600`. */
function ownValue(app: App, name: string, variables: Variables): string | undefined {
  if (name.startsWith('[')) return name.slice(1, -1);
  const colors = tailwindConfigColors(app);
  const paths = [[name], [name, 'DEFAULT'], name.split(/-(?=[^-]+$)/)];
  const [inConfig] = stringsAmong(paths.flatMap((path) => app.values.at(colors, ...path)));
  return variables(`--color-${name}`) ?? inConfig?.replace('<alpha-value>', '1');
}

/** The names of the variables and keys around a string, such as `buttonColors primary`. */
function namesAround({ source, offset }: Occurrence): string {
  const around = source.nodes.filter(({ start, end }) => start <= offset && offset < end);
  const names = around.map((node) => (node.type === 'Property' ? node.key : 'id' in node && node.id));
  return names.flatMap((name) => (name && name.type === 'Identifier' ? name.name : [])).join(' ');
}

/** What a class belongs to: a tag, the selector of an `@apply`, or a variable of a script. */
function holderOf(occurrence: Occurrence): string {
  const { source, offset } = occurrence;
  const element = source.elements.findLast(({ start, end }) => start <= offset && offset < end);
  return element?.name ?? selectorAt(source, offset) ?? `${basename(source.file)} ${namesAround(occurrence)}`;
}

function useOf(occurrence: Occurrence, holder: string): Vote['use'] {
  const [, variants, utility] = occurrence.match;
  if (variants) return 'other';
  const isLink = /^a$|Link$/.test(holder);
  const isPressed = isButton(`${holder} ${occurrence.text}`) || /\bhover:bg-/.test(occurrence.text);
  if (utility === 'from') return isPressed ? 'outline' : 'other';
  if (utility === 'bg') return isPressed || isLink ? 'button' : 'fill';
  return utility === 'text' && (isLink || /\bhover:(?:text-|underline)/.test(occurrence.text)) ? 'link' : 'other';
}

type ClassColor = Pick<Vote, 'from' | 'color' | 'share'>;

export function utilityVotes(app: App, variables: Variables): Vote[] {
  const colors = new Map<string, ClassColor | undefined>();
  const colorNamed = (name: string): ClassColor | undefined => {
    const [, scale, step] = /^(.+)-([1-9]\d0?|[1-9]00)$/.exec(name) ?? [];
    const value = ownValue(app, name, variables);
    const color = colorIn(value ?? '', variables);
    if (color && !isColored(color)) return undefined;
    // A plugin may give the color its value, which init cannot see. The name is enough.
    if (value === undefined && /^(?:primary|brand)$/.test(name)) return { from: name };
    if (scale === undefined) return color && { from: toHex({ ...color, alpha: 1 }), color };
    // A paler or a darker step is a tint or a shade, and no button.
    if (!(Number(step) >= 300 && Number(step) <= 900) || (!color && GRAYS.test(scale))) return undefined;
    // After Tailwind 3's `@apply`, a color has no name, and only init knows what the app's own scale holds.
    if (color && hasOldTailwind(app)) return { from: toHex({ ...color, alpha: 1 }), color };
    return { from: name, share: STATUS_SCALES.test(scale) ? 0.3 : 1 };
  };
  return app.occurrencesOf(COLOR_CLASS).flatMap((occurrence) => {
    const [example, variants = '', , name = '', opacity] = occurrence.match;
    const found = remember(colors, name, () => colorNamed(name));
    if (!found || variants.includes('dark:') || opacity) return [];
    const holder = holderOf(occurrence);
    return {
      ...found,
      use: useOf(occurrence, holder),
      names: `${holder} ${example}`,
      example,
      file: occurrence.source.file,
    };
  });
}
