import { InputError, quote, type QuantityKind } from '@coopmac/model';
import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { typed } from '../format.js';
import { chooseUnit, rehearse, scenario, source } from '../session/state.js';
import { isDecibels, numberIn, quantityOf } from '../units.js';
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
  readonly unit?: string | undefined;
  /** The name under which a unit that is typed here is remembered. */
  readonly unitKey?: string | undefined;
  /** With it, a current stands for a power and a charge for an energy. */
  readonly volts?: number | undefined;
  /** Shown where there is no value. */
  readonly placeholder?: string | undefined;
  readonly disabled?: boolean;
  /** Each may throw an `InputError`, whose message then appears beside the field. */
  readonly onCommit: (value: number) => void;
  readonly onClear?: (() => void) | undefined;
}

/** Text that has not taken effect. */
interface Draft {
  readonly text: string;
  /** The last text that was tried, and why that is refused. The reason is `null` once it is mended elsewhere. */
  readonly tried?: { readonly text: string; readonly refusal: string | null } | undefined;
}

const NOT_APPLIED = 'This is possible now. Press Enter to apply it.';

/** The value in SI units, and the unit that it was typed in. */
function readNumber(text: string, { label, kind, unit = '', volts }: FieldProps): [value: number, unit: string] {
  const [, number, own] = /^([-+−]?[\d.]+(?:e[-+]?\d+)?)\s*(.*)$/i.exec(text) ?? [text, '', ''];
  if (kind) return [quantityOf(number && !own ? `${number} ${unit}` : text, kind, label, volts), own || unit];
  if (text !== '' && Number.isFinite(Number(text))) return [Number(text), ''];
  throw new InputError(`${label} is ${quote(text)}, but must be a number.`);
}

/** The model quotes a value in SI units and a share as a ratio, which is not what the reader sees. */
function asTyped(refusal: string, entered: string, { label, kind }: FieldProps): string {
  if (kind === 'share' && refusal.includes(', but must be')) {
    return `${label} is ${entered}, but must be ${refusal.includes('above 0') ? 'above 0% and at most' : 'from 0% to'} 100%.`;
  }
  return refusal
    .replace(/^.*? is -?\d[\d.e+-]*, but/, () => `${label} is ${entered}, but`)
    .replace(/"-[\d.e+-]+ (dBm?)"/, (_, decibels: string) => `"${entered} ${decibels}"`);
}

function textOf({ value, unit = '', kind, volts }: FieldProps): string {
  if (value === undefined) return '';
  return value === 0 && isDecibels(unit) ? '−∞' : typed(numberIn(value, unit, kind, volts));
}

/** A number that takes effect on Enter or on leaving the field. Refused text stays, with the reason, until Escape. */
export function Field(props: FieldProps): JSX.Element {
  const { label, compact, value, unit, unitKey, placeholder, disabled, onCommit, onClear } = props;
  const id = useId();
  const [draft, setDraft] = useState<Draft | null>(null);
  useEffect(() => {
    setDraft(null);
  }, [value, label, source.value]);

  function apply(entered: string): string | undefined {
    if (entered === '' && onClear) {
      onClear();
      return unit;
    }
    const [number, typedUnit] = readNumber(entered, props);
    onCommit(number);
    return typedUnit;
  }

  function commit(text: string): void {
    const refusal = refusalOf(() => {
      const typedUnit = apply(text.trim()) ?? '';
      if (unitKey && typedUnit !== unit) chooseUnit(unitKey, typedUnit);
    });
    setDraft(refusal === null ? null : { text, tried: { text, refusal } });
  }

  const { tried } = draft ?? {};
  useEffect(() => {
    if (!tried) return;
    const refusal = refusalOf(() => {
      rehearse(() => apply(tried.text.trim()));
    });
    setDraft((current) => current && { ...current, tried: { ...tried, refusal } });
  }, [scenario.value]);

  const refusal = tried?.refusal ? asTyped(tried.refusal, tried.text.trim(), props) : undefined;
  return (
    <div class={compact ? 'field compact' : 'field'}>
      <label for={id} class={compact ? 'unseen' : undefined}>
        {label}
      </label>
      <span class="input">
        <input
          id={id}
          value={draft?.text ?? textOf(props)}
          placeholder={placeholder}
          disabled={disabled}
          data-settled={draft === null}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-invalid={refusal !== undefined}
          aria-describedby={`${unit ? `${id}-unit` : ''} ${tried ? `${id}-refusal` : ''}`}
          onInput={({ currentTarget }) => {
            setDraft({ text: currentTarget.value, tried });
          }}
          onBlur={({ currentTarget }) => {
            if (draft && draft.text !== tried?.text) commit(currentTarget.value);
          }}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Enter' && draft) commit(currentTarget.value);
            if (key === 'Escape') setDraft(null);
          }}
        />
        {unit && <span id={`${id}-unit`}>{unit}</span>}
      </span>
      {tried && (
        <p id={`${id}-refusal`} class={refusal ? 'message error' : 'message'} role={refusal ? 'alert' : undefined}>
          {refusal ?? NOT_APPLIED}
        </p>
      )}
    </div>
  );
}
