import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { blocksOf } from '../../bench/markdown.mjs';
import { drawConfig } from '../../bench/pictures.mjs';
import { CONFIG, project, ROOT } from '../support/project.js';
import { compileTailwind } from '../support/tailwind.js';
import { PAGES, read } from './manual.js';

const save = (app, { file, code }) => app.write(file, code);

/** How to run a block of each language. A page's blocks run in order, in one project. */
const RUNNERS = {
  js(app, { code, file = CONFIG, image }, next) {
    app.write(file, code);
    if (image) expect(read(`docs/${image}`), 'run npm run figures').toBe(drawConfig(code));
    if (file !== CONFIG) {
      expect(spawnSync(process.execPath, [file], { cwd: app.dir, encoding: 'utf8' })).toMatchObject({
        status: 0,
        stderr: '',
      });
      return;
    }
    if (next?.code.startsWith('$ npx plab build\n')) return;
    // A config that is meant to have a problem is followed by the command that shows it.
    const result = app.run(['build']);
    if (next?.language !== 'console') expect(result).toMatchObject({ status: 0, stderr: '' });
    else expect(result.status, result.stderr).toBe(/^error /m.test(result.stderr) ? 1 : 0);
  },
  scss(app, { code }) {
    // Bootstrap's own Sass warns, and `example-pages.e2e.test.js` compiles it.
    if (code.includes('bootstrap/scss')) return;
    const logger = { warn: (message) => expect.fail(message) };
    expect(
      compileString(code, { url: pathToFileURL(app.at('src/main.scss')), loadPaths: [app.at('src')], logger }).css,
    ).toContain('{');
  },
  async css(app, { file, code }) {
    app.write(file, code);
    if (!code.includes('tailwindcss')) return;
    expect(await compileTailwind(code, app.read('src/theme.css'), ['text-link'])).toContain('.text-link');
  },
  html: save,
  json(app, block) {
    expect(JSON.parse(block.code)).toBeTypeOf('object');
    save(app, block);
  },
  yaml(app, { code }) {
    const [, check] = /- run: npx plab (check.*)/.exec(code);
    expect(app.run(check.split(' '))).toMatchObject({ status: 0, stderr: '' });
  },
  console(app, { code }) {
    for (const session of code.split(/^\$ npx plab /m).slice(1)) {
      const [command, ...lines] = session.split('\n');
      const { status, stdout, stderr } = app.run(command.split(' '));
      expect((stderr + stdout).replaceAll('\\', '/')).toBe(lines.join('\n'));
      expect(status, `the exit code of plab ${command}`).toBe(lines.some((line) => line.startsWith('error ')) ? 1 : 0);
    }
  },
  // These install or serve, which has tests of its own. `text.test.js` checks their command lines.
  sh() {},
};

const WITH_EXAMPLES = PAGES.filter((page) => blocksOf(read(page)).some(({ language }) => language !== 'sh'));

test.each(WITH_EXAMPLES)('the examples in %s run', async (page) => {
  const app = project();
  app.link();
  for (const name of ['sass', 'tailwindcss', '@radix-ui', '@mui']) {
    symlinkSync(path.join(ROOT, 'node_modules', name), app.at(`node_modules/${name}`), 'junction');
  }
  const blocks = blocksOf(read(page));
  for (const [index, block] of blocks.entries()) await RUNNERS[block.language](app, block, blocks[index + 1]);
});
