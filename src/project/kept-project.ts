// The project behind the PostCSS plugin. A bundler may make a new plugin for each stylesheet, so it is kept here.
import * as uiSupport from '../core/ui-support.js';
import { changedSince, type Inputs, readIfPresent } from '../files/inputs.js';
import { loadConfig } from '../load/load-config.js';
import { PaletteError } from '../problems/problem.js';
import { fileToMend, touchOnChange } from './file-to-mend.js';
import { hasErrors, loadProject, type Project, plan, planOutputs, writeProject } from './project.js';

const projects = new Map<string, KeptProject>();

/** Runs a config when it has changed, and only then. It writes the outputs whenever they are not current. */
export class KeptProject {
  /** The config's last run, before and after its outputs were written. */
  private loaded?: Project;
  private built?: Project;
  private outputs: Inputs = new Map();
  private pending?: Promise<Project>;
  private toMend: string;
  private watchingForMend?: NodeJS.Timeout;

  private constructor(private readonly file: string) {
    this.toMend = file;
  }

  static of(file: string): KeptProject {
    if (!projects.has(file)) projects.set(file, new KeptProject(file));
    return projects.get(file) as KeptProject;
  }

  /**
   * The project as it is now, which is the same object until something changes. The theme's outputs are written before
   * this returns, so that no other plugin reads old ones. Only a config that awaits has to write them later.
   */
  current(): Project | Promise<Project> {
    if (this.pending) return this.pending.then(() => this.current());
    const { loaded, built } = this;
    if (loaded && built && changedSince(loaded.inputs).length === 0) {
      // Freeing the disk or moving a file away changes no input, so a build that could not write is tried again.
      const isSettled = !loaded.palette || (!hasErrors(built) && changedSince(this.outputs).length === 0);
      return isSettled ? built : this.track(this.build(loaded));
    }
    const next = loadProject(this.file, loadConfig, undefined, () => uiSupport);
    return this.track(next instanceof Promise ? next.then((project) => this.build(project)) : this.build(next));
  }

  /** The error of a project that has any. Its `file` is the one that a bundler should watch for the fix. */
  errorOf({ problems }: Project): PaletteError {
    return Object.assign(new PaletteError(problems), { file: this.toMend });
  }

  private track(work: Project | Promise<Project>): Project | Promise<Project> {
    if (!(work instanceof Promise)) return work;
    this.pending = work.finally(() => {
      this.pending = undefined;
    });
    return this.pending;
  }

  private build(loaded: Project): Project | Promise<Project> {
    const built = writeProject(planOutputs(loaded));
    if (!loaded.palette?.settings.htmlFile || hasErrors(built)) return this.keep(loaded, built);
    return plan(loaded).then((whole) => this.keep(loaded, { ...writeProject(whole), files: built.files }));
  }

  private keep(loaded: Project, built: Project): Project {
    clearInterval(this.watchingForMend);
    if (hasErrors(built)) {
      this.toMend = fileToMend(built, this.loaded?.inputs ?? new Map());
      this.watchingForMend = touchOnChange(built.inputs, this.toMend);
    }
    this.outputs = new Map(built.files.map(({ target }) => [target, readIfPresent(target)]));
    [this.loaded, this.built] = [loaded, built];
    return built;
  }
}
