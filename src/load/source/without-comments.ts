/** Turns the comments in code into spaces. It takes no notice of strings, so it is for the text between two nodes. */
export function withoutComments(code: string): string {
  return code.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, (comment) => ' '.repeat(comment.length));
}
