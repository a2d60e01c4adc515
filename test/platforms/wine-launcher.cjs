// Runs under Wine, where Node cannot use a pipe or a file that Linux has opened. So this starts the real Node, with
// its output in LOG, and writes its process id to LOG.id. The arguments are LOG and those for Node.
const { spawn } = require('node:child_process');
const { openSync, writeFileSync } = require('node:fs');

const [log, ...args] = process.argv.slice(2);
const output = openSync(log, 'a');
const child = spawn(process.execPath, args, { stdio: ['ignore', output, output] });
writeFileSync(`${log}.id`, String(child.pid));
child.on('exit', (code) => process.exit(code));
