import { run } from './cli/run.js';
import { hasLostOutput } from './cli/terminal.js';

// This stands if Node runs out of work first, as when a config awaits what never comes.
process.exitCode = 1;

run(process.argv.slice(2)).then((code) => {
  // A command whose output went nowhere has failed, and so has a watcher that could not say that it has started.
  if (hasLostOutput()) process.exit(code || 1);
  // The output is written by now, and a timer that the config left running must not keep a build alive.
  if (code !== undefined) process.exit(code);
});
