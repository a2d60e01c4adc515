/** Whether a text is a list of selectors with `{name}` in it. It is written into stylesheets, so it may be no more. */
export function isSelectorTemplate(text: string): boolean {
  let rest = text
    .replaceAll('{name}', 'a')
    .replace(/\[[\w-]+(?:[~|^$*]?=(?:[\w-]+|"[\w .:-]*"|'[\w .:-]*')(?: [is])?)?\]/g, '.a');
  while (/\([^()]+\)/.test(rest)) rest = rest.replace(/\(([^()]+)\)/, ' $1');
  const compound = /^(?:\*|[a-z][\w-]*)?(?:[.#:][a-z_-][\w-]*)*$/i;
  const compounds = rest.trim().split(/\s*[,>+~]\s*| +/);
  return text.includes('{name}') && compounds.every((part) => part !== '' && compound.test(part));
}
