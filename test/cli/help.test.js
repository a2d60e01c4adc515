import { describe, expect, test } from 'vitest';
import { checkCommandLine, readCommandLine, UsageError } from '../../src/cli/arguments.js';
import { COMMAND_NAMES, FLAGS } from '../../src/cli/commands.js';
import { commandHelp, overview } from '../../src/cli/help.js';

const parse = (args) => checkCommandLine(readCommandLine(args));

/** The left column of one section of a help text. */
function labelsUnder(title, text) {
  const section = text.split('\n\n').find((part) => part.startsWith(`${title}\n`));
  return [...section.matchAll(/^ {2}(\S.*?) {2}/gm)].map(([, label]) => label);
}

/** A complaint about the flag's value, or about a missing operand, is no refusal of the flag. */
function accepts(command, flag) {
  try {
    parse([command, `--${flag}`, ...(FLAGS[flag].type === 'string' ? ['1'] : [])]);
    return true;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return !error.message.includes(`does not take --${flag}`);
  }
}

describe.each(COMMAND_NAMES)('the help of %s', (command) => {
  const text = commandHelp(command);

  test('has every flag that the command accepts, and no other', () => {
    const accepted = new Set(Object.keys(FLAGS).filter((flag) => accepts(command, flag)));
    const flagsIn = (part) => new Set(part.match(/(?<=--)[a-z][\w-]*/g));
    expect(flagsIn(labelsUnder('Flags', text).join(' '))).toEqual(accepted);
    expect(flagsIn(text)).toEqual(accepted);
  });

  test('has examples, which are right command lines for it', () => {
    const examples = labelsUnder('Examples', text);
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const [program, ...args] = example.replaceAll("'", '').split(' ');
      expect([program, parse(args).command]).toEqual(['plab', command]);
    }
  });
});

test('the overview has every command and every flag', () => {
  const text = overview();
  for (const command of COMMAND_NAMES) expect(text).toContain(`  plab ${command} `);
  for (const flag of Object.keys(FLAGS)) expect(text).toContain(`--${flag}`);
  expect(text).toContain('plab COMMAND --help');
});

test('every help fits 80 columns', () => {
  const lines = [overview(), ...COMMAND_NAMES.map(commandHelp)].flatMap((text) => text.split('\n'));
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});

test('a mistyped flag is matched only with those of its command', () => {
  expect(() => parse(['scan', 'src', '--fox'])).toThrow('Did you mean --fix?');
  expect(() => parse(['build', '--fox'])).toThrow(/^There is no flag '--fox'\.$/);
});
