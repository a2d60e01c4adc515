import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compile } from 'tailwindcss';
import { ROOT } from './project.js';

/** The CSS that Tailwind makes for some classes, from an entry that imports `tailwindcss` and the theme. */
export async function compileTailwind(entry, theme, classes) {
  const own = readFileSync(path.join(ROOT, 'node_modules/tailwindcss/index.css'), 'utf8');
  const loadStylesheet = async (id) => ({ base: '', path: id, content: id === 'tailwindcss' ? own : theme });
  return (await compile(entry, { loadStylesheet })).build(classes);
}
