import { run } from './cli/run.js';

// This stands if Node runs out of work first, as when a config awaits what never comes.
process.exitCode = 1;

run(process.argv.slice(2)).then((code) => {
  // The output is written by now, and a timer that the config left running must not keep a build alive.
  if (code !== undefined) process.exit(code);
});
