/** What a file is written in, by its extension in any letter case. */
export function languageOf(file: string): 'json' | 'typescript' | 'javascript' {
  if (/\.json$/i.test(file)) return 'json';
  return /\.[cm]?ts$/i.test(file) ? 'typescript' : 'javascript';
}
