// Checks the ledger against the browser's own list of all text that it has laid out. That list has what no script can
// reach: the text of `::before`, `::after`, `::marker` and `::first-letter`, and that in closed shadow roots.
import type { Box } from '../box.js';
import type { Session } from '../session.js';
import type { GeneratedText } from '../sightings.js';

type Snapshot = Awaited<ReturnType<typeof snapshotOf>>;

/** Each node is the protocol's `backendNodeId`. */
interface RenderedTexts {
  readonly page: number;
  readonly texts: Map<number, string>;
  readonly inClosedRoots: number[];
  readonly generated: (GeneratedText & { readonly node: number })[];
}

const snapshotOf = (session: Session) => session.send('DOMSnapshot.captureSnapshot', { computedStyles: [] });

const toBox = ([x = 0, y = 0, width = 0, height = 0]: readonly number[] = []): Box => ({ x, y, width, height });

/** The pieces of one line, such as a word and a counter, as one box. */
function joinLines(boxes: readonly Box[]): Box[] {
  const lines = new Map<number, Box>();
  for (const box of boxes) {
    const line = lines.get(box.y) ?? box;
    const x = Math.min(line.x, box.x);
    lines.set(box.y, { ...line, x, width: Math.max(line.x + line.width, box.x + box.width) - x });
  }
  return [...lines.values()];
}

function textsOf({ nodes, layout, textBoxes }: Snapshot['documents'][number], strings: string[]): RenderedTexts {
  const { nodeName = [], nodeValue = [], parentIndex = [], backendNodeId = [] } = nodes;
  const nameOf = (node: number): string => strings[nodeName[node] as number] ?? '';
  const texts = new Map<number, string>();
  const pseudos = new Map<number, { words: string; boxes: Box[] }>();
  for (const [index, node] of layout.nodeIndex.entries()) {
    const words = strings[layout.text[index] as number];
    if (words === undefined) continue;
    if (nameOf(node).startsWith('::'))
      pseudos.set(node, { words: (pseudos.get(node)?.words ?? '') + words, boxes: [] });
    else if (nameOf(node) === '#text' && words.trim())
      texts.set(backendNodeId[node] as number, strings[nodeValue[node] as number] ?? '');
  }
  for (const [index, object] of textBoxes.layoutIndex.entries())
    pseudos.get(layout.nodeIndex[object] as number)?.boxes.push(toBox(textBoxes.bounds[index]));

  const rootWidth = toBox(layout.bounds[layout.nodeIndex.findIndex((node) => node > 0)]).width;
  const generated = [...pseudos].flatMap(([index, { words, boxes }]) => {
    // Bullets and icons are many, and each would cost a call.
    if (!/[\p{L}\p{N}]/u.test(words)) return [];
    let node = index;
    while (nameOf(parentIndex[node] as number).startsWith('::')) node = parentIndex[node] as number;
    const element = backendNodeId[parentIndex[node] as number] as number;
    return { node: element, pseudo: nameOf(node), words, lines: joinLines(boxes), rootWidth };
  });
  const { index: inRoots = [], value: types = [] } = nodes.shadowRootType ?? {};
  const inClosedRoots = inRoots.flatMap((node, index) =>
    strings[types[index] as number] === 'closed' && !nameOf(node).startsWith('::')
      ? (backendNodeId[node] as number)
      : [],
  );
  return { page: backendNodeId[0] as number, texts, inClosedRoots, generated };
}

export async function takeCensus(session: Session): Promise<void> {
  const { documents, strings } = await snapshotOf(session);
  const all = documents.map((one) => textsOf(one, strings));
  // A frame of another origin is in the ledger as a whole.
  const isOwn = await Promise.all(all.map(({ page }, index) => index === 0 || session.canReach(page)));
  const own = all.filter((_, index) => isOwn[index]);
  const texts = own.flatMap((page) => [...page.texts]);
  const unknown = new Set(
    await session.askTexts(
      'unknownAmong',
      texts.map(([, words]) => words),
    ),
  );
  const generated = own.flatMap((page) => page.generated);
  const nodes = [
    ...generated.map(({ node }) => node),
    ...own.flatMap((page) => page.inClosedRoots),
    ...texts.flatMap(([node, words]) => (unknown.has(words) ? node : [])),
  ];
  if (nodes.length > 0) await session.adopt(generated, nodes);
}
