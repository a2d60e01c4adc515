import { run } from './cli/run.js';
import { hasLostOutput } from './cli/terminal.js';

// The exit code if Node runs out of work before the command has finished, as when a promise never settles.
process.exitCode = 1;

run(process.argv.slice(2)).then((code) => {
  // A command that could not print its output has failed. That also ends a watcher, which has no exit code yet.
  if (hasLostOutput()) process.exit(code || 1);
  // The output is written by now, and a timer that the config left running must not keep a build alive.
  if (code !== undefined) process.exit(code);
});
