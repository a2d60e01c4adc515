// The probe's part for controls. `Session.askControls` calls its methods.
import { remember } from '../../../css/collections.js';
import type { Box } from '../../box.js';
import type { ControlSighting, StateChange } from '../../sightings.js';
import { boxOf, lineage, type StyledElement } from '../rendered-tree.js';
import type { Stillness } from '../stillness.js';
import type { Targets } from '../targets.js';
import { kindsBy } from './control-kinds.js';
import {
  focusedElement,
  focusTargetOf,
  isTextField,
  mayHoldText,
  tabStopFor,
  takesFocus,
  withWrappers,
} from './controls.js';
import { BorrowedFocus } from './real-focus.js';
import { SelectorIndex } from './selector-index.js';
import { RestingStyles, styleReader } from './style-changes.js';
import { borderBoxesOf, closeWrappers } from './wrappers.js';

/** The walk scrolls to this many controls of a kind that are transparent, in case they fade in. */
const MOST_TRANSPARENT = 2;

export class ControlProbe {
  private readonly selectors = new SelectorIndex();
  private kindsOf = kindsBy(this.selectors);
  /** The kinds of control that have been sighted in this view. */
  private readonly kinds = new Set<string>();
  /** For each kind, the transparent controls that the walk was told to look at. */
  private readonly transparent = new Map<string | undefined, Set<StyledElement>>();
  /** The elements that may be forced into a state, each with the number by which it is known outside the page. */
  private readonly numbers = new Map<StyledElement, number>();
  private resting = new Map<number, RestingStyles>();
  private borrowed?: BorrowedFocus;

  constructor(
    private readonly targets: Targets,
    private readonly stillness: Stillness,
  ) {}

  /** Starts again, as for another theme. */
  restart(): void {
    this.kinds.clear();
    this.transparent.clear();
    this.kindsOf = kindsBy(this.selectors);
  }

  /** Whether the walk through the page still has to bring this control into view. */
  isWanted(element: StyledElement): boolean {
    if (isTextField(element)) return true;
    if (!this.isNew(element)) return false;
    if (getComputedStyle(element).opacity !== '0') return true;
    // Most never fade in, as the link beside each heading does not.
    const [kind] = this.kindsOf(element);
    const asked = this.transparent.get(kind) ?? new Set();
    if (asked.size < MOST_TRANSPARENT) this.transparent.set(kind, asked.add(element));
    return asked.has(element);
  }

  /** The addresses of the stylesheets that no script may read, and that have not been supplied. */
  unreadSheets(): string[] {
    return this.selectors.unread();
  }

  supplySheets(sheets: readonly (readonly [url: string, text: string])[]): void {
    this.selectors.supply(sheets);
    this.kindsOf = kindsBy(this.selectors);
  }

  /** Of some controls that are on the screen now, where the borders of the text fields may be. */
  fields(ids: readonly number[]): { id: number; boxes: Box[] }[] {
    return ids.filter((id) => isTextField(this.at(id))).map((id) => ({ id, boxes: borderBoxesOf(this.at(id)) }));
  }

  /** Of some controls that are on the screen now, those that are the first of their kind. */
  sight(ids: readonly number[]): ControlSighting[] {
    const firsts = ids.filter((id) => {
      const isNew = this.isNew(this.at(id));
      for (const kind of this.kindsOf(this.at(id))) this.kinds.add(kind);
      return isNew;
    });
    this.noteRestingStyles(firsts);
    const holders = new Set(firsts.flatMap((id) => [...lineage(this.at(id))].slice(1)));
    return firsts.map((id) => {
      const control = this.at(id);
      const target = focusTargetOf(control);
      return {
        id,
        boxes: [boxOf(control), ...closeWrappers(control).map(boxOf)],
        isTextField: isTextField(control),
        mayHoldText: mayHoldText(control),
        holdsOthers: holders.has(control),
        hasFocus: target === focusedElement(),
        isSelectedByFocus: (target.role === 'tab' || target.role === 'radio') && tabStopFor(target) !== undefined,
        hovered: [target, ...withWrappers(control)].map((element) => this.numberOf(element)),
        focused: takesFocus(control) ? this.numberOf(target) : undefined,
      };
    });
  }

  /** The elements that a sighting has given these numbers. */
  numbered(numbers: readonly number[]): StyledElement[] {
    const all = [...this.numbers.keys()];
    return numbers.map((number) => all[number] as StyledElement);
  }

  /** How the styles of some sighted controls differ now from those at rest. */
  changes(ids: readonly number[], state: 'hover' | 'focus'): StateChange[] {
    this.stillness.stopAnimations();
    const reader = styleReader();
    return ids.map((id) => (this.resting.get(id) as RestingStyles).compare(reader, state));
  }

  /** Takes the focus from the element that has it, so that these controls are truly at rest. Says if there was one. */
  async borrowFocus(ids: readonly number[]): Promise<boolean> {
    this.borrowed = new BorrowedFocus(this.stillness);
    if (!this.borrowed.owner) return false;
    await this.borrowed.drop();
    this.noteRestingStyles(ids);
    return true;
  }

  /** Gives some controls the real focus. Resolves to those that got it, and to where tooltips show then. */
  async focus(ids: readonly number[]): Promise<{ focused: number[]; tooltips: Box[] }> {
    const controls = ids.map((id) => this.at(id));
    const results = await this.borrowed?.moveTo(controls.map(focusTargetOf));
    for (const id of ids) this.resting.get(id)?.findNewElements();
    return { focused: ids.filter((_, index) => results?.[index]), tooltips: this.borrowed?.tooltips(controls) ?? [] };
  }

  async blur(): Promise<void> {
    await this.borrowed?.drop();
  }

  async returnFocus(): Promise<void> {
    await this.borrowed?.giveBack();
    this.borrowed = undefined;
  }

  private at(id: number): StyledElement {
    return this.targets.at(id).element;
  }

  private isNew(control: StyledElement): boolean {
    return this.kindsOf(control).some((kind) => !this.kinds.has(kind));
  }

  private numberOf(element: StyledElement): number {
    return remember(this.numbers, element, () => this.numbers.size);
  }

  private noteRestingStyles(ids: readonly number[]): void {
    const reader = styleReader();
    this.resting = new Map(ids.map((id) => [id, new RestingStyles(this.at(id), reader)]));
  }
}
