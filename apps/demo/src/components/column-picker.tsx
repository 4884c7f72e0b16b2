import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { choiceOf, firstForm, inFormWords, SERIES } from '../column-form.js';
import { currentRadio, loadFile, picking } from '../opening.js';
import type { Reading } from '../work/files.js';
import { createLane } from '../work/lane.js';
import { Select, type Choice } from './select.js';

const reading = createLane('readColumns');

const NEGATIVE: Choice[] = [
  ['', 'Refuse'],
  ['zero', 'Read as zero'],
];
const MISSING: Choice[] = [
  ...NEGATIVE,
  ['previous', 'Repeat the last value'],
  ['interpolate', 'Interpolate'],
  ['drop', 'Drop the row'],
];
const DECIMAL: Choice[] = [
  ['', 'Detect'],
  ['.', 'Point'],
  [',', 'Comma'],
];
const DATE_ORDER: Choice[] = [
  ['', 'Detect'],
  ['dmy', 'Day first'],
  ['mdy', 'Month first'],
  ['ymd', 'Year first'],
];

/** A dialog that says which column of a table is which series. It reads the table again after each change. */
export function ColumnPicker({ table }: { table: Reading }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [form, setForm] = useState(() => firstForm(table.columns ?? [], currentRadio()));
  const open = picking.value;
  useEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [open]);
  useEffect(() => {
    if (open) reading.run(choiceOf(form, table.file, currentRadio()));
  }, [form, open]);

  const { latest, busy, problems: failure } = reading.state.value;
  const read = latest?.input.file === table.file ? latest.output : { ...table, loaded: undefined, problems: [] };
  const loaded = failure || busy ? undefined : read.loaded;
  const columns = (read.columns ?? []).map(({ position, name }): Choice => [
    String(position),
    name || `Column ${position}`,
  ]);
  const problems = failure ?? read.problems;
  const change = (name: string, value: string): void => {
    setForm((old) => ({ ...old, [name]: value }));
  };
  const choose = (label: string, name: string, choices: Choice[]): JSX.Element => (
    <Select
      label={label}
      value={form[name] ?? ''}
      choices={choices}
      onChoose={(value) => {
        change(name, value);
      }}
    />
  );
  const type = (label: string, name: string, placeholder: string): JSX.Element => (
    <label class="field">
      <span>{label}</span>
      <span class="input">
        <input
          name={name}
          value={form[name] ?? ''}
          placeholder={placeholder}
          onInput={({ currentTarget }) => {
            change(name, currentTarget.value);
          }}
        />
      </span>
    </label>
  );
  const tell = (message: string): JSX.Element => (
    <p class="message error" role="alert">
      {inFormWords(message)}
    </p>
  );

  return (
    <dialog ref={dialog} class="card" aria-labelledby="picker" onClose={() => (picking.value = false)}>
      <h2 id="picker">Pick the columns of {table.file.name}</h2>
      <p class="note">
        A rate, such as mW or kbit/s, is added up over each slot. The scale multiplies each value first.
      </p>
      {SERIES.map(({ kind, path, label }) => (
        <div class="picker-row" role="group" aria-label={label}>
          {choose(label, `${path}.column`, [
            ['', kind === 'data' ? 'None: endless data' : 'Choose a column'],
            ...columns,
          ])}
          {type('Unit', `${path}.unit`, 'from the header')}
          {type('Scale', `${path}.scale`, '1')}
          {form[`${path}.column`] &&
            problems.filter((problem) => problem.path.startsWith(path)).map(({ message }) => tell(message))}
        </div>
      ))}
      <div class="fields">
        {type('Slot duration', 'slotDuration', '1 s')}
        {choose('Time stamps', 'time', [['', 'None'], ...columns])}
        {type('Or a fixed step', 'step', 'one row a slot')}
      </div>
      <details open={table.columns?.length === 0}>
        <summary>More options</summary>
        <div class="fields">
          {choose('Negative values', 'negative', NEGATIVE)}
          {choose('Missing values', 'missing', MISSING)}
          {choose('Decimal mark', 'decimal', DECIMAL)}
          {choose('Dates, if apart from times', 'date', [['', 'None'], ...columns])}
          {choose('Date order', 'dateOrder', DATE_ORDER)}
          {type('Rows to skip', 'skip', '0')}
          {type('Number of slots', 'slots', 'all')}
          {type('Sheet', 'sheet', 'name or number')}
          {type('Encoding', 'encoding', 'detect')}
        </div>
      </details>
      {problems
        .filter(({ path }) => !SERIES.some((series) => path.startsWith(series.path)))
        .map(({ message }) => tell(message))}
      <div class="picker-end">
        <span class="note" role="status">
          {busy ? 'Reading…' : loaded && `Slots read: ${loaded.scenario.slots}`}
        </span>
        <button onClick={() => (picking.value = false)}>Cancel</button>
        <button
          class="primary"
          disabled={!loaded}
          onClick={() => {
            if (loaded) loadFile(read, loaded);
            picking.value = false;
          }}
        >
          Solve
        </button>
      </div>
    </dialog>
  );
}
