import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Icon } from '../components/icon.js';
import { Messages } from '../components/messages.js';
import { download } from '../download.js';
import { formatAmount } from '../format.js';
import { source } from '../session/state.js';
import { counted, inPageWords } from '../words.js';
import { Account } from './account.js';
import { ColumnPicker } from './column-picker.js';
import { accept, accepted, chosen, closeDialog, reading, reopen, rereading } from './opening.js';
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
  const isCurrent = !read.form || read.form === chosen.value;
  const { scenario } = read;
  return (
    <dialog ref={dialog} class="card" aria-labelledby="review" onClose={closeDialog}>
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
        {isCurrent && read.scenarioFile && (
          <button
            class="quiet"
            title="A scenario file that names this table, for the command"
            onClick={() => {
              download('study.json', 'application/json', JSON.stringify(read.scenarioFile, null, 2));
            }}
          >
            <Icon name="download" /> As a file
          </button>
        )}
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
export function Upload(): JSX.Element {
  const name = accepted.get(source.value)?.read.file.name;
  return (
    <>
      {name !== undefined && (
        <button class="link" onClick={reopen}>
          See how {name} is read
        </button>
      )}
      {reading.value && <Review read={reading.value} />}
    </>
  );
}
