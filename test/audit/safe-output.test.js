import { expect, test } from 'vitest';
import { secretMasker } from '../../src/audit/site/secrets.js';
import { StorageState } from '../../src/audit/site/storage-state.js';
import { annotationsOf } from '../../src/cli/audit-output/annotations.js';
import { safe } from '../../src/cli/audit-output/safe-output.js';
import { project } from '../support/project.js';

const TOKEN = 'eyJhbGciOiJIUzI1NiJ9.c2VjcmV0/c2VjcmV0';

const stateOf = (value) =>
  new StorageState(project({ 's.json': typeof value === 'string' ? value : JSON.stringify(value) }).at('s.json'));

test.each([
  ['a\u202eb\u2066\u200f\u061c\u200b\ufeff\u0085', 'a\\u202eb\\u2066\\u200f\\u061c\\u200b\\ufeff\\u0085'],
  ['a\u200db\u{e0041}', 'a\\u200db\\udb40\\udc41'],
  ['👩\u200d💻 می\u200cخواهم é', '👩\u200d💻 می\u200cخواهم é'],
  ['  ::stop-commands::x\n::error::y', '  \\u003a:stop-commands::x\\u000a::error::y'],
  ['a ##[error]b p::before', 'a \\u0023#[error]b p::before'],
])('text from a page cannot steer the output, case %#', (text, printed) => {
  expect(safe(text)).toBe(printed);
});

test('an annotation has the file and the line, and nothing in it ends a property or the line', () => {
  const examples = [{ url: 'a.html', tag: '<p>', text: '100%0A\n::error::' }];
  const pair = { color: '#999999', on: '#ffffff', contrast: 2.84, required: 4.5 };
  const finding = { kind: 'text', state: 'rest', theme: 'a,b::c', count: 1, advice: 'Mend it.', examples, ...pair };
  const app = project({ 'a,b.scss': '' });
  const [line] = annotationsOf({
    findings: [{ ...finding, source: { file: app.at('a,b.scss'), line: 3 } }],
    problems: [],
  });
  expect(line.replace(/file=.*\//, 'file=')).toBe(
    '::error file=a%2Cb.scss,line=3,title=Contrast of 1 text in a%2Cb%3A%3Ac::#999999 on #ffffff has 2.84:1 and needs 4.5:1.%0Aa.html  <p>  "100%250A\\u000a::error::"%0AMend it.',
  );
});

test.each([
  [`{ "cookies": [{ "value": ${TOKEN} }] }`, /not valid JSON/],
  [`"${TOKEN}"`, /no storage state/],
  [`{ "cookies": "${TOKEN}" }`, /no storage state/],
  [`{ "origins": [{ "origin": "${TOKEN}" }] }`, /no storage state/],
])('the storage state %s is refused, and not quoted', (text, message) => {
  expect(() => stateOf(text)).toThrow(message);
  expect(() => stateOf(text)).toThrow('npx playwright-core codegen --channel chrome');
  expect(() => stateOf(text)).not.toThrow(TOKEN.slice(0, 6));
});

test("a storage state's values are masked: whole, encoded, cut short or inside JSON", () => {
  const localStorage = [{ name: 'user', value: JSON.stringify({ token: TOKEN, theme: 'dark' }) }];
  const mask = secretMasker(stateOf({ origins: [{ origin: 'http://localhost', localStorage }] }));
  expect(mask(`${TOKEN} ?t=${encodeURIComponent(TOKEN)} ${TOKEN.slice(0, 10)}… dark`)).toBe('*** ?t=*** ***… dark');
});

test('a login that did not work is explained', () => {
  const cookie = { name: 'id', value: TOKEN, domain: '.shop.test', expires: -1 };
  const why = (url, more) => stateOf({ cookies: [{ ...cookie, ...more }] }).whyNoLogin(url);
  expect(why('https://www.shop.test/')).toContain('seems expired');
  expect(why('https://shop.test/', { expires: 1 })).toContain('has expired');
  expect(why('https://myshop.test/')).toContain('nothing for https://myshop.test');
  expect([
    stateOf({ cookies: [cookie] }).isLocal,
    stateOf({ cookies: [{ ...cookie, domain: 'localhost' }] }).isLocal,
  ]).toEqual([false, true]);
});

test('a login for a dev server is explained as one for a served folder too', () => {
  const served = 'http://127.0.0.1:4321/';
  const login = stateOf({ cookies: [{ name: 'id', value: TOKEN, domain: 'localhost', expires: 1 }] });
  expect(login.movedTo(served).whyNoLogin(served)).toContain('has expired');
});
