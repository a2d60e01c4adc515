/** Why something is not in the config. */
const REASONS = {
  theme: 'Themes, modes and parts of a page that have other colors',
  alias: 'Other names for a color',
  computed: 'Computed from other colors',
  unknown: 'Could not be worked out',
  component: 'Set by a component',
  conditional: 'Set under another condition, such as a width or print',
  overridden: 'Lost to another declaration',
  partial: 'Not a color in every theme',
  channels: 'The channels of another variable',
  name: 'Names that the outputs cannot keep',
  unnamed: 'Colors that no variable holds',
} as const;

export type Reason = keyof typeof REASONS;

/** The names of what is left out, by reason. */
export class Omissions {
  private readonly names = new Map<Reason, Set<string>>();

  add(reason: Reason, name: string): void {
    this.names.set(reason, (this.names.get(reason) ?? new Set<string>()).add(name));
  }

  list(): [reason: string, names: string[]][] {
    return (Object.keys(REASONS) as Reason[]).flatMap((reason): [string, string[]][] => {
      const names = this.names.get(reason);
      return names ? [[REASONS[reason], [...names]]] : [];
    });
  }
}
