import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { SelectProps } from './select.js';

/** A choice among a few, all in sight. */
export function Segments<Value extends string>(props: SelectProps<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="field wide">
      <span id={id} class={props.compact ? 'unseen' : undefined}>
        {props.label}
      </span>
      <div class="segments" role="radiogroup" aria-labelledby={id}>
        {props.choices.map(([choice, text]) => (
          <label>
            <input
              type="radio"
              name={id}
              checked={props.value === choice}
              onChange={() => {
                props.onChoose(choice);
              }}
            />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}
