import { getField } from '@coopmac/model';
import { batch, computed, signal } from '@preact/signals';
import type { Source } from '../presets.js';
import { load, notice, scenario, source, spare } from '../session/state.js';
import { createLane } from '../work/lane.js';
import { withChoices, type Form, type PageState, type Reading } from './reading.js';

const MOST_PROBLEMS = 5;

export const opening = createLane('openFiles');
export const rereading = createLane('readColumns');

/** The newest reading of the file in the dialog. It waits there until the reader takes it. */
export const reading = signal<Reading | null>(null);
/** What the reader has chosen in the dialog, which may be newer than that. */
export const chosen = signal<Form>({});
/** What the dialog's fields hold. */
export const form = computed(() => withChoices(reading.value?.guessed, chosen.value));

/** How the page's scenario was read from tables, and what the page had before. */
export const accepted = new WeakMap<Source, { read: Reading; before: PageState }>();
/** What the table in the dialog is read for. */
let page: PageState | undefined;

function pageState(): PageState {
  const [now, { scenario: original }] = [scenario.peek(), source.peek()];
  const origins = accepted.get(source.peek())?.read.origins;
  const isSame = (path: string): boolean =>
    now.users.length === original.users.length &&
    ['slotDuration', path].every((field) => getField(now, field) === getField(original, field));
  const references = Object.entries(origins?.references ?? {}).filter(([path]) => isSame(path));
  return {
    scenario: now,
    spare: spare.peek(),
    earlier: origins && { ...origins, references: Object.fromEntries(references) },
  };
}

export function openFiles(files: readonly File[]): void {
  if (files.length > 0) opening.run({ files, page: (page = pageState()) });
}

/** Changes some fields, and reads the table again. Another sheet has other columns, so their choices are dropped. */
export function changeForm(change: Form): void {
  const isOtherTable = ['sheet', 'table', 'across'].some((name) => name in change);
  const lasting = Object.entries(chosen.value).filter(
    ([key]) => !isOtherTable || !/^(?:users|durations|time$)/.test(key),
  );
  chosen.value = { ...Object.fromEntries(lasting), ...change };
  if (reading.value?.form && page) rereading.run({ file: reading.value.file, form: chosen.value, page });
}

/** Opens the dialog on the table that the page's scenario came from, now with the page's settings. */
export function reopen(): void {
  const { read, before } = accepted.get(source.value) ?? {};
  page = { ...pageState(), earlier: before?.earlier };
  chosen.value = read?.form ?? {};
  reading.value = read ?? null;
  changeForm({});
}

export function closeDialog(): void {
  rereading.stop();
  reading.value = null;
}

export function accept(read: Reading): void {
  const { file, scenario: made, remarks, series } = read;
  if (!made) return;
  const note = read.form
    ? 'Your table gives the arrivals. The radios have the settings that the page had.'
    : 'Your scenario file.';
  batch(() => {
    load(
      { name: file.name, note, scenario: made },
      remarks.map(({ message }) => message),
      read.form !== undefined,
    );
    if (series.length > 0 && page) accepted.set(source.value, { read, before: page });
    closeDialog();
  });
}

function refuse(problems: readonly { message: string }[]): void {
  const lines = problems.slice(0, MOST_PROBLEMS).map((problem) => problem.message);
  if (problems.length > MOST_PROBLEMS) lines.push(`And ${problems.length - MOST_PROBLEMS} more.`);
  notice.value = { tone: 'error', text: lines.join('\n') };
}

computed(() => opening.state.value.problems).subscribe((problems) => {
  if (problems) refuse(problems);
});

computed(() => opening.state.value.latest?.output).subscribe((opened) => {
  if (!opened) return;
  rereading.stop();
  // A scenario file that names no table says all there is to say.
  const needsReview = opened.form !== undefined || opened.series.length > 0;
  reading.value = needsReview ? opened : null;
  chosen.value = opened.form ?? {};
  if (needsReview) notice.value = null;
  else if (opened.scenario) accept(opened);
  else refuse(opened.remarks);
});

computed(() => rereading.state.value.latest).subscribe((latest) => {
  if (latest?.input.form === chosen.peek() && reading.peek()) reading.value = { ...latest.output, form: chosen.peek() };
});

addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});

addEventListener('drop', (event) => {
  const files = Array.from(event.dataTransfer?.files ?? []);
  // The code editor takes what is dropped on it.
  if (files.length === 0 || event.defaultPrevented) return;
  event.preventDefault();
  openFiles(files);
});
