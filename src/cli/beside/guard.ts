// A program of its own, which ends the user's command if plab is killed and so cannot do that itself. Its argument is
// the `Command` as JSON. Plab holds the other end of its standard input, which therefore closes when plab is gone.
import { endCommand } from './process-tree.js';

process.stdin.on('close', () => endCommand(JSON.parse(process.argv[2] as string), 'SIGTERM')).resume();
