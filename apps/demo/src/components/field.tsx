import { parseQuantity, InputError, quote, type QuantityKind } from '@coopmac/model';
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { typed } from '../format.js';
import { source } from '../session/state.js';
import type { FieldUnit } from '../units.js';
import { refusalOf } from '../words.js';

export interface FieldProps {
  readonly label: string;
  /** Leaves the label to screen readers. */
  readonly compact?: boolean;
  /** In SI units. */
  readonly value: number | undefined;
  /** Where given, text with a unit of this kind is understood too. */
  readonly kind?: QuantityKind | undefined;
  /** Stands beside the number, and applies to a number typed without a unit. */
  readonly unit?: FieldUnit | undefined;
  /** Shown where there is no value. */
  readonly placeholder?: string | undefined;
  readonly disabled?: boolean;
  /** Each may throw an `InputError`, whose message then appears beside the field. */
  readonly onCommit: (value: number) => void;
  readonly onClear?: (() => void) | undefined;
}

function readNumber(text: string, { label, kind, unit }: FieldProps): number {
  const bare = text === '' ? NaN : Number(text);
  if (Number.isFinite(bare) && kind && unit?.show) return parseQuantity(`${text} ${unit.name}`, kind, label);
  // Fifteen digits drop the rounding error of the product: 9 mJ is 0.009, not 0.009000000000000001.
  if (Number.isFinite(bare)) return Number((bare * (unit?.size ?? 1)).toPrecision(15));
  if (kind) return parseQuantity(text, kind, label);
  throw new InputError(`${label} is ${quote(text)}, but must be a number.`);
}

/** The model quotes a value in SI units and a share as a ratio, which is not what the reader sees. */
function asTyped(refusal: string, entered: string, { label, kind }: FieldProps): string {
  if (kind === 'share') return `${label} is ${entered}, but must be above 0% and at most 100%.`;
  return refusal
    .replace(/^.*? is -?\d[\d.e+-]*, but/, () => `${label} is ${entered}, but`)
    .replace(/"-[\d.e+-]+ (dBm?)"/, (_, decibels: string) => `"${entered} ${decibels}"`);
}

/** A number that takes effect on Enter or on leaving the field. Refused text stays, with the reason, until Escape. */
export function Field(props: FieldProps): JSX.Element {
  const { label, compact, value, unit, placeholder, disabled, onCommit, onClear } = props;
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; refusal?: string } | null>(null);
  useEffect(() => {
    setDraft(null);
  }, [value, label, source.value]);

  function commit(text: string): void {
    const entered = text.trim();
    const refusal = refusalOf(() => {
      if (entered === '' && onClear) onClear();
      else onCommit(readNumber(entered, props));
    });
    setDraft(refusal === null ? null : { text, refusal: asTyped(refusal, entered, props) });
  }

  return (
    <div class={compact ? 'field compact' : 'field'}>
      <label for={id} class={compact ? 'unseen' : undefined}>
        {label}
      </label>
      <span class="input">
        <input
          id={id}
          value={draft?.text ?? (value === undefined ? '' : typed(unit?.show?.(value) ?? value / (unit?.size ?? 1)))}
          placeholder={placeholder}
          disabled={disabled}
          data-settled={draft === null}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={draft?.refusal !== undefined}
          aria-describedby={`${unit ? `${id}-unit` : ''} ${draft?.refusal ? `${id}-refusal` : ''}`}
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
