// The resolver of the design tokens format 2025.10. It tells a tool which token files make up each theme and brand.
import type { OutputFile } from '../file.js';
import { MARK } from '../mark.js';

/** The token file of one theme or brand. The format calls each choice that a resolver offers a context. */
export interface Context extends OutputFile {
  readonly name: string;
  readonly isEmpty?: boolean;
}

function sourcesOf(file: OutputFile): object[] {
  return [{ $ref: encodeURIComponent(file.path.replace(/^.*[/\\]/, '')) }];
}

function contextsOf(files: readonly Context[]): Record<string, object[]> {
  return Object.fromEntries(files.map((file) => [file.name, sourcesOf(file)]));
}

/** The default brand is the config as written: a brand that changes nothing, or else a context with no file. */
function brandModifier(brands: readonly Context[]): object {
  const contexts = contextsOf(brands);
  const usual = brands.length > 1 && brands.find(({ isEmpty }) => isEmpty);
  if (usual) return { contexts, default: usual.name };
  let name = 'default';
  while (Object.keys(contexts).some((taken) => taken.toLowerCase() === name)) name += '_';
  return { contexts: { [name]: [], ...contexts }, default: name };
}

/** The Resolver Module wants two contexts or more in a modifier, so a lone theme is part of the set. */
export function resolverOf(main: OutputFile, themes: readonly Context[], brands: readonly Context[]): object {
  const hasThemeChoice = themes.length > 1;
  const modifiers = {
    ...(hasThemeChoice && { theme: { contexts: contextsOf(themes), default: themes[0]?.name } }),
    ...(brands.length > 0 && { brand: brandModifier(brands) }),
  };
  const names = Object.keys(modifiers);
  return {
    name: 'palette',
    description: MARK,
    version: '2025.10',
    sets: { palette: { sources: [main, ...(hasThemeChoice ? [] : themes)].flatMap(sourcesOf) } },
    ...(names.length > 0 && { modifiers }),
    resolutionOrder: ['sets/palette', ...names.map((name) => `modifiers/${name}`)].map((at) => ({ $ref: `#/${at}` })),
  };
}
