import { spawn, spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished } from 'vitest';
import { requireE2eName } from './e2e.js';
import { BIN } from './project.js';

// The `script` of util-linux gives a command a real pseudo-terminal. That of macOS takes other arguments.
const hasScript = /util-linux/.test(spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout ?? '');

export const describeInTerminal = describe.skipIf(!hasScript);

/** Runs `plab` in a terminal, and types each of the answers when one more question has come up. */
export async function answerInTerminal(app, command, answers, env = {}) {
  requireE2eName();
  const child = spawn('script', ['-qec', `"$NODE" "$PLAB" ${command}`, '/dev/null'], {
    cwd: app.dir,
    env: { ...process.env, CI: undefined, NO_COLOR: '1', NODE: process.execPath, PLAB: BIN, ...env },
  });
  onTestFinished(() => child.kill());
  const closed = new Promise((resolve) => child.on('close', resolve));
  let output = '';
  child.stdout.on('data', (data) => {
    output += data;
  });
  const questions = () => output.split('? Type ').length - 1;
  for (const [index, answer] of answers.entries()) {
    await expect.poll(questions).toBe(index + 1);
    child.stdin.write(answer);
  }
  return { status: await closed, output, questions: questions() };
}
