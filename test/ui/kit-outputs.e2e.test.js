import { expect, test } from 'vitest';
import { CONFIG, project } from '../support/project.js';

function builtWith(kit, config) {
  const app = project({ [CONFIG]: `module.exports = ${JSON.stringify({ ui: { brand: '#7c3aed', kit }, config })};` });
  expect(app.run(['build']).status).toBe(0);
  return app;
}

test.each([{}, { scssFile: false, cssFile: 'a.css' }, { scssFile: false, jsFile: 'a.js' }])(
  'a kit that is in no output of %j fails a strict check',
  (config) => {
    const { status, stderr } = builtWith('shadcn', config).run(['check', '--strict']);
    expect(stderr).toMatch(/ui\.kit.*needs config\.tailwindFile/);
    expect(status).toBe(1);
  },
);

test.each([
  ['shadcn', { tailwindFile: 'a.css', cssFile: 'b.css' }],
  ['bootstrap', { scssFile: false, jsFile: 'a.js' }],
])('the %s kit passes with %j', (kit, config) => {
  expect(builtWith(kit, config).run(['check', '--strict'])).toMatchObject({ status: 0, stderr: '' });
});
