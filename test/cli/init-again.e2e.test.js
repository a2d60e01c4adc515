import { expect, test } from 'vitest';
import { viteApp } from '../setup/apps.js';
import { CONFIG, project } from '../support/project.js';

test('with a config there, init --write says that it has not read --from', () => {
  const config = "exports.ui = { brand: 'teal' };\nexports.config = { cssFile: 'src/theme.css' };\n";
  const app = project({ ...viteApp('body { margin: 0; }'), [CONFIG]: config, 'logo.svg': '<svg/>' });
  expect(app.run(['init', '--from', 'logo.svg', '--write'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("it stays as it is. 'logo.svg' was not read."),
  });
  expect(app.read(CONFIG)).toBe(config);
});
