/**
 * Whether a text is a list of selectors with `{name}` in it. It is written into stylesheets as it is, so anything else,
 * such as a brace or a comment, has to be refused.
 */
export function isSelectorTemplate(text: string): boolean {
  // Each attribute selector becomes a class, and each bracket's content a further selector, to leave a simple grammar.
  let rest = text
    .replaceAll('{name}', 'a')
    .replace(/\[[\w-]+(?:[~|^$*]?=(?:[\w-]+|"[\w .:-]*"|'[\w .:-]*')(?: [is])?)?\]/g, '.a');
  while (/\([^()]+\)/.test(rest)) rest = rest.replace(/\(([^()]+)\)/, ' $1');
  const compound = /^(?:\*|[a-z][\w-]*)?(?:[.#:][a-z_-][\w-]*)*$/i;
  const compounds = rest.trim().split(/\s*[,>+~]\s*| +/);
  return text.includes('{name}') && compounds.every((part) => part !== '' && compound.test(part));
}
