// Yarn 1 drops the `--` of `yarn plab -- COMMAND`, and any flags before it. The command then looks like plab's own words.
import { attempt } from '../files/attempt.js';
import { readCommandLine } from './arguments.js';

/** What to say of a wrong command line, if Yarn made it so. Yarn 1 keeps what was typed in `npm_config_argv`. */
export function explainDroppedDashes(args: readonly string[], env = process.env): string | undefined {
  if (!env.npm_config_user_agent?.startsWith('yarn/1.') || args.includes('--')) return undefined;
  const typed: unknown = attempt(() => JSON.parse(env.npm_config_argv ?? '').original);
  if (!Array.isArray(typed) || !typed.includes('--')) return undefined;
  const rest = typed.slice(typed.indexOf('--') + 1);
  if (rest.join(' ') !== args.slice(-rest.length).join(' ')) return undefined;
  const ours = args.slice(0, -rest.length);
  const { program } = readCommandLine([...ours, '--', ...rest]);
  if (!program || program[0].startsWith('-')) return undefined;
  const script = ['plab', ...(ours[0] === 'build' ? ['build', '--watch'] : []), '--', ...program].join(' ');
  return `Yarn 1 drops the -- before a command. Use a script in package.json: "theme": ${JSON.stringify(script)}, and run yarn theme.`;
}
