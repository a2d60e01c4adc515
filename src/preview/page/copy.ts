import { NOTATIONS, type Notation } from '../../color/notations.js';
import { cssUsage, scssCall, tailwindClass } from '../../emit/usage.js';
import type { Patch } from '../protocol.js';
import { colorOf, type Found } from './targets.js';

export const USAGES = { scss: 'SCSS call', css: 'CSS variable', tailwind: 'Tailwind class' };

export type CopyFormat = Notation | keyof typeof USAGES;

export function textOf(found: Found, format: CopyFormat, settings: Patch['settings']): string {
  const name = found.role ? { name: found.role.name } : { name: found.family.name, key: found.swatch.key };
  if (format === 'scss') return scssCall(name, settings, found.family?.kind === 'gradations');
  if (format === 'css') return cssUsage(name, settings);
  if (format === 'tailwind') return tailwindClass(name);
  return (format === 'p3' && found.paint.p3) || NOTATIONS[format](colorOf(found.paint.hex));
}

/** Gives whether it worked. The clipboard API is missing on a custom domain over HTTP, where the older way still works. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  }
}
