// Runs Node for Windows under Wine. It needs Debian's `wine` and `wine64`, and the path of a `node.exe` in WINDOWS_NODE.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const LAUNCHER = path.join(import.meta.dirname, 'wine-launcher.cjs');

/** Wine shows the root folder as the drive Z. */
export const onWindows = (file) => `Z:${path.resolve(file).replaceAll('/', '\\')}`;

/** Sets up a new Windows. Call `close` when done, which ends all its programs. */
export function launchWine() {
  const node = process.env.WINDOWS_NODE && path.resolve(process.env.WINDOWS_NODE);
  if (!node || !existsSync(node)) {
    throw new Error('Set WINDOWS_NODE to the path of a node.exe. .ci/run shows how to get one from conda-forge.');
  }
  const home = mkdtempSync(path.join(tmpdir(), 'plab-wine-'));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    LANG: 'C.UTF-8',
    WINEARCH: 'win64',
    WINEDEBUG: '-all',
    // Without these, Wine offers to download .NET and a browser, and a crash waits for a debugger.
    // Its desktop would inherit the output of `wmic`, and keep plab waiting for the end of that.
    WINEDLLOVERRIDES: 'mscoree,mshtml,winedbg.exe,explorer.exe=',
    WINEPATH: onWindows(path.dirname(node)),
  };
  const runTool = (program, ...args) => spawnSync(program, args, { env, stdio: 'ignore', timeout: 100_000 });
  const close = () => {
    runTool('wineserver', '--kill');
    runTool('wineserver', '--wait');
    rmSync(home, { recursive: true, force: true });
  };
  for (const step of [
    ['wineboot', '--init'],
    ['winecfg', '-v', 'win10'],
  ]) {
    const { status, error } = runTool('wine', ...step);
    if (status === 0) continue;
    close();
    throw new Error(`wine ${step[0]} failed. On Debian, install wine and wine64.`, { cause: error });
  }

  let started = 0;
  /** Starts `node.exe`. `output` gives what it has printed so far, and `exited` is a promise of its exit code. */
  const startNode = (args, cwd) => {
    const log = path.join(home, `${++started}.log`);
    writeFileSync(log, '');
    const child = spawn('wine', [node, onWindows(LAUNCHER), onWindows(log), ...args], { cwd, env, stdio: 'ignore' });
    const exited = new Promise((resolve) => child.on('exit', resolve));
    return {
      exited,
      output: () => readFileSync(log, 'utf8'),
      /** Ends it as Task Manager does: with no notice, and without its children. */
      async kill() {
        if (child.exitCode === null) await startNode(['-e', `process.kill(${readFileSync(`${log}.id`)})`], home).exited;
        await exited;
      },
    };
  };
  return { close, startNode };
}
