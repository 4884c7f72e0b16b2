import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

export type Choice<Value extends string = string> = readonly [value: Value, text: string, group?: string];

export interface SelectProps<Value extends string> {
  readonly label: string;
  /** Leaves the label to screen readers. */
  readonly compact?: boolean;
  readonly value: Value;
  readonly choices: readonly Choice<Value>[];
  readonly onChoose: (value: Value) => void;
}

export function Select<Value extends string>({
  label,
  compact,
  value,
  choices,
  onChoose,
}: SelectProps<Value>): JSX.Element {
  const id = useId();
  const optionsIn = (group?: string): JSX.Element[] =>
    choices
      .filter((choice) => choice[2] === group)
      .map(([choice, text]) => (
        <option key={choice} value={choice} selected={choice === value}>
          {text}
        </option>
      ));
  const groups = new Set(choices.flatMap(([, , group]) => group ?? []));
  return (
    <div class="field">
      <label for={id} class={compact ? 'unseen' : undefined}>
        {label}
      </label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          onChoose(currentTarget.value as Value);
        }}
      >
        {optionsIn()}
        {Array.from(groups, (group) => (
          <optgroup key={group} label={group}>
            {optionsIn(group)}
          </optgroup>
        ))}
      </select>
    </div>
  );
}
