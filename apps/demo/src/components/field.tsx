import { parseQuantity, InputError, quote, type QuantityKind } from '@coopmac/model';
import type { DisplayUnit } from '@coopmac/plot';
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { typed } from '../format.js';
import { refusalOf, source } from '../state.js';

export interface FieldProps {
  readonly label: string;
  /** Leaves the label to screen readers. */
  readonly compact?: boolean;
  /** In SI units. */
  readonly value: number | undefined;
  /** Where given, text with a unit of this kind is understood too. */
  readonly kind?: QuantityKind;
  /** Stands beside the number, and applies to a number typed without a unit. */
  readonly unit?: DisplayUnit;
  /** Shown where there is no value. */
  readonly placeholder?: string;
  /** Each may throw an `InputError`, whose message then appears beside the field. */
  readonly onCommit: (value: number) => void;
  readonly onClear?: () => void;
}

function readNumber(text: string, { label, kind, unit }: FieldProps): number {
  const bare = text === '' ? NaN : Number(text);
  // Fifteen digits drop the rounding error of the product: 9 mJ is 0.009, not 0.009000000000000001.
  if (Number.isFinite(bare)) return Number((bare * (unit?.size ?? 1)).toPrecision(15));
  if (kind) return parseQuantity(text, kind, label);
  throw new InputError(`${label} is ${quote(text)}, but must be a number.`);
}

/** A number that takes effect on Enter or on leaving the field. Refused text stays, with the reason, until Escape. */
export function Field(props: FieldProps): JSX.Element {
  const { label, compact, value, unit, placeholder, onCommit, onClear } = props;
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; refusal?: string } | null>(null);
  useEffect(() => {
    setDraft(null);
  }, [value, label, source.value]);

  function commit(text: string): void {
    const entered = text.trim();
    const refusal = refusalOf(label, () => {
      if (entered === '' && onClear) onClear();
      else onCommit(readNumber(entered, props));
    });
    // The model quotes the value in SI units, which is not what the reader sees.
    setDraft(
      refusal === null ? null : { text, refusal: refusal.replace(/ is -?\d[\d.e+-]*,/, () => ` is ${entered},`) },
    );
  }

  return (
    <div class={compact ? 'field compact' : 'field'}>
      <label for={id} class={compact ? 'unseen' : undefined}>
        {label}
      </label>
      <span class="input">
        <input
          id={id}
          value={draft?.text ?? (value === undefined ? '' : typed(value / (unit?.size ?? 1)))}
          placeholder={placeholder}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={draft?.refusal !== undefined}
          aria-describedby={`${id}-unit ${id}-refusal`}
          onInput={({ currentTarget }) => {
            setDraft({ ...draft, text: currentTarget.value });
          }}
          onChange={({ currentTarget }) => {
            if (draft) commit(currentTarget.value);
          }}
          onKeyDown={({ key }) => {
            if (key === 'Escape') setDraft(null);
          }}
        />
        {unit && <span id={`${id}-unit`}>{unit.name}</span>}
      </span>
      {draft?.refusal && (
        <p id={`${id}-refusal`} class="message error" role="alert">
          {draft.refusal}
        </p>
      )}
    </div>
  );
}
