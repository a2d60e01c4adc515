// Lays out the tables of `commands.ts` as the text of `--help`.
import {
  COMMAND_NAMES,
  COMMANDS,
  COMMON_FLAGS,
  type CommandName,
  type DescribedFlags,
  FLAGS,
  type Flag,
  flagsOf,
} from './commands.js';

const WIDTH = 80;

type Row = readonly [label: string, text: string];

/** Joins pieces with spaces, into lines of at most `width` characters. */
function wrap(pieces: readonly string[], width = WIDTH): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= width) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

/** A title, and two columns below it. A flag stays on one line with the placeholder for its value. */
function section(title: string, rows: readonly Row[]): string {
  const indent = 2 + Math.max(...rows.map(([label]) => label.length)) + 2;
  const lines = rows.map(([label, text]) => {
    const wrapped = wrap(text.split(/(?<!--[\w-]+) /), WIDTH - indent);
    return `  ${label}`.padEnd(indent) + wrapped.join(`\n${' '.repeat(indent)}`);
  });
  return [title, ...lines].join('\n');
}

/** A flag as it is typed, such as `--port N` or `-h, --help`. */
function spell(name: string): string {
  const { short, placeholder }: { type: string; short?: string; placeholder?: string } = FLAGS[name as Flag];
  return `${short ? `-${short}, ` : ''}--${name}${placeholder ? ` ${placeholder}` : ''}`;
}

function flagRows(flags: DescribedFlags): Row[] {
  return Object.entries(flags).map(([name, text]) => [spell(name), text]);
}

/** The text of `plab --help`. */
export function overview(): string {
  const usages = COMMAND_NAMES.flatMap((name) => Object.entries(COMMANDS[name].usage));
  const ownFlags = COMMAND_NAMES.map((name): Row => [name, Object.keys(COMMANDS[name].flags).map(spell).join(', ')]);
  return [
    'Usage: plab [command] [flags]',
    section('Commands', usages),
    section('Flags of each command', ownFlags),
    section('Flags of all commands', flagRows(COMMON_FLAGS)),
    'Exit codes: 0 for success, 1 for a problem in the project, 2 for a wrong\ncommand line.',
    "For a command's flags and examples, run plab COMMAND --help.",
  ].join('\n\n');
}

/** The text of `plab COMMAND --help`. */
export function commandHelp(name: CommandName): string {
  const { about, usage, examples } = COMMANDS[name];
  const others = COMMAND_NAMES.filter((other) => other !== name).map((other) => Object.keys(COMMANDS[other].usage)[0]);
  return [
    wrap(about.split(' ')).join('\n'),
    section('Usage', Object.entries(usage)),
    section('Flags', flagRows(flagsOf(name))),
    section('Examples', Object.entries(examples)),
    wrap(`Other commands: ${others.join(', ')}`.split(/(?<=,) /)).join('\n'),
  ].join('\n\n');
}
