// Draws an SVG with resvg. It runs as WebAssembly, with no access to files or the network.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { PNG } from 'pngjs';
import type { Pixels } from './pixels.js';
import { toPlainSvg } from './plain-svg.js';

/** The longer side of the drawing, in pixels. */
const SIZE = 600;

/** All text is set in this font, so that the fonts of the machine make no difference. */
const FONT = '@fontsource/hammersmith-one/files/hammersmith-one-latin-400-normal.woff2';

const readPackageFile = (name: string): Buffer => readFileSync(createRequire(import.meta.url).resolve(name));

/** Wait for this before calling `drawSvg`. */
export const rendererLoaded = initWasm(readPackageFile('@resvg/resvg-wasm/index_bg.wasm'));

export function drawSvg(text: string): Pixels {
  const { svg, written, warnings } = toPlainSvg(text);
  const font = { fontBuffers: [readPackageFile(FONT)], defaultFontSize: 16 };
  const size = new Resvg(svg, { font });
  const fitTo = { mode: size.width >= size.height ? 'width' : 'height', value: SIZE } as const;
  // With `imageRendering: 1`, a picture inside is scaled without blending its pixels.
  const image = new Resvg(svg, { font, fitTo, imageRendering: 1 }).render();
  // The raw pixels are multiplied by their alpha. Those of the PNG are not.
  return { ...PNG.sync.read(Buffer.from(image.asPng())), written, warnings };
}
