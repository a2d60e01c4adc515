import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly name: string;
  readonly value: string;
  /** The options. */
  readonly children: ComponentChildren;
  onChange(value: string): void;
}

/** A labeled `<select>` that is as wide as its chosen option, also in browsers without `field-sizing`. */
export function Menu({ label, name, value, children, onChange }: Props): JSX.Element {
  const select = useRef<HTMLSelectElement>(null);
  useLayoutEffect(() => {
    const { parentElement, selectedOptions } = select.current as HTMLSelectElement;
    parentElement?.setAttribute('data-chosen', selectedOptions[0]?.label ?? '');
  });
  return (
    <label class="menu">
      <span class="menu-name">{label}</span>
      <span class="menu-box">
        <select ref={select} name={name} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
          {children}
        </select>
      </span>
    </label>
  );
}
