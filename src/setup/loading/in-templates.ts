// Loads the theme by a `<link>` in each template that has a `<head>`.
import { relative, sep } from 'node:path';
import type { App } from '../app/app.js';
import { type Generator, headTemplates } from '../app/generators.js';
import type { SourceFile } from '../source/source-file.js';
import { inPage, linkTag } from './additions.js';
import type { Addition, Loading } from './loading.js';

/** Where each generator's usual theme has its `<head>`. */
const USUAL_HEADS = {
  Jekyll: '_includes/head.html',
  Hugo: 'layouts/_default/baseof.html',
  Eleventy: '_includes/layout.njk',
};

/** The address starts with `./`, and `href` takes the path without that. */
function servedLink(href: (path: string) => string): Addition['line'] {
  return (address) => linkTag(href(address.slice('./'.length)));
}

/** The output goes into `folder`, and its address is its path from `servedFrom`. */
export function linksIn(
  templates: readonly SourceFile[],
  { folder, servedFrom }: { readonly folder: string; readonly servedFrom: string },
  href: (path: string) => string,
): Addition[] {
  return templates.flatMap((template) => {
    const addition = inPage(template);
    if (!addition) return [];
    return { place: { ...addition.place, folder }, servedFrom, line: servedLink(href) };
  });
}

/** A generator's own Sass may be too old for any of the outputs, so the theme is a file of its own there. */
export function generatorLoading(app: App, generator: Generator): Loading {
  const { name, output, servedFrom = output, href } = generator;
  const folder = name === 'Jekyll' ? `${servedFrom}/assets/css` : servedFrom;
  // What is served unchanged, such as the page of a CMS, is not made from a template.
  const isStatic = ({ file }: SourceFile): boolean =>
    name === 'Hugo' && relative(app.root, file).split(sep).includes(servedFrom);
  const templates = headTemplates(app, output).filter((template) => !isStatic(template));
  const [first, ...further] = linksIn(templates, { folder, servedFrom }, href);
  if (first) return { setting: 'cssFile', ...first, further };
  return {
    setting: 'cssFile',
    place: { file: USUAL_HEADS[name], folder, advice: "inside <head>. Copy that file from the site's theme first" },
    servedFrom,
    line: servedLink(href),
  };
}
