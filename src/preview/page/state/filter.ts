// The filter finds a part of a name. It also finds a color by its value, or by what a user's code calls it.
import { toHex } from '../../../color/format.js';
import { parseColor } from '../../../color/parse/any-color.js';
import { type ColorName, cssUsage, scssCall, tailwindClass } from '../../../emit/usage.js';
import { asciiSlug, slug } from '../../../palette/naming.js';
import type { FamilyView, RoleView, SettingsView } from '../../protocol.js';

/** Leaves out what a pasted usage may or may not have: `var()`, spaces, quotes, a semicolon and a reference's braces. */
function bare(text: string): string {
  return text.toLowerCase().replace(/var\(|[\s"'{});]/g, '');
}

export class Filter {
  readonly text: string;
  private readonly usage: string;
  private readonly hex?: string;

  constructor(
    typed: string,
    private readonly settings: SettingsView,
  ) {
    this.text = typed.trim().toLowerCase();
    this.usage = bare(typed);
    const color = parseColor(this.text)?.color;
    this.hex = color && toHex(color);
  }

  private usagesOf(color: ColorName, gradations = false): string[] {
    const { prefix, isAscii } = this.settings.variables;
    return [
      `${color.name}.${color.key ?? ''}`,
      cssUsage(color, { prefix, toSlug: isAscii ? asciiSlug : slug }),
      scssCall(color, this.settings, gradations),
      tailwindClass(color, this.settings),
    ].map(bare);
  }

  /** Whether the text starts a usage, or ends one as `brand-600` does. A mere `b` is not taken for `bg-`. */
  private isUsage(color: ColorName, gradations?: boolean): boolean {
    const { usage } = this;
    if (!usage.startsWith('--') && !asciiSlug(usage).includes(asciiSlug(bare(color.name)))) return false;
    return this.usagesOf(color, gradations).some((one) => one.startsWith(usage) || one.endsWith(`-${usage}`));
  }

  private isValue(hex: string): boolean {
    return hex === this.hex || (this.text.startsWith('#') && hex.startsWith(this.text));
  }

  /** The key of the swatch that is asked for, if the text is more than a part of the family's name. */
  swatchIn({ name, kind, swatches }: FamilyView): string | undefined {
    if (name.toLowerCase().includes(this.text)) return undefined;
    const named = swatches.filter(({ key }) => this.isUsage({ name, key }, kind === 'gradations'));
    const exact = named.find(({ key }) => this.usagesOf({ name, key }, kind === 'gradations').includes(this.usage));
    // The base comes first, and a step of the same color is the one that shows in the row.
    const painted = swatches.findLast(({ hex }) => this.isValue(hex));
    return (exact ?? named[0] ?? painted)?.key;
  }

  hasFamily(family: FamilyView): boolean {
    return family.name.toLowerCase().includes(this.text) || this.swatchIn(family) !== undefined;
  }

  hasRole({ name, alias, hex }: RoleView): boolean {
    const isAlias = alias !== undefined && bare(alias) === this.usage;
    return name.toLowerCase().includes(this.text) || this.isUsage({ name }) || this.isValue(hex) || isAlias;
  }
}
