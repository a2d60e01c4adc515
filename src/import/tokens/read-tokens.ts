// Reads design tokens into the `palette` and `themes` of a config. The steps, in order:
//
//   collect.ts     finds the files and reads them into a `Plan`: sets of tokens, and the choices among those sets
//   variants.ts    decides which choice gives the themes and which the brands, and works out the colors of each pair
//   names.ts       makes each color a swatch of a family, or a role
//   to-config.ts   writes those as a config
//
// A color or a file that cannot be read is a warning, and the rest go on. The errors are a path that is not there,
// sources with no color or over a limit, and a resolver's `default` that is none of its contexts.
//
// The build makes this file a bundle of its own, which is loaded only for a config that has sources.
import type { Gamut } from '../../color/choices.js';
import { inGamut } from '../../color/gamut.js';
import type { Inputs } from '../../files/inputs.js';
import { isError, type Path, type Problem } from '../../problems/problem.js';
import { describeSystemError } from '../../problems/system-error.js';
import { quote } from '../../problems/wording.js';
import { collect, findFiles } from './collect.js';
import { nameTokens, type OtherRoles } from './names.js';
import { isPartOf, type Scope } from './scopes.js';
import { type ConfigContext, type SourceConfig, toConfig } from './to-config.js';
import { Refusal, type Token } from './token.js';
import { placeOf, SAVE_AS_JSON, TokenFiles } from './token-files.js';
import { toVariants, type Variant, type Variants } from './variants.js';

export interface TokenRequest extends Pick<ConfigContext, 'gamut' | 'ready'> {
  /** Files and folders, each with the key of the config that names it. */
  readonly paths: readonly { readonly path: string; readonly written: string; readonly key: Path }[];
  readonly roles: OtherRoles;
  /** The theme that gets the roles of sources with no modes. */
  readonly firstTheme: string;
  /** Whether a file in a folder is one of the project's outputs. */
  isOutput(file: string): boolean;
}

export interface TokenColorsRead {
  readonly usual: SourceConfig;
  /** A brand that changes nothing has no config of its own. */
  readonly brands: ReadonlyMap<string, SourceConfig | undefined>;
  readonly modes: readonly string[];
  /** The modes that change no color, and so are neither themes nor brands. */
  readonly colorless: readonly string[];
  readonly count: number;
  /** Whether a color lies outside sRGB. */
  readonly wide: boolean;
  /** Moves a problem with one of these colors to the token that it comes from. */
  locate(problem: Problem): Problem;
}

export interface TokensRead {
  readonly inputs: Inputs;
  readonly listings: Inputs;
  readonly problems: readonly Problem[];
  /** Missing if a problem is an error. */
  readonly colors?: TokenColorsRead;
}

const andMore = (count: number): string => (count > 1 ? ` That goes for ${count - 1} more too.` : '');

/**
 * Gives every brand every color. One that a brand lacks comes from the default brand. One that the default brand lacks
 * comes from the first brand that has it, with a warning.
 */
function fillGaps({ all, usual }: Variants, files: TokenFiles): void {
  const lend = (from: Variant, to: Variant): Token[] => {
    // A theme inherits from the first theme. For the default brand that is better than another brand's color, so it
    // counts as having the color. Any other brand is better off with the default brand's color for the same theme.
    const has = (id: string, mode: number): unknown =>
      to.scopes[mode]?.has(id) || (to === usual && to.scopes[0]?.has(id));
    const missing = from.scopes.map((scope, mode) => [...scope].filter(([id]) => !has(id, mode)));
    for (const [mode, values] of missing.entries()) {
      for (const [id, { color, fallback, token }] of values)
        to.scopes[mode]?.set(id, { color, fallback, token, depth: 0 });
    }
    return [...new Map(missing.flat().map(([id, { token }]) => [id, token])).values()];
  };
  for (const variant of all) {
    const lent = lend(variant, usual);
    const message = `is in the brand ${quote(variant.brand)} but not in the default one, which gets this color too.`;
    if (lent[0]) files.warn(lent[0], message + andMore(lent.length));
  }
  for (const variant of all) lend(usual, variant);
}

/** The tokens whose color lies outside a gamut. */
function outside({ all }: Variants, gamut: Gamut): Token[] {
  const values = all.flatMap(({ scopes }) => scopes.flatMap((scope) => [...scope.values()]));
  return [...new Set(values.filter(({ alias, color }) => !alias && !inGamut(color, gamut)).map(({ token }) => token))];
}

function toColors(variants: Variants, request: TokenRequest, files: TokenFiles): TokenColorsRead {
  const { gamut, ready } = request;
  fillGaps(variants, files);
  const slots = nameTokens(variants, request.roles, files);
  const advice = files.inputs.size === 0 ? ` ${SAVE_AS_JSON}` : '';
  if (slots.size === 0) throw new Refusal(`No color token was found in them.${advice}`);
  const wide = outside(variants, 'srgb');
  const mapped = gamut === 'srgb' ? wide : outside(variants, gamut);
  const flaw =
    gamut === 'srgb'
      ? "lies outside sRGB, so an sRGB color stands for it. Set gamut: 'p3' to keep it."
      : 'lies outside Display P3, so it is gamut mapped.';
  for (const token of mapped) files.warn(token, flaw);

  const hasRoles = [...slots.values()].some(({ key }) => key === undefined);
  const modes = variants.modes.length === 0 && hasRoles ? [request.firstTheme] : variants.modes;
  const places = new Map<string, Token>();
  const place = (path: Path, token: Token): void => void places.set(path.join('\0'), token);
  const context = { slots, modes, gamut, ready, place };
  const { usual } = variants;
  const isUsual = ({ scopes }: Variant): boolean =>
    scopes.every((scope, mode) => isPartOf(scope, usual.scopes[mode] as Scope));
  const brands = variants.all.flatMap((variant): [string, SourceConfig | undefined][] => {
    const { brand, scopes } = variant;
    if (brand === undefined) return [];
    return [[brand, isUsual(variant) ? undefined : toConfig(scopes, ['sources', 'brands', brand], context)]];
  });
  const locate = (problem: Problem): Problem => {
    if (problem.file || problem.path[0] !== 'sources') return problem;
    for (let length = problem.path.length; length > 1; length--) {
      const token = places.get(problem.path.slice(0, length).join('\0'));
      if (token) return { ...problem, ...placeOf(token) };
    }
    return { ...problem, path: ['sources'] };
  };
  const config = toConfig(usual.scopes, ['sources'], context);
  return {
    usual: config,
    brands: new Map(brands),
    modes,
    colorless: variants.colorless,
    count: slots.size,
    wide: wide.length > 0,
    locate,
  };
}

/** Reads the color tokens under some paths, in any of the formats. It never throws for what a file holds. */
export function readTokens(request: TokenRequest): TokensRead {
  const files = new TokenFiles();
  const { inputs, listings, problems } = files;
  try {
    const found = request.paths.flatMap(({ path, written, key }) => {
      try {
        return findFiles(path, files, request.isOutput);
      } catch (error) {
        if (error instanceof Refusal) throw error;
        // It may turn up as a file or as a folder.
        inputs.set(path, undefined);
        files.watchFolder(path);
        const message = `${quote(written)} cannot be read: ${describeSystemError(error)}.`;
        problems.push({ severity: 'error', path: key, message });
        return [];
      }
    });
    const plan = problems.some(isError) ? undefined : collect(found, files);
    if (!plan || problems.some(isError)) return { inputs, listings, problems };
    return { inputs, listings, problems, colors: toColors(toVariants(plan, files), request, files) };
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    // What was left out may be the cause, and a bundler shows only the errors.
    const causes = problems.map((problem): Problem => ({ ...problem, severity: 'error' }));
    const message = `The sources cannot be used. ${thrown.message}`;
    return { inputs, listings, problems: [{ severity: 'error', path: ['sources'], message }, ...causes] };
  }
}
