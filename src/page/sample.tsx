import type { JSX } from 'preact';
import { luminance } from '../color/contrast.js';
import type { Vision } from '../color/vision.js';
import type { PaintView, RoleView, ThemeView } from '../preview/protocol.js';
import { colorOf, painted } from './targets.js';

/** A background, and the roles whose rules say that they stand on it. */
interface Ground {
  readonly name?: string;
  readonly paint: PaintView;
  readonly roles: RoleView[];
}

const SURFACE = /surface|background|bg|card|panel|canvas|paper|page|raised/i;
const TEXT = /text|ink|fore|fg|body|head|content/i;
const LINE = /border|outline|line|ring|focus|divider|stroke/i;

/** Something to read that suits a role's name. */
const PHRASES: [RegExp, string][] = [
  [/link/i, 'Read the notes'],
  [/danger|error|critical|negative/i, 'Two uploads failed.'],
  [/warn|caution/i, 'Storage is almost full.'],
  [/success|positive/i, 'All changes are saved.'],
  [/muted|subtle|secondary|soft|dim/i, 'Updated an hour ago.'],
  [/^(text|ink|body|fg|foreground)$/i, 'Version 2 is ready for review.'],
];

/** The page's own ground comes first: the first one named like a surface, or else the one most stood on. */
function groundsOf({ roles }: ThemeView): [Ground, ...Ground[]] {
  const grounds = new Map<string, Ground>();
  for (const role of roles) {
    if (!role.rule && SURFACE.test(role.name)) grounds.set(role.name, { name: role.name, paint: role, roles: [] });
  }
  for (const role of roles) {
    for (const { on, onName } of role.rule?.checks ?? []) {
      const ground = grounds.get(onName ?? on.hex) ?? { name: onName, paint: on, roles: [] };
      grounds.set(onName ?? on.hex, { ...ground, roles: [...ground.roles, role] });
    }
  }
  const weight = ({ name, roles: standing }: Ground): number => standing.length + (SURFACE.test(name ?? '') ? 1000 : 0);
  const [page = { paint: { hex: '#ffffff' }, roles: [] }, ...others] = [...grounds.values()].sort(
    (a, b) => weight(b) - weight(a),
  );
  // A role with no rule says nothing of where it stands, so it goes on the page.
  const free = roles.filter((role) => !role.rule && !grounds.has(role.name));
  return [{ ...page, roles: [...page.roles, ...free].filter(({ name }) => !grounds.has(name)) }, ...others];
}

/** A role is shown as text only if its rule or its name says that it is for reading. */
function isText({ name, rule }: RoleView): boolean {
  if (LINE.test(name)) return false;
  return (
    TEXT.test(name) ||
    /link/i.test(name) ||
    (rule !== undefined && rule.target.minimum >= (rule.target.method === 'wcag' ? 4.5 : 60))
  );
}

function Content({ ground, vision, heading }: { ground: Ground; vision?: Vision; heading: string }): JSX.Element {
  const texts = ground.roles.filter(isText);
  const main = texts.find(({ name }) => TEXT.test(name)) ?? texts.find(({ name }) => !/link/i.test(name));
  const plainInk = luminance(colorOf(ground.paint.hex)) > 0.18 ? '#000' : '#fff';
  const ink = main ? painted(main, vision) : plainInk;
  return (
    <>
      <b style={{ color: ink }}>{heading}</b>
      <p>
        {texts.map((role) => (
          <span
            key={role.name}
            class={/link/i.test(role.name) ? 'linked' : undefined}
            style={{ color: painted(role, vision) }}
          >
            {PHRASES.find(([pattern]) => pattern.test(role.name))?.[1] ?? `A line in ${role.name}.`}
          </span>
        ))}
      </p>
      {ground.roles
        .filter((role) => !isText(role))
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
      style={{ backgroundColor: fill(page) }}
    >
      <div inert>
        <Content ground={page} vision={vision} heading="Your next release" />
        {others.filter(isButton).map((ground) => (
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
          .map((ground) => (
            <div key={ground.name ?? ground.paint.hex} class="panel" style={{ backgroundColor: fill(ground) }}>
              <Content ground={ground} vision={vision} heading={`On ${ground.name ?? ground.paint.hex}`} />
            </div>
          ))}
      </div>
    </div>
  );
}
