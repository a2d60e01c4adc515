// Finds the declarations behind failing colors. The browser is asked once for each kind of element in each view.
import { inkOf, isAltered } from '../advice/readings.js';
import { PageError } from '../errors.js';
import type { Round } from '../measure/round.js';
import type { Source } from '../result.js';
import type { Session } from '../session.js';
import type { Failure, Measurement, Written } from '../tally.js';
import { Locator } from './locator.js';
import { type Declaration, MatchedStyles } from './matched-styles.js';
import type { Paintings } from './style-sightings.js';
import type { Trace } from './trace-color.js';
import { liesOn, type Traces, traceFailure } from './trace-failure.js';

type Found = Pick<Failure, 'origin' | 'writtenColor' | 'writtenFill' | 'styled' | 'isOutline'>;

class Origins {
  private readonly learned = new Set<string>();
  private readonly traces = new Map<string, Traces>();

  constructor(
    private readonly session: Session,
    private readonly locator: Locator,
  ) {}

  async find(failures: readonly Measurement[], view: Round['view']): Promise<Found[]> {
    const traces = await this.tracesOf(failures, view);
    const holderOf = (trace?: Trace): Declaration | undefined => trace && (trace.variables.at(-1) ?? trace.declaration);
    const [origins, colors, fills] = [
      await this.locate(
        failures,
        traces.map(({ color }) => color?.declaration),
      ),
      await this.locate(
        failures,
        traces.map(({ color }) => holderOf(color)),
      ),
      await this.locate(
        failures,
        traces.map(({ fill }) => holderOf(fill)),
      ),
    ];
    const written = ({ declaration, variables, color, isRecolored }: Trace, source?: Source): Written => ({
      variables: variables.map(({ property }) => property),
      selectors: [declaration, ...variables].map(({ from, selector }) => (from === 'rule' ? selector : '')),
      source,
      original: isRecolored ? color : undefined,
    });
    return failures.map((failure, index) => {
      const { color, fill, styled, isOutline } = traces[index] as Traces;
      const source = origins[index];
      const isBehind = fill !== undefined && liesOn(failure, fill);
      return {
        ...(styled && { styled }),
        isOutline,
        origin: color && source && { ...source, selector: color.declaration.selector },
        writtenColor: color && color.declaration.from !== 'browser' ? written(color, colors[index]) : undefined,
        writtenFill:
          isBehind && fill.declaration.from !== 'browser'
            ? { ...written(fill, fills[index]), tagName: fill.tagName }
            : undefined,
      };
    });
  }

  private async learnNewSheets(): Promise<void> {
    const fresh = [...this.session.styleSheets.keys()].filter((id) => !this.learned.has(id));
    if (fresh.length === 0) return;
    for (const id of fresh) this.learned.add(id);
    await this.session.askStyles('learn', await Promise.all(fresh.map((id) => this.locator.texts.textOf(id))));
  }

  private async tracesOf(failures: readonly Measurement[], { name, brand }: Round['view']): Promise<Traces[]> {
    const { session, traces } = this;
    await this.learnNewSheets();
    const toStyled = (failure: Measurement) => ({ id: failure.id, pseudo: failure.pseudo });
    const kinds = await session.askStyles('keysOf', failures.map(toStyled));
    const keys = failures.map((failure, index) =>
      JSON.stringify([name, brand, failure.kind, failure.state, inkOf(failure), isAltered(failure), kinds[index]]),
    );
    const fresh = [
      ...new Map(keys.flatMap((key, index) => (traces.has(key) ? [] : [[key, failures[index] as Measurement]]))),
    ];
    if (fresh.length > 0) {
      const nodeIds = await session.nodeIds(
        'elementsOf',
        fresh.map(([, { id }]) => id),
      );
      const allPaintings = await session.askStyles(
        'paintingsOf',
        fresh.map(([, failure]) => toStyled(failure)),
      );
      const ask = ([, failure]: [string, Measurement], index: number) =>
        MatchedStyles.of(session, nodeIds[index] as number, failure.pseudo).catch(rethrowIfHanging);
      const allStyles = await Promise.all(fresh.map(ask));
      for (const [index, [key, failure]] of fresh.entries()) {
        const styles = allStyles[index];
        if (styles) traces.set(key, traceFailure(failure, styles, allPaintings[index] as Paintings));
      }
    }
    return keys.map((key) => traces.get(key) ?? {});
  }

  /** A rule has one file and line, but each element has its own `style` attribute. */
  private async locate(
    failures: readonly Measurement[],
    declarations: readonly (Declaration | undefined)[],
  ): Promise<(Source | undefined)[]> {
    const { session, locator } = this;
    const found: (Source | undefined)[] = [];
    const inline: { index: number; id: number; declaration: Declaration }[] = [];
    for (const [index, declaration] of declarations.entries()) {
      if (declaration?.from === 'attribute')
        inline.push({ index, id: (failures[index] as Measurement).id, declaration });
      else if (declaration) found[index] = await locator.ofRule(declaration);
    }
    if (inline.length === 0) return found;
    const attributes = await session.askStyles(
      'attributesOf',
      inline.map(({ id, declaration }) => ({ id, depth: declaration.depth })),
    );
    for (const [at, { index, declaration }] of inline.entries()) {
      const attribute = attributes[at];
      if (attribute) found[index] = await locator.ofAttribute(declaration, attribute);
    }
    return found;
  }
}

/** A script may have removed the element meanwhile. Its failure then has no source. */
function rethrowIfHanging(error: unknown): undefined {
  if (error instanceof PageError) throw error;
  return undefined;
}

const ofSession = new WeakMap<Session, Origins>();

/** The page must still be in the state in which the failures were measured. */
export async function findOrigins({ session, view, cwd }: Round, failures: readonly Measurement[]): Promise<Found[]> {
  const origins = ofSession.get(session) ?? new Origins(session, await Locator.of(session, cwd));
  ofSession.set(session, origins);
  return origins.find(failures, view);
}
