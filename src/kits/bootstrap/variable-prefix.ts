// The kit spells Bootstrap's variables as `--bs-…`, so that a search finds them. An app may have compiled Bootstrap with
// another `$prefix`, and a template may bring its own, such as Tabler's `tblr-`.

export const USUAL_PREFIX = 'bs-';

/** Renames each of Bootstrap's variables in a piece of CSS. */
export function withPrefix(css: string, prefix = USUAL_PREFIX): string {
  return css.replaceAll(`--${USUAL_PREFIX}`, `--${prefix}`);
}
