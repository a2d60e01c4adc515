// For the tests of a server that `--host` opens to a network. No test may listen beyond loopback.
import path from 'node:path';

/** The arguments for `app.preview`: plab asks for every address and is told that it has them, but gets loopback. */
export const OPEN_SERVER = {
  args: ['--port', '0', '--host', '0.0.0.0'],
  nodeArgs: ['--require', path.join(import.meta.dirname, 'stay-on-loopback.cjs')],
};
