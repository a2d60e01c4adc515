// Compares computed styles at rest and in a state. That tells where to look for a change, and the pixels then judge it.
import type { Box } from '../../box.js';
import { once } from '../../once.js';
import type { StateChange } from '../../sightings.js';
import { boxOf, opacityOf, type StyledElement } from '../rendered-tree.js';
import { type Neighborhood, neighborhoodOf } from './neighborhood.js';
import { hiddenRingCause, type Part, paintedArea } from './ring-geometry.js';

const namesIn = (list: string): string[] => list.split(/\s+/);

/** These may change the color of a text, or what lies behind it. */
const FOR_PAINT = namesIn(`color -webkit-text-fill-color -webkit-text-stroke-color fill text-shadow background-color
  background-image background-position background-size opacity filter backdrop-filter mix-blend-mode visibility
  display content`);
/** These draw lines and rings. */
const FOR_EDGES = namesIn(`outline-style outline-width outline-color outline-offset box-shadow border-color border-width
  border-style border-image-source text-decoration-line text-decoration-color text-decoration-thickness stroke
  font-size font-weight`);
/** These may move a layer behind a text. They are only read of pseudo-elements and of what is out of the flow. */
const FOR_SHAPE = namesIn('transform scale translate clip-path z-index width height left top');

const OF_BOXES = [...FOR_PAINT, ...FOR_EDGES];
const OF_LAYERS = [...OF_BOXES, ...FOR_SHAPE];

/** The browser draws these itself, and darkens them on hover with no change in any style. */
const NATIVE_BUTTON = 'button, select, input:is([type="button" i], [type="submit" i], [type="reset" i])';

type Values = Readonly<Record<string, string>>;

/** The values of an element under the key `''`, and those of each pseudo-element that it has under that one's name. */
type Styles = ReadonlyMap<string, Values>;

function readStyles(element: StyledElement): Styles {
  const isField = element.localName === 'input' || element.localName === 'textarea';
  const styles = new Map<string, Values>();
  for (const pseudo of ['', '::before', '::after', ...(isField ? ['::placeholder'] : [])]) {
    const style = getComputedStyle(element, pseudo);
    const isGenerated = pseudo === '::before' || pseudo === '::after';
    if (isGenerated && style.content === 'none') continue;
    const names = isGenerated || style.position === 'absolute' || style.position === 'fixed' ? OF_LAYERS : OF_BOXES;
    styles.set(pseudo, Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])));
  }
  return styles;
}

type StyleReader = typeof readStyles;

/** Reads each element once, since controls share their ancestors. */
export const styleReader = (): StyleReader => once(readStyles);

interface ChangedPart extends Part {
  readonly values: Values;
}

const allOf = ({ inside, beside, around }: Neighborhood): StyledElement[] => [...inside, ...beside, ...around];

/** The styles of a control and of its neighborhood at rest. */
export class RestingStyles {
  private neighborhood: Neighborhood;
  private readonly box: Box;
  private readonly styles: ReadonlyMap<StyledElement, Styles>;

  constructor(
    private readonly control: StyledElement,
    reader: StyleReader,
  ) {
    this.neighborhood = neighborhoodOf(control);
    this.box = boxOf(control);
    this.styles = new Map(allOf(this.neighborhood).map((element) => [element, reader(element)]));
  }

  /** A script may have added elements, as it does for a ripple. */
  findNewElements(): void {
    this.neighborhood = neighborhoodOf(this.control);
  }

  /** What has changed since. */
  compare(reader: StyleReader, state: 'hover' | 'focus'): StateChange {
    const { control, neighborhood } = this;
    const [inside, beside, around] = [neighborhood.inside, neighborhood.beside, neighborhood.around].map((elements) =>
      elements.flatMap((element) => this.changesOf(element, reader)),
    ) as [ChangedPart[], ChangedPart[], ChangedPart[]];
    const own = [...inside, ...beside];
    const areas = own.map(paintedArea);
    const cause = state === 'focus' ? hiddenRingCause(own) : undefined;
    const isNative =
      state === 'hover' && control.matches(NATIVE_BUTTON) && getComputedStyle(control).appearance !== 'none';
    const mayChangeText = isNative || neighborhood.isPartial || [...own, ...around].some(affectsText);
    const summaryOf = ({ pseudo, names, values }: ChangedPart): string =>
      pseudo + Object.entries(values).filter(([name]) => names.includes(name) || !FOR_SHAPE.includes(name));
    const atRest = neighborhood.inside.map((element) =>
      Array.from(this.styles.get(element)?.values() ?? [], (values) => OF_BOXES.map((name) => values[name])).join(),
    );
    const looks = [atRest, ...[inside, beside, around].map((parts) => parts.map(summaryOf))];
    const look = JSON.stringify([looks.map((all) => [...new Set(all)]), opacityOf(control), isNative, cause]);
    const { x, y } = boxOf(control);
    const shift = Math.max(Math.abs(x - this.box.x), Math.abs(y - this.box.y));
    return { look: neighborhood.isPartial ? undefined : look, mayChangeText, shift, areas, cause };
  }

  private changesOf(element: StyledElement, reader: StyleReader): ChangedPart[] {
    const [before, after] = [this.styles.get(element), reader(element)];
    return [...new Set([...(before?.keys() ?? []), ...after.keys()])].flatMap((pseudo) => {
      const values = after.get(pseudo) ?? {};
      const old = before?.get(pseudo) ?? {};
      const names = OF_LAYERS.filter((name) => old[name] !== values[name]);
      return names.length > 0 ? { element, pseudo, names, values } : [];
    });
  }
}

function affectsText({ names, values, pseudo }: ChangedPart): boolean {
  const isFilledByShadow = names.includes('box-shadow') && (pseudo !== '' || values['box-shadow']?.includes('inset'));
  return isFilledByShadow || names.some((name) => !FOR_EDGES.includes(name));
}
