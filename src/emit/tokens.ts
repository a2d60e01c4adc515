import { alphaValue, p3Coords, round, toHex } from '../color/format.js';
import type { Paint, Palette, Role } from '../palette/model.js';
import type { OutputFile } from './file.js';
import { MARK } from './mark.js';
import { slug } from './naming.js';

function toJson(document: object): string {
  // One line for each list of components, where JSON.stringify would take five.
  const text = JSON.stringify(document, null, 2);
  return `${text.replace(/\[\n\s+([\d.]+),\n\s+([\d.]+),\n\s+([\d.]+)\n\s+\]/g, '[$1, $2, $3]')}\n`;
}

/** A color in the Color Module of DTCG 2025.10. Its `hex` has six digits, and is the sRGB fallback of a wider color. */
function colorValue({ color, p3 }: Paint): object {
  return {
    colorSpace: p3 ? 'display-p3' : 'srgb',
    components: p3 ? p3Coords(p3) : [color.r, color.g, color.b].map((value) => round(value, 4)),
    ...(color.alpha < 1 && { alpha: alphaValue(color) }),
    hex: toHex(color).slice(0, 7),
  };
}

function tokenFile(tokens: [string, object][]): string {
  return toJson({ $description: MARK, color: { $type: 'color', ...Object.fromEntries(tokens) } });
}

/**
 * Design tokens in the DTCG 2025.10 format: the swatches at `path` and, with themes, a file for each theme and a
 * resolver beside it.
 */
export function toTokens(palette: Palette, path = palette.settings.tokensFile || 'palette.tokens.json'): OutputFile[] {
  const { settings, families, themes } = palette;
  const token = (paint: Paint): object => ({
    $value: settings.tokensFormat === 'strings' ? toHex(paint.color) : colorValue(paint),
  });
  const roleToken = ({ alias, ...paint }: Role): object =>
    alias ? { $value: `{color.${slug(alias.family)}.${slug(alias.key)}}` } : token(paint);
  const groups = families.map(({ name, swatches }): [string, object] => [
    slug(name),
    Object.fromEntries(swatches.map((swatch) => [slug(swatch.key), token(swatch)])),
  ]);
  const main = { path, text: tokenFile(groups) };
  if (!themes[0]) return [main];

  const stem = path.replace(/(\.tokens)?(\.json)?$/, '');
  const themeFiles = themes.map(({ name, roles }) => ({
    name: slug(name),
    path: `${stem}.${slug(name)}.tokens.json`,
    text: tokenFile(roles.map((role) => [slug(role.name), roleToken(role)])),
  }));
  const sources = (file: OutputFile): object[] => [{ $ref: encodeURIComponent(file.path.replace(/^.*[/\\]/, '')) }];
  const contexts = Object.fromEntries(themeFiles.map((file) => [file.name, sources(file)]));
  // The Resolver Module wants two contexts or more in a modifier, so a lone theme is a set.
  const layers = themeFiles[1]
    ? {
        sets: { palette: { sources: sources(main) } },
        modifiers: { theme: { contexts, default: slug(themes[0].name) } },
        resolutionOrder: [{ $ref: '#/sets/palette' }, { $ref: '#/modifiers/theme' }],
      }
    : {
        sets: { palette: { sources: [main, ...themeFiles].flatMap(sources) } },
        resolutionOrder: [{ $ref: '#/sets/palette' }],
      };
  const resolver = { name: 'palette', description: MARK, version: '2025.10', ...layers };
  return [
    main,
    ...themeFiles.map(({ name, ...file }) => file),
    { path: `${stem}.resolver.json`, text: toJson(resolver) },
  ];
}
