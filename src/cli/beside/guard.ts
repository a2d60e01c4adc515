// A program of its own, which ends the user's command if plab is killed and so cannot do that itself. Its argument is
// the command's process id. Plab holds the other end of its standard input, which therefore closes when plab is gone.
import { awaitEnd, signalTree } from './process-tree.js';

process.stdin.on('close', () => signalTree(Number(process.argv[2]), 'SIGTERM').then(awaitEnd)).resume();
