import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { thirdPartyLicenses } from '../../scripts/licenses.mjs';
import { project, ROOT } from '../support/project.js';

test('the package has the notices that stand only inside bundled files', () => {
  const text = readFileSync(path.join(ROOT, 'dist/THIRD-PARTY-LICENSES.txt'), 'utf8');
  // Two are in jpeg-js, and one each in colorjs.io and @csstools/color-helpers.
  const notices = ['Copyright 2011', 'Copyright (c) 2008, Adobe', '// The MIT License (MIT)', '@license W3C'];
  expect(notices.filter((notice) => !text.includes(notice))).toEqual([]);
});

test('every license file and every legal comment is kept whole and once, and nothing else', () => {
  const paragraphs = '// Copyright 2001 A\n\n// Keep this second paragraph.';
  const files = {
    'node_modules/@scope/a/LICENSE.md': 'First terms',
    'node_modules/@scope/a/NOTICE': 'Second terms',
    'node_modules/@scope/a/one.js': `${paragraphs}\nexport const a = '/* Copyright in a string */'; // Plain comment`,
    'node_modules/@scope/a/two.cjs': `${paragraphs}\nwith (Math) return /*! Short banner */ 1; /** @license B */`,
    'node_modules/@scope/a/unused.js': '// Copyright of a file that is not bundled',
    'own.js': '// Copyright of our own',
  };
  const app = project(files);
  const bundled = ['node_modules/@scope/a/one.js', 'node_modules/@scope/a/two.cjs', 'own.js'].map(app.at);
  expect(thirdPartyLicenses(bundled)).toBe(
    `@scope/a\n\nFirst terms\n\nSecond terms\n\n${paragraphs}\n\n/*! Short banner */\n\n/** @license B */\n`,
  );
});

test('a package with no license file stops the build', () => {
  const app = project({ 'node_modules/a/index.js': '' });
  expect(() => thirdPartyLicenses([app.at('node_modules/a/index.js')])).toThrow('has no license file');
});
