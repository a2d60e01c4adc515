/** A file of an output. An output may have several. */
export interface OutputFile {
  readonly path: string;
  readonly text: string;
}
