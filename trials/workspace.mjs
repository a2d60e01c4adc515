// The folder of one app under trial, and the commands that run in it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pidtree from 'pidtree';

const QUIET = {
  CI: '1',
  NO_COLOR: '1',
  NG_CLI_ANALYTICS: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
};

/** Where the repositories are cloned from. `{}` stands for `owner/name`. */
const REPOSITORIES = process.env.TRIAL_REPOSITORIES ?? 'https://github.com/{}.git';

/** Where the apps are kept from one run to the next. */
export const USUAL_FOLDER = path.join(tmpdir(), 'palette-lab-trials');

/** Packs the package as it was last built, and gives the tarball's path. */
export function packInto(folder) {
  mkdirSync(folder, { recursive: true });
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
  return path.join(folder, execFileSync('npm', pack, { encoding: 'utf8' }).trim());
}

/** Gives what `ask` gives, once that is not false. */
export async function waitFor(ask, seconds) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(250)) {
    const answer = await ask().catch(() => false);
    if (answer) return answer;
  }
  return false;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** All output of the commands goes to `log`. */
export function workspace(dir, log) {
  const at = (file) => path.join(dir, file);
  const read = (file) => readFileSync(at(file), 'utf8');

  function write(file, text) {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), text);
  }

  function edit(file, pattern, replacement) {
    const edited = read(file).replace(pattern, replacement);
    if (edited === read(file)) throw new Error(`${file} has no ${pattern}.`);
    write(file, edited);
  }

  function start([command, ...args]) {
    appendFileSync(log, `\n$ ${command} ${args.join(' ')}\n`);
    const child = spawn(command, args, {
      cwd: dir,
      env: { ...process.env, ...QUIET },
      stdio: ['pipe', 'pipe', 'pipe'],
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        output += data;
        appendFileSync(log, data);
      });
    }
    return { child, ended: once(child, 'close').then(([code]) => ({ code, output })) };
  }

  async function run(...words) {
    const { child, ended } = start(words);
    child.stdin.end();
    const { code, output } = await ended;
    if (code !== 0) throw new Error(`${words.join(' ')} ended with ${code}. See ${log}.`);
    return output;
  }

  /** Runs a server on a free port while `use` has its address. */
  async function serving(commandFor, use) {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const { child, ended } = start(commandFor(port));
    try {
      if (!(await waitFor(() => fetch(url), 180))) throw new Error(`Nothing answers at ${url}. See ${log}.`);
      return await use(url);
    } finally {
      for (const id of await pidtree(child.pid, { root: true }).catch(() => [])) {
        try {
          process.kill(id);
        } catch {
          // It has ended with its parent.
        }
      }
      await ended;
    }
  }

  const git = (...args) => run('git', '-c', 'user.name=Trial', '-c', 'user.email=trial@localhost', ...args);

  const tools = { dir, at, read, write, edit, run, serving, git };
  return Object.assign(tools, {
    npx: (line) => run('npx', '--yes', ...line.split(' ')),

    async clone(repository, commit) {
      await git('clone', '--quiet', '--no-checkout', REPOSITORIES.replace('{}', repository), '.');
      await git('checkout', '--quiet', commit);
    },

    /** Makes the app unless an earlier run has, and installs the package from `tarball`. */
    async prepare(create, tarball) {
      const isMade = existsSync(at('.git/refs/tags/stock'));
      if (isMade) await tools.reset();
      else {
        rmSync(dir, { recursive: true, force: true });
        mkdirSync(dir, { recursive: true });
        await create(tools);
        await git('init', '--quiet');
        write('.git/info/exclude', 'node_modules\n');
      }
      rmSync(at('node_modules/palette-lab'), { recursive: true, force: true });
      await run('npm', 'install', '--save-dev', '--no-audit', '--no-fund', tarball, 'playwright-core');
      await git('add', '--all');
      await git('commit', '--quiet', '--allow-empty', '--message', 'Stock');
      await git('tag', '--force', 'stock');
    },

    /** Back to the stock app. Its caches go too. */
    async reset() {
      await git('reset', '--quiet', '--hard', 'stock');
      await git('clean', '--quiet', '-dxf', '--exclude=node_modules');
    },
  });
}
