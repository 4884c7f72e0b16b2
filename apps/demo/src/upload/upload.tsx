import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Messages } from '../components/messages.js';
import { formatAmount } from '../format.js';
import { counted, inPageWords } from '../words.js';
import { Account } from './account.js';
import { ColumnPicker } from './column-picker.js';
import { accept, changeForm, form, isReviewing, reading, rereading } from './opening.js';
import { columnName, RemarkView } from './option-fields.js';
import type { Reading } from './reading.js';

/** A scenario file has made the choices itself. */
function NamedSeries({ read }: { read: Reading }): JSX.Element {
  return (
    <>
      {read.series.map((series) => (
        <div class="picker-row">
          <h3>{inPageWords(series.field)}</h3>
          <p class="note">
            From {series.file}: {columnName(series.column)}
          </p>
          <Account series={series} />
        </div>
      ))}
    </>
  );
}

function Review({ read }: { read: Reading }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const { busy, problems } = rereading.state.value;
  const isCurrent = !read.form || read.form === form.value;
  const { scenario } = read;
  return (
    <dialog ref={dialog} class="card" aria-labelledby="review" onClose={() => (isReviewing.value = false)}>
      <h2 id="review" tabIndex={-1}>
        What will be read from {read.file.name}
      </h2>
      <div class="review">{read.form ? <ColumnPicker read={read} /> : <NamedSeries read={read} />}</div>
      <div class="picker-end">
        <div class="picker-notes">
          {read.remarks.map((remark) => !remark.series && <RemarkView remark={remark} />)}
          {!isCurrent && <Messages isError texts={problems?.map(({ message }) => message)} />}
        </div>
        <span role="status">
          {busy
            ? 'Reading…'
            : scenario
              ? `${counted(scenario.slots, 'slot')}, ${formatAmount(scenario.slots * scenario.slotDuration, 's')} in all`
              : 'Settle what is marked in red.'}
        </span>
        <button onClick={() => dialog.current?.close()}>Cancel</button>
        <button
          class="primary"
          disabled={!isCurrent || !scenario}
          onClick={() => {
            accept(read);
          }}
        >
          Solve
        </button>
      </div>
    </dialog>
  );
}

/** The dialog that shows what a file gives before it is used, and the way back to it. */
export function Upload(): JSX.Element | null {
  const read = reading.value;
  if (!read) return null;
  function reopen(): void {
    changeForm({});
    isReviewing.value = true;
  }
  return (
    <>
      <button class="link" onClick={reopen}>
        See how {read.file.name} is read
      </button>
      {isReviewing.value && <Review read={read} />}
    </>
  );
}
