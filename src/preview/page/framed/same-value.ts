const COLOR = /#[\da-f]{3,8}\b|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\([^()]*\)|(?<![\w-])[a-z]+(?![\w(-])/gi;

const MOST_REMEMBERED = 20_000;

const spellings = new Map<string, string>();
let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** The pixel that the browser paints for a color. Any other word stays as it is. */
function pixelOf(text: string): string {
  if (!CSS.supports('color', text) || /^(?:inherit|initial|unset)$/.test(text)) return text;
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true }) ?? undefined;
  if (!canvas) return text;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = text;
  canvas.fillRect(0, 0, 1, 1);
  return `<${canvas.getImageData(0, 0, 1, 1).data.join()}>`;
}

function plainSpelling(value: string): string {
  if (spellings.size > MOST_REMEMBERED) spellings.clear();
  const spelling = spellings.get(value) ?? value.replace(COLOR, pixelOf).replace(/[\s"']/g, '');
  spellings.set(value, spelling);
  return spelling;
}

/** Each color in a value, as `<red,green,blue,alpha>`. */
export function pixelsIn(value: string): string[] {
  return plainSpelling(value).match(/<[\d,]+>/g) ?? [];
}

/**
 * Whether two values of a custom property are equivalent. A formatter or Lightning CSS may have rewritten the app's.
 */
export function isSameValue(a: string, b: string | undefined): boolean {
  return b !== undefined && (a === b || plainSpelling(a) === plainSpelling(b));
}
