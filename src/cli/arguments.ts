import { parseArgs } from 'node:util';
import { KIT_NAMES, type KitName } from '../kits/kits.js';
import { closest, quote, suggest } from '../problems/wording.js';

/** A wrong command line, which exits with 2. */
export class UsageError extends Error {}

const FLAGS = {
  config: { type: 'string' },
  port: { type: 'string' },
  host: { type: 'string' },
  'no-open': { type: 'boolean' },
  poll: { type: 'boolean' },
  force: { type: 'boolean' },
  watch: { type: 'boolean' },
  strict: { type: 'boolean' },
  fix: { type: 'boolean' },
  within: { type: 'string' },
  json: { type: 'boolean' },
  from: { type: 'string' },
  kit: { type: 'string' },
  write: { type: 'boolean' },
  'on-brand': { type: 'string' },
  theme: { type: 'string', multiple: true },
  brand: { type: 'string', multiple: true },
  ignore: { type: 'string', multiple: true },
  report: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Flag = keyof typeof FLAGS;

type ValueOf<Option> = Option extends { multiple: true }
  ? string[]
  : Option extends { type: 'string' }
    ? string
    : boolean;

export type Flags = { [Name in Flag]?: ValueOf<(typeof FLAGS)[Name]> };

/** The flags that each command takes besides `--config`, `--help` and `--version`. */
const COMMAND_FLAGS = {
  preview: ['port', 'host', 'no-open', 'poll', 'force'],
  build: ['watch', 'poll', 'force'],
  check: ['strict', 'json'],
  init: ['from', 'kit', 'write', 'on-brand'],
  show: ['json'],
  scan: ['fix', 'within', 'strict', 'json'],
  audit: ['theme', 'brand', 'ignore', 'report', 'json'],
} satisfies Record<string, Flag[]>;

export type CommandName = keyof typeof COMMAND_FLAGS;

/** A command of the user's, and its arguments. */
export type Program = readonly [string, ...string[]];

export interface Invocation {
  readonly command: CommandName;
  readonly flags: Flags;
  /** What follows the command. For `init`, a color, or the paths after `--from`. */
  readonly operands: readonly string[];
  /** What follows `--`, to be run beside the watcher. */
  readonly program?: Program;
}

function checkFlag({
  name,
  rawName,
  value,
  inlineValue,
}: {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}): void {
  if (!Object.hasOwn(FLAGS, name)) {
    const match = closest(name, Object.keys(FLAGS));
    throw new UsageError(`There is no flag ${quote(rawName)}.${match ? ` Did you mean --${match}?` : ''}`);
  }
  if (FLAGS[name as Flag].type === 'boolean') {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  } else if (!value || (!inlineValue && value.startsWith('--'))) {
    throw new UsageError(`${rawName} needs a value.`);
  }
}

function checkInit({ kit, from, 'on-brand': onBrand }: Flags, rest: readonly string[]): void {
  if (kit !== undefined && !KIT_NAMES.includes(kit as KitName)) {
    throw new UsageError(`There is no kit ${quote(kit)}. ${suggest(kit, KIT_NAMES)}`);
  }
  if (kit && !from && rest.length === 0) {
    throw new UsageError(`--kit needs a color, as in plab init '#7c3aed' --kit ${kit}. A shell needs the quotes.`);
  }
  if (onBrand && !from && rest.length === 0) {
    throw new UsageError('--on-brand needs a brand color too, as in plab init 3b82f6 --on-brand white.');
  }
  if (!from && rest.length > 1) {
    throw new UsageError(`plab init takes one color, not also ${quote(rest[1])}. Quote a color that has spaces.`);
  }
}

function checkScan({ fix, within }: Flags, rest: readonly string[]): void {
  if (within !== undefined && !(/^(?:\d+\.?\d*|\.\d+)$/.test(within) && Number(within) <= 100)) {
    throw new UsageError(`--within takes a ΔE2000 from 0 to 100, as in --within 2, not ${quote(within)}.`);
  }
  if (within !== undefined && !fix) throw new UsageError('--within goes with --fix.');
  if (rest.length === 0) throw new UsageError('plab scan needs a file or a folder, as in plab scan src.');
}

function checkAudit({ report }: Flags, rest: readonly string[]): void {
  if (rest.length === 0) throw new UsageError('plab audit needs a page, as in plab audit http://localhost:5173/.');
  if (report !== undefined && !/\.html?$/i.test(report))
    throw new UsageError(`--report takes a path that ends in .html, not ${quote(report)}.`);
}

/**
 * Parts the words that are no flags into ours and the user's program. `--` starts a program only for the commands that
 * watch. Elsewhere it just ends the flags, and so it does in `plab -- build`, which is what some package managers make
 * of `run plab -- build`.
 */
function splitWords(words: readonly string[], afterDashes: number): { ours: readonly string[]; program?: Program } {
  const ours = words.slice(0, words.length - afterDashes);
  const [first, ...rest] = words.slice(ours.length);
  if (first === undefined) return { ours };
  const isOurCommand = first === 'help' || Object.hasOwn(COMMAND_FLAGS, first);
  const startsProgram = ours[0] === undefined ? !isOurCommand : ours[0] === 'preview' || ours[0] === 'build';
  return startsProgram ? { ours, program: [first, ...rest] } : { ours: words };
}

export function parseArguments(args: string[]): Invocation {
  // Not strict, since the messages here can say more than Node's.
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  for (const token of given) checkFlag(token);
  const flags = values as Flags;
  const dashes = tokens.find((token) => token.kind === 'option-terminator');
  const { ours, program } = splitWords(positionals, dashes ? args.length - dashes.index - 1 : 0);
  const [name = 'preview', ...rest] = ours;
  if (flags.help || flags.version || name === 'help') {
    return { command: 'preview', flags: { ...flags, help: !flags.version }, operands: [] };
  }
  if (!Object.hasOwn(COMMAND_FLAGS, name)) {
    throw new UsageError(`There is no command ${quote(name)}. ${suggest(name, Object.keys(COMMAND_FLAGS))}`);
  }
  const command = name as CommandName;
  const stray = given.find((token) => !['config', ...COMMAND_FLAGS[command]].includes(token.name));
  if (stray) throw new UsageError(`plab ${command} does not take ${stray.rawName}.`);
  if (command === 'init') checkInit(flags, rest);
  else if (command === 'scan') checkScan(flags, rest);
  else if (command === 'audit') checkAudit(flags, rest);
  else if (rest.length > 0 && command !== 'show') {
    throw new UsageError(`plab ${command} does not take ${quote(rest[0])}.`);
  }
  if (program && command === 'build' && !flags.watch) {
    throw new UsageError('plab build runs a command only with --watch. To build first, write plab build && COMMAND.');
  }
  if (flags.port !== undefined && !(/^\d+$/.test(flags.port) && Number(flags.port) <= 65_535)) {
    throw new UsageError(`--port takes a number from 0 to 65535, not ${quote(flags.port)}.`);
  }
  const sources = given.flatMap((token) => (token.name === 'from' ? (token.value ?? []) : []));
  return { command, flags, operands: [...sources, ...rest], ...(program && { program }) };
}
