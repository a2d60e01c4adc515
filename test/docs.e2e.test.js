import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { blocksOf } from '../bench/markdown.mjs';
import { drawConfig } from '../bench/pictures.mjs';
import { CONFIG, project, ROOT } from './support/project.js';
import { compileTailwind } from './support/tailwind.js';

const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const read = (file) => readFileSync(path.join(ROOT, file), 'utf8');

/** How to run a block of each language. A page's blocks run in order, in one project. */
const RUNNERS = {
  js(app, { code, image }, next) {
    const file = /^\/\/ (\S+)\n/.exec(code)?.[1] ?? CONFIG;
    app.write(file, code);
    if (image) expect(read(`docs/${image}`), 'run npm run figures').toBe(drawConfig(code));
    if (file !== CONFIG) {
      expect(spawnSync(process.execPath, [file], { cwd: app.dir, encoding: 'utf8' })).toMatchObject({
        status: 0,
        stderr: '',
      });
      return;
    }
    // A config that is meant to have a problem is followed by the command that shows it.
    const result = app.run(['build']);
    if (next?.language !== 'console') expect(result).toMatchObject({ status: 0, stderr: '' });
    else expect(result.status, result.stderr).toBe(/^error /m.test(result.stderr) ? 1 : 0);
  },
  scss(app, { code }) {
    const logger = { warn: (message) => expect.fail(message) };
    expect(
      compileString(code, { url: pathToFileURL(app.at('src/main.scss')), loadPaths: [app.at('src')], logger }).css,
    ).toContain('{');
  },
  async css(app, { code }) {
    app.write(/^\/\* (\S+) \*\//.exec(code)[1], code);
    if (!code.includes('tailwindcss')) return;
    expect(await compileTailwind(code, app.read('src/theme.css'), ['text-link'])).toContain('.text-link');
  },
  html(app, { code }) {
    app.write(/^<!-- (\S+) -->/.exec(code)[1], code);
  },
  console(app, { code }) {
    for (const session of code.split(/^\$ npx plab /m).slice(1)) {
      const [command, ...lines] = session.split('\n');
      const { status, stdout, stderr } = app.run(command.split(' '));
      expect((stderr + stdout).replaceAll('\\', '/')).toBe(lines.join('\n'));
      expect(status, `the exit code of plab ${command}`).toBe(lines.some((line) => line.startsWith('error ')) ? 1 : 0);
    }
  },
  // Installing and serving have tests of their own.
  sh(_, { code }) {
    // The package is on no registry, so its bare name, or npx before the install, would fetch someone else's.
    const { name, version } = JSON.parse(read('package.json'));
    const install = code.indexOf(`npm install --save-dev ../${name}/${name}-${version}.tgz`);
    expect(install).toBeGreaterThan(code.indexOf('npm pack'));
    expect(code.slice(0, install)).toContain('npm pack');
    expect(code.slice(0, install)).not.toContain('npx');
  },
};

// The recipes are run by `recipes.e2e.test.js`.
const WITH_EXAMPLES = PAGES.filter((page) => blocksOf(read(page)).length > 0 && page !== 'docs/recipes.md');

test.each(WITH_EXAMPLES)('the examples in %s run', async (page) => {
  const app = project();
  app.link();
  for (const name of ['sass', 'tailwindcss', '@radix-ui', '@mui']) {
    symlinkSync(path.join(ROOT, 'node_modules', name), app.at(`node_modules/${name}`), 'junction');
  }
  const blocks = blocksOf(read(page));
  for (const [index, block] of blocks.entries()) await RUNNERS[block.language](app, block, blocks[index + 1]);
});

test('every link leads to a file and a heading', () => {
  const anchors = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = PAGES.flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
      file: file ? path.join(path.dirname(page), file) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(
    links.filter(
      ({ file, anchor }) => !existsSync(path.join(ROOT, file)) || (anchor && !anchors(file).includes(anchor)),
    ),
  ).toEqual([]);
});
