// The connection to one page, through the DevTools protocol.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CDPSession, Page } from 'playwright-core';
import { remember } from '../css/collections.js';
import { PageError } from './errors.js';
import type { ControlProbe } from './in-page/controls/control-probe.js';
import type { Probe } from './in-page/probe.js';
import type { StyleProbe } from './in-page/styles/style-probe.js';
import type { TextProbe } from './in-page/texts/text-probe.js';
import { decodePng } from './pixels/decode-png.js';
import { Picture } from './pixels/picture.js';
import type { GeneratedText, ProbeOptions } from './sightings.js';
import type { SheetHeader } from './source/style-sightings.js';

const ANSWER_SECONDS = 30;

/** A page whose script loops for ever would never answer. */
export function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const message = `The page has not answered for ${ANSWER_SECONDS} seconds. A script may be looping.`;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new PageError(message)), ANSWER_SECONDS * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

type Method = Exclude<keyof Probe, 'texts' | 'controls' | 'styles'>;

export class Session {
  /** The page's stylesheets by their ids, once `watchStyles` has been called. */
  readonly styleSheets = new Map<string, SheetHeader>();
  private watchesStyles = false;
  private readonly objects = new Map<number, Promise<string | undefined>>();

  private constructor(
    private readonly protocol: CDPSession,
    private readonly probe: string,
    private readonly world: number,
  ) {}

  /** Puts the probe into the page. */
  static async open(page: Page, options: ProbeOptions): Promise<Session> {
    const protocol = await inTime(page.context().newCDPSession(page));
    const { frameTree } = await inTime(protocol.send('Page.getFrameTree'));
    const world = await inTime(protocol.send('Page.createIsolatedWorld', { frameId: frameTree.frame.id }));
    // The build makes this script from `in-page/probe.ts`, and puts it beside the bundles.
    const script = readFileSync(join(import.meta.dirname, 'audit', 'probe.js'), 'utf8');
    const expression = `${script}; new audit.Probe(${JSON.stringify(options)})`;
    const { result } = await inTime(
      protocol.send('Runtime.evaluate', { expression, contextId: world.executionContextId }),
    );
    return new Session(protocol, result.objectId as string, world.executionContextId);
  }

  readonly send: CDPSession['send'] = (method, parameters) => inTime(this.protocol.send(method, parameters));

  /** Calls a method of the probe. */
  async ask<Name extends Method>(
    name: Name,
    ...args: Parameters<Probe[Name]>
  ): Promise<Awaited<ReturnType<Probe[Name]>>> {
    return (await this.call(name, args, true)).value;
  }

  /** Calls a method of the probe's part for controls. */
  async askControls<Name extends keyof ControlProbe>(
    name: Name,
    ...args: Parameters<ControlProbe[Name]>
  ): Promise<Awaited<ReturnType<ControlProbe[Name]>>> {
    return (await this.call(`controls.${name}`, args, true)).value;
  }

  /** Calls a method of the probe's part for styles. */
  async askStyles<Name extends keyof StyleProbe>(
    name: Name,
    ...args: Parameters<StyleProbe[Name]>
  ): Promise<Awaited<ReturnType<StyleProbe[Name]>>> {
    return (await this.call(`styles.${name}`, args, true)).value;
  }

  /** Calls a method of the probe's part for texts. */
  async askTexts<Name extends keyof TextProbe>(
    name: Name,
    ...args: Parameters<TextProbe[Name]>
  ): Promise<Awaited<ReturnType<TextProbe[Name]>>> {
    return (await this.call(`texts.${name}`, args, true)).value;
  }

  /** Whether the probe can look into the document with this `backendNodeId`. */
  async canReach(page: number): Promise<boolean> {
    const objectId = await this.objectOf(page);
    const answer = objectId && (await this.call('texts.canReach', [], true, [objectId]).catch(() => undefined));
    return answer ? answer.value : false;
  }

  /** Hands the probe nodes that it could not find itself. The first are the elements of `generated`. */
  async adopt(generated: readonly GeneratedText[], nodes: readonly number[]): Promise<void> {
    const objects = await Promise.all(nodes.map((node) => this.objectOf(node)));
    const kept = generated.filter((_, index) => objects[index]);
    await this.call(
      'texts.adopt',
      [kept],
      true,
      objects.filter((one) => one !== undefined),
    );
  }

  /** The browser's own copy of a document or a stylesheet, after `Page.enable`. Rejects if it has kept none. */
  async resourceText(frameId: string, url: string): Promise<string> {
    const { content, base64Encoded } = await this.send('Page.getResourceContent', { frameId, url });
    return base64Encoded ? Buffer.from(content, 'base64').toString() : content;
  }

  async screenshot(): Promise<Picture> {
    const [{ cssVisualViewport: screen, cssLayoutViewport: window }, width, { data }] = await Promise.all([
      this.send('Page.getLayoutMetrics'),
      this.ask('windowWidth'),
      this.send('Page.captureScreenshot', { optimizeForSpeed: true }),
    ]);
    const scrollbar = width - window.clientWidth;
    const corner = { x: screen.offsetX, y: screen.offsetY };
    return new Picture(await decodePng(Buffer.from(data, 'base64')), screen.clientWidth + scrollbar, corner);
  }

  /** Calls a method that returns elements, and gives the protocol's ids for them. */
  async nodeIds(
    method: Method | `texts.${keyof TextProbe}` | `controls.${keyof ControlProbe}`,
    ...args: readonly unknown[]
  ): Promise<number[]> {
    await this.watchStyles();
    const { objectId = '' } = await this.call(method, args, false);
    const { result } = await this.send('Runtime.getProperties', { objectId, ownProperties: true });
    const elements = result.flatMap(({ value }) => value?.objectId ?? []);
    return Promise.all(elements.map(async (id) => (await this.send('DOM.requestNode', { objectId: id })).nodeId));
  }

  /**
   * Turns on the parts of the protocol that tell about styles. They slow the page, so that waits until it is needed.
   */
  async watchStyles(): Promise<void> {
    if (this.watchesStyles) return;
    this.watchesStyles = true;
    this.protocol.on('CSS.styleSheetAdded', ({ header }) => this.styleSheets.set(header.styleSheetId, header));
    await this.send('DOM.getDocument', { depth: 0 });
    await this.send('CSS.enable');
  }

  /** Leaves the page as it was. One that has gone, or hangs, needs nothing undone. */
  async close(isAlive: boolean): Promise<void> {
    if (isAlive) await this.ask('restore').catch(() => {});
    const detached = this.protocol.detach().catch(() => {});
    if (isAlive) await detached;
  }

  /** The probe's handle for the node with this `backendNodeId`, or `undefined` if that has gone. */
  private objectOf(backendNodeId: number): Promise<string | undefined> {
    return remember(this.objects, backendNodeId, () =>
      this.send('DOM.resolveNode', { backendNodeId, executionContextId: this.world }).then(
        ({ object }) => object.objectId,
        () => undefined,
      ),
    );
  }

  /** `objects` follow `args` as further arguments. */
  private async call(name: string, args: readonly unknown[], returnByValue: boolean, objects: readonly string[] = []) {
    const { result, exceptionDetails } = await this.send('Runtime.callFunctionOn', {
      objectId: this.probe,
      functionDeclaration: `function (...args) { return this.${name}(...args); }`,
      arguments: [...args.map((value) => ({ value })), ...objects.map((objectId) => ({ objectId }))],
      awaitPromise: true,
      returnByValue,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result;
  }
}
