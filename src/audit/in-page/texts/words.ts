// The text of a target.
import type { Target } from '../find-targets.js';

type Field = HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'> & Pick<HTMLOptionElement, 'label'>;

export const showsPlaceholder = ({ kind, element }: Target): boolean =>
  kind === 'field' && element.matches(':placeholder-shown');

/** What a person reads there. What was typed into a field may be a secret, so only its placeholder is given. */
export function wordsOf({ kind, node, element, generated }: Target): string {
  if (generated) return generated.words;
  if (kind === 'text') return node.textContent ?? '';
  const { placeholder, labels, label, selectedOptions, type, value } = element as Field;
  const caption = /^(?:button|submit|reset)$/.test(type) && value;
  const name = placeholder || labels?.[0]?.textContent || element.getAttribute('aria-label');
  const content = element.localName !== 'textarea' && element.textContent;
  return caption || (typeof label === 'string' && label) || selectedOptions?.[0]?.text || name || content || '';
}

/** The characters that are drawn. They never leave the page. */
export function charactersOf(target: Target): string {
  if (target.kind !== 'field') return wordsOf(target);
  if (showsPlaceholder(target)) return (target.element as Field).placeholder;
  const { value, label, selectedOptions, type = '' } = target.element as Field;
  // The browser has words of its own for these.
  if (/^(?:submit|reset|file|date|time|month|week)/.test(type)) return type;
  return selectedOptions ? (selectedOptions[0]?.text ?? '') : (label ?? value);
}
