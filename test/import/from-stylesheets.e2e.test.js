import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { CONFIG, project, ROOT } from '../support/project.js';

const BOOTSTRAP = path.join(ROOT, 'node_modules/bootstrap/scss');

describe('init --from', () => {
  function derive(files, paths = Object.keys(files)) {
    const app = project(files);
    expect(app.run(['init', '--from', ...paths])).toMatchObject({ status: 0, stderr: '' });
    const { status, stderr } = app.run(['build']);
    expect(status).toBe(0);
    return { stderr, text: app.read(CONFIG), palette: JSON.parse(app.run(['show', '--json']).stdout).palette };
  }

  test('keeps names, follows aliases and folds near-duplicates', () => {
    const { text, palette } = derive({
      'a.scss':
        '$link: $primary; $primary: #0d6efd !default; $primry: #0d6efe; $size: 4px; $x: $y; $y: $x; a { color: #cc3300; fill: #cc3301; stroke: #cc3300 }',
      'b.css':
        '.dark { --brand: black } :root { --brand: hsl(160 60% 40%); --cta: var(--brand); --__proto__: gold; --color-wide: oklch(0.5 0.35 310) }',
    });
    expect(Object.keys(palette)).toEqual([
      'primary',
      'brand',
      'wide',
      '__proto__',
      'link',
      'primry',
      'cta',
      'red',
      'black',
    ]);
    for (const line of [
      "primary: '#0d6efd'",
      "primry: '{primary}', // was #0d6efe",
      "brand: 'hsl(160 60% 40%)'",
      "link: '{primary}'",
      "cta: '{brand}'",
      "'#cc3300', // used 3 times; also for #cc3301",
    ]) {
      expect(text).toContain(line);
    }
  });

  test("makes a short config of Bootstrap's SCSS, with its colors exact", () => {
    const { palette, stderr } = derive({}, [BOOTSTRAP]);
    expect(stderr).toBe('');
    expect(Object.keys(palette).length).toBeLessThan(30);
    const bases = ['primary', 'secondary', 'success', 'danger', 'teal', 'dark'].map((name) => palette[name].base);
    expect(bases).toEqual(['#0d6efd', '#6c757d', '#198754', '#dc3545', '#20c997', '#212529']);
    expect([palette['gray-100'], palette['gray-500']]).toEqual([{ base: '#f8f9fa' }, { base: '#adb5bd' }]);
  });

  test('writes nothing when a path is wrong or holds no color', () => {
    const app = project({ 'a.css': 'a { color: red }', 'b.css': 'a { top: 0 }' });
    expect([
      app.run(['init', '--from', 'a.css', 'c.css']).status,
      app.run(['init', '--from', 'b.css']).status,
      app.read(CONFIG),
    ]).toEqual([1, 1, undefined]);
  });
});
