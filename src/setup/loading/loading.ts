import type { Settings } from '../../config/input.js';
import type { KitOutput } from '../../kits/kit.js';
import type { Edit, Insertion } from '../edit/edit.js';
import type { FixedText } from '../fixed-text.js';
import type { ThemeColors } from '../kept-colors.js';

/** Where the line goes. The output is written beside `file`, unless there is a `folder`, which starts at the app's root. */
export type LinePlace =
  /** `--write` can add the line: after this offset of the file, where 0 is its top. */
  | { readonly file: string; readonly folder?: string; readonly after: number | 'the end' }
  /** The user has to. `advice` reads on from "Add this line to FILE," or from "Add this line to a stylesheet in src,". */
  | { readonly file?: string; readonly folder?: string; readonly advice: string };

/** A change to a statement, for it to use what the line imports. */
export interface StatementChange {
  readonly insertions: readonly Insertion[];
  /** The offset of the statement, and how it reads before and after, in short. */
  readonly at: number;
  readonly before: string;
  readonly after: string;
}

/** A line and its place. */
export interface Addition {
  readonly place: LinePlace;
  /** `address` leads from the line's file to the output, as `./palette.css` does. Strings get single quotes. */
  line(address: string): string;
  /** The folder that is served at the site's root, if `address` leads from there and not from the line's file. */
  readonly servedFrom?: string;
  readonly uses?: readonly StatementChange[];
  /** Whether the line is an import that may go anywhere among the others. One of a stylesheet may not. */
  readonly isSorted?: boolean;
  /** For a script that imports the output already. */
  readonly hasLine?: boolean;
}

export interface Loading extends Addition {
  readonly setting: KitOutput;
  /** What else `config` needs, for the output to fit the app. */
  readonly settings?: Partial<Pick<Settings, 'tailwindPrefix' | 'kitPrefix' | 'kitRoot'>>;
  /** Colors of the framework that the app has chosen itself, and that the config should keep. */
  readonly ownColors?: ThemeColors;
  /** Further files that need a line. */
  readonly further?: readonly Addition[];
  /** Something that the user should know about the line. */
  readonly note?: string;
  /** Keys of `ui` that hold colors of the app's own. */
  readonly ui?: Readonly<Record<string, string>>;
  /** A text color that the app itself puts on its primary color. */
  readonly fixedText?: FixedText;
}

/** What one file needs. */
export interface ThemeLine {
  /** There is none if the file has the line, and only lacks a use of it. */
  readonly line?: string;
  /** It reads on from "Add this line". */
  readonly where: string;
  /** Each reads on from "Change", and says which statement becomes what. */
  readonly changes: readonly string[];
  /** It is absent where only the user can make the change. */
  readonly edit?: Edit;
  /** The edits of the further pages that get the same line. */
  readonly repeats?: readonly Edit[];
}
