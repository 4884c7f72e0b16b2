import type { ComponentChildren, JSX } from 'preact';

interface CheckProps {
  /** For screen readers, where the visible words are not enough. */
  readonly label?: string | undefined;
  readonly checked: boolean;
  readonly disabled?: boolean;
  readonly onToggle: (checked: boolean) => void;
  readonly children?: ComponentChildren;
}

export function Check({ label, checked, disabled, onToggle, children }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        disabled={disabled}
        onChange={({ currentTarget }) => {
          onToggle(currentTarget.checked);
        }}
      />
      {children}
    </label>
  );
}
