import type { TableColumn } from '@coopmac/io';
import type { JSX } from 'preact';
import { Select, type Choice } from '../components/select.js';
import { changeForm, chosen, form, reading } from './opening.js';
import { choiceWords, isFormOption, OPTIONS, textOf, type FormOption, type OptionField } from './options.js';
import type { Remark } from './reading.js';

export const columnName = ({ position, name }: TableColumn): string => name || `Column ${position}`;

/** One field of the form, by its key. A list also offers a value that came from elsewhere. */
export function FormField({ at, label, blank, choices }: OptionField & { at: string }): JSX.Element {
  const value = form.value[at] ?? '';
  if (choices) {
    const all: Choice[] = [['', blank], ...Object.entries({ ...(value && { [value]: value }), ...choices })];
    const choose = (choice: string): void => {
      changeForm({ [at]: choice });
    };
    return <Select label={label} value={value} choices={all} onChoose={choose} />;
  }
  return (
    <label class="field">
      <span>{label}</span>
      <span class="input">
        <input
          value={at === 'slotDuration' ? (chosen.value[at] ?? value) : value}
          placeholder={at === 'slotDuration' ? value : blank}
          autocapitalize="off"
          spellcheck={false}
          onInput={({ currentTarget }) => {
            changeForm({ [at]: currentTarget.value });
          }}
        />
      </span>
    </label>
  );
}

const keyOf = (name: FormOption, series = ''): string => (OPTIONS[name].isOwn ? `${series}.${name}` : name);

export function Option({ name, series }: { name: FormOption; series?: string }): JSX.Element {
  return <FormField {...OPTIONS[name]} at={keyOf(name, series)} />;
}

/** Whether an option belongs in sight: it is set, or a remark names it. */
export const isWanted = (name: FormOption, series?: string): boolean =>
  form.value[keyOf(name, series)] !== undefined ||
  (reading.value?.remarks ?? []).some(
    (remark) =>
      (!series || remark.series === series) &&
      (remark.option === name || remark.message.includes(`“${OPTIONS[name].label}”`)),
  );

/** A warning or an error, with a button for each value that it proposes. */
export function RemarkView({
  remark: { message, isError, option, choices = [], series },
}: {
  remark: Remark;
}): JSX.Element {
  const name = option !== undefined && isFormOption(option) && (series ?? !OPTIONS[option].isOwn) ? option : undefined;
  return (
    <div class={isError ? 'message advice error' : 'message advice'}>
      <p role={isError ? 'alert' : undefined}>{message}</p>
      {name &&
        !OPTIONS[name].isUnknowable &&
        choices.map((choice) => (
          <button
            onClick={() => {
              changeForm({ [keyOf(name, series)]: textOf(choice) });
            }}
          >
            {OPTIONS[name].label}: {choiceWords(name, choice)}
          </button>
        ))}
    </div>
  );
}
