import type { JSX } from 'preact';
import { contrastRatio, luminance } from '../../color/contrast.js';
import type { Vision } from '../../color/vision.js';
import type { CheckView, PaintView, RoleView, ThemeView } from '../protocol.js';
import { colorOf, painted } from './targets.js';

/** A background, and the roles whose rules say that they stand on it. */
interface Ground {
  readonly name?: string;
  readonly paint: PaintView;
  readonly roles: RoleView[];
}

/** A sample shows only a few roles. The table of roles has them all. */
const MOST_OF_A_KIND = 6;
const MOST_PANELS = 3;

const PAGE = /^(?:surface|background|bg|canvas|page)(?:[-_](?:default|base|1))?$/i;
const SURFACE = /surface|background|bg|card|panel|canvas|paper|page|raised|popover/i;
const TEXT = /text|\bink|fore|fg|body|head|content/i;
/** Among the many roles of a design system, the general ones start with such a word. */
const GENERAL = /^(?:surface|background|bg|canvas|page|text|ink|fg|foreground|link)(?![a-z])/i;
const BODY = /^(?:text|ink|body|fg|foreground)$/i;
const LINE = /border|outline|line|ring|focus|divider|stroke/i;

/** Something to read that suits a role's name. */
const PHRASES: [RegExp, string][] = [
  [/link/i, 'Read the notes'],
  [/danger|error|critical|negative/i, 'Two uploads failed.'],
  [/warn|caution/i, 'Storage is almost full.'],
  [/success|positive/i, 'All changes are saved.'],
  [/muted|subtle|secondary|soft|dim/i, 'Updated an hour ago.'],
  [BODY, 'Version 2 is ready for review.'],
];

/** The backgrounds of a role: those of its rule, or else the one that a name like `card-foreground` points to. */
function backgroundsOf(
  { name, rule }: RoleView,
  roles: readonly RoleView[],
): readonly Pick<CheckView, 'on' | 'onName'>[] {
  const [, before, after] = /^(.+)[-_](?:foreground|fg|text)$|^on[-_](.+)$/i.exec(name) ?? [];
  const under = roles.find((role) => role.name === (before ?? after));
  return rule?.checks ?? (under ? [{ on: under, onName: under.name }] : []);
}

/** The page's own ground comes first: by its name, or else the one most stood on. It takes the roles with no place. */
function groundsOf({ roles, scheme }: ThemeView): [Ground, ...Ground[]] {
  const grounds = new Map<string, Ground>();
  const unplaced = roles.filter((role) => backgroundsOf(role, roles).length === 0);
  for (const role of unplaced) {
    if (SURFACE.test(role.name)) grounds.set(role.name, { name: role.name, paint: role, roles: [] });
  }
  for (const role of roles) {
    for (const { on, onName } of backgroundsOf(role, roles)) {
      const ground = grounds.get(onName ?? on.hex) ?? { name: onName, paint: on, roles: [] };
      grounds.set(onName ?? on.hex, { ...ground, roles: [...ground.roles, role] });
    }
  }
  const weight = ({ name = '', roles: standing }: Ground): number =>
    standing.length + (PAGE.test(name) ? 2000 : SURFACE.test(name) ? 1000 : 0) + (GENERAL.test(name) ? 500 : 0);
  const canvas: Ground = { paint: { hex: scheme === 'dark' ? '#121212' : '#ffffff' }, roles: [] };
  const [page = canvas, ...others] = [...grounds.values()].sort((a, b) => weight(b) - weight(a));
  return [{ ...page, roles: [...page.roles, ...unplaced].filter(({ name }) => !grounds.has(name)) }, ...others];
}

function isLink({ name }: Pick<RoleView, 'name'>): boolean {
  return /link/i.test(name);
}

/** A role is shown as text only if its rule or its name says that it is for reading. */
function isText({ name, rule }: RoleView): boolean {
  if (LINE.test(name)) return false;
  return (
    TEXT.test(name) ||
    isLink({ name }) ||
    (rule !== undefined && rule.target.minimum >= (rule.target.method === 'wcag' ? 4.5 : 60))
  );
}

/** Of too many, those without a rule are shown only if they can be read here, since the rest are for other grounds. */
function textsOn({ roles, paint }: Ground): RoleView[] {
  const texts = roles.filter(isText);
  if (texts.length <= MOST_OF_A_KIND) return texts;
  return texts
    .filter(({ rule, hex }) => rule || contrastRatio(colorOf(hex), colorOf(paint.hex)) >= 3)
    .sort((a, b) => Number(GENERAL.test(b.name)) - Number(GENERAL.test(a.name)))
    .slice(0, MOST_OF_A_KIND);
}

function Content({ ground, vision, heading }: { ground: Ground; vision?: Vision; heading: string }): JSX.Element {
  const texts = textsOn(ground).sort((a, b) => Number(isLink(a)) - Number(isLink(b)));
  const named = (pattern: RegExp): RoleView | undefined => texts.find(({ name }) => pattern.test(name));
  const main = named(BODY) ?? named(TEXT) ?? texts.find((role) => !isLink(role));
  const phrases = texts.map(({ name }) => PHRASES.find(([pattern]) => pattern.test(name))?.[1]);
  const plainInk = luminance(colorOf(ground.paint.hex)) > 0.18 ? '#000' : '#fff';
  const ink = main ? painted(main, vision) : plainInk;
  return (
    <>
      <b style={{ color: ink }}>{heading}</b>
      <p>
        {texts.map((role, index) => (
          <span key={role.name} class={isLink(role) ? 'linked' : undefined} style={{ color: painted(role, vision) }}>
            {(phrases.indexOf(phrases[index]) === index && phrases[index]) || `A line in ${role.name}.`}
          </span>
        ))}
      </p>
      {ground.roles
        .filter((role) => !isText(role))
        .slice(0, MOST_OF_A_KIND)
        .map((role) => (
          <span
            key={role.name}
            class={LINE.test(role.name) ? 'field' : 'tag'}
            style={{ color: ink, borderColor: painted(role, vision) }}
          >
            {role.name}
          </span>
        ))}
    </>
  );
}

/** A small interface made from a theme's roles, each on the background that its rule names. */
export function Sample({ theme, vision }: { theme: ThemeView; vision?: Vision }): JSX.Element {
  const [page, ...others] = groundsOf(theme);
  const isButton = ({ name, roles }: Ground): boolean => roles.length === 1 && !SURFACE.test(name ?? '');
  const fill = ({ paint }: Ground): string => painted(paint, vision);
  return (
    <div
      class="sample"
      role="img"
      aria-label={`A sample interface in the ${theme.name} theme`}
      style={{ backgroundColor: fill(page), colorScheme: theme.scheme }}
    >
      <div inert>
        <Content ground={page} vision={vision} heading="Your next release" />
        {others
          .filter(isButton)
          .slice(0, MOST_OF_A_KIND)
          .map((ground) => (
            <span
              key={ground.name ?? ground.paint.hex}
              class="pressable"
              style={{ backgroundColor: fill(ground), color: painted(ground.roles[0] as RoleView, vision) }}
            >
              {ground.name ?? ground.roles[0]?.name}
            </span>
          ))}
        {others
          .filter((ground) => !isButton(ground))
          .slice(0, MOST_PANELS)
          .map((ground) => (
            <div key={ground.name ?? ground.paint.hex} class="panel" style={{ backgroundColor: fill(ground) }}>
              <Content ground={ground} vision={vision} heading={`On ${ground.name ?? ground.paint.hex}`} />
            </div>
          ))}
      </div>
    </div>
  );
}
