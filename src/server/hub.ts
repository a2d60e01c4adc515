import { basename, dirname, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { WebSocket } from 'ws';
import type { LoadConfig } from '../load/load-config.js';
import type { Palette } from '../palette/model.js';
import { type AppUpdate, type Edit, type SavedStyles, type ServerMessage, sameKnob } from '../preview/protocol.js';
import { sheetsOf } from '../preview/view/app-styles.js';
import { toPatch, type View } from '../preview/view/palette-view.js';
import { type Problem, problemLines } from '../problems/problem.js';
import type { Project } from '../project/project.js';
import { withFixes } from './fix-role.js';
import { buildOf, type Drafted, GoodBuild } from './good-build.js';
import { parseMessage } from './message.js';

/** A page that is this far behind has stopped reading. It is disconnected, and starts afresh if it wakes. */
const MOST_UNSENT_BYTES = 8 * 2 ** 20;

/** After this long without a draft, a drag has paused, and there is time to make the brands that are not shown. */
const PAUSE_MS = 250;

interface Page {
  readonly socket: WebSocket;
  readonly readOnly?: string;
  /** Its unsaved changes, which no other page sees. */
  edits: readonly Edit[];
  /** The last of its drafts that gave a palette. */
  working: readonly Edit[];
  /** The brand that it asks for. */
  brand?: string;
  /** What it was last sent. */
  shown?: View;
  savedStyles?: SavedStyles;
  warnings?: readonly string[];
  pause?: NodeJS.Timeout;
  /** Its messages are answered in order. */
  work: Promise<void>;
}

interface HubOptions {
  /** The user's app, if it is served at the same origin. The page then shows and recolors it. */
  readonly app?: Pick<AppUpdate, 'home'>;
}

/** Keeps every open page up to date, and answers their drafts and saves. */
export class Hub {
  private readonly pages = new Set<Page>();
  private problems: readonly Problem[] = [];
  private good?: GoodBuild;
  private inputs?: Project['inputs'];
  private revision = 0;

  /**
   * `rebuild` settles when the project has been built from what is on the disk. `load` runs the config for a save,
   * apart from this process, so that nothing it does can end the server.
   */
  constructor(
    private readonly file: string,
    private readonly rebuild: () => Promise<void>,
    private readonly load: LoadConfig,
    private readonly options: HubOptions = {},
  ) {}

  /** A config with an error leaves the pages their last good colors. */
  show(project: Project): void {
    this.problems = this.withShortPaths(project.problems);
    if (!isDeepStrictEqual(project.inputs, this.inputs)) this.revision++;
    this.inputs = project.inputs;
    const build = buildOf(project);
    if (build) this.good = new GoodBuild(build);
    for (const page of this.pages) this.update(page, false);
  }

  private withShortPaths(problems: readonly Problem[]): Problem[] {
    const folder = dirname(this.file);
    return problems.map((problem) => ({ ...problem, file: problem.file && relative(folder, problem.file) }));
  }

  /** `readOnly` says why this page may not save. */
  add(socket: WebSocket, readOnly?: string): void {
    const page: Page = { socket, readOnly, edits: [], working: [], work: Promise.resolve() };
    this.pages.add(page);
    socket.on('close', () => {
      clearTimeout(page.pause);
      this.pages.delete(page);
    });
    socket.on('error', () => socket.terminate());
    socket.on('message', (data) => {
      page.work = page.work.then(() => this.answer(page, String(data))).catch(() => socket.close(1011));
    });
    this.update(page, false);
  }

  private async answer(page: Page, text: string): Promise<void> {
    if (page.socket.readyState !== page.socket.OPEN) return;
    const message = parseMessage(text);
    if (!message || (message.type === 'save' && page.readOnly)) return page.socket.close(1008);
    clearTimeout(page.pause);
    page.edits = message.edits;
    page.brand = message.brand;
    if (message.type === 'save') {
      const { saveEdits } = await import('./save.js');
      const refusals = await saveEdits(this.file, message.fix ? [message.fix] : message.edits, this.load);
      await this.rebuild();
      if (!message.fix)
        page.edits = message.edits.filter((edit) => refusals.some((refusal) => sameKnob(refusal, edit)));
      this.send(page, { type: 'saved', refusals });
    }
    this.update(page, true, message.type === 'draft');
  }

  /**
   * Sends a page its colors. `answer` says that it has asked for them. During a drag only the brand that is shown is
   * made, and the counts and warnings of the others follow when the drag pauses.
   */
  private update(page: Page, answer: boolean, isDragging = false): void {
    const { good } = this;
    const partialDraft = isDragging ? good?.partialDraft(page.edits, page.brand) : undefined;
    clearTimeout(page.pause);
    if (partialDraft) page.pause = setTimeout(() => this.update(page, false), PAUSE_MS).unref();
    const drafted = partialDraft ?? good?.withDraft(page.edits, page.brand);
    const problems = drafted?.problems && this.withShortPaths(drafted.problems);
    if (drafted?.view) page.working = page.edits;
    const working = drafted?.view ? drafted : this.lastWorkingDraft(page);
    let view = working?.view;
    if (view && partialDraft && page.shown) view = { ...view, brands: page.shown.brands };
    if (view && good && !page.readOnly) view = withFixes(view, good.palette);
    if (!partialDraft) page.warnings = problemLines(problems ?? this.problems, 'warning');
    const status = {
      file: basename(this.file),
      errors: problemLines(this.problems, 'error'),
      warnings: page.warnings ?? [],
      draftError: problems && problemLines(problems, 'error')[0],
      readOnly: page.readOnly,
    };
    const app = this.options.app && { ...this.options.app, ...this.appStyles(page, working?.palette) };
    const patch = view && toPatch(page.shown, view);
    this.send(page, { type: 'update', status, revision: this.revision, patch, app, answer });
    page.shown = view ?? page.shown;
  }

  /** For a draft with an error: the file as it is now, with the earlier values of what is still being edited. */
  private lastWorkingDraft({ edits, working, brand }: Page): Drafted | undefined {
    const earlier = working.filter((old) => edits.some((edit) => sameKnob(edit, old)));
    const drafted = this.good?.withDraft(earlier, brand);
    return drafted?.view ? drafted : this.good?.withDraft([], brand);
  }

  private appStyles(page: Page, draft: Palette | undefined): AppUpdate {
    const styles = this.good?.styles;
    const saved = styles === page.savedStyles ? undefined : styles;
    page.savedStyles = styles;
    return { saved, draft: draft && sheetsOf(draft) };
  }

  private send({ socket }: Page, message: ServerMessage): void {
    if (socket.bufferedAmount > MOST_UNSENT_BYTES) socket.terminate();
    else socket.send(JSON.stringify(message));
  }
}
