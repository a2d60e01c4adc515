/** The role that a path into a group stands for: `text.muted` is `text-muted`, and `text.DEFAULT` is `text`. */
export function roleNameOf(path: string): string {
  return path.replace(/\.DEFAULT$/, '').replaceAll('.', '-');
}
