/** A string and not a regular expression, so that its Unicode table is only loaded for a color that needs it. */
const INVISIBLE = '\\p{Default_Ignorable_Code_Point}';

/** The text as it looks. Copying from a page or a design tool brings along zero-width characters and odd spaces. */
export function asSeen(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(new RegExp(INVISIBLE, 'gu'), '').replace(/[^\S\n]/g, ' ');
}
