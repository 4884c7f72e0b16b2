import { computed, signal } from '@preact/signals';
import { load, notice, scenario } from '../session/state.js';
import { createLane } from '../work/lane.js';
import type { Form, Reading } from './reading.js';

const MOST_PROBLEMS = 5;

export const opening = createLane('openFiles');
export const rereading = createLane('readColumns');

/** The newest reading of the file that was opened last. It waits in the dialog until the reader takes it. */
export const reading = signal<Reading | null>(null);
/** What the dialog's fields hold, which may be newer than that. */
export const form = signal<Form>({});
export const isReviewing = signal(false);

export function openFiles(files: readonly File[]): void {
  if (files.length > 0) opening.run({ files, base: scenario.peek() });
}

/** Changes some fields, and reads the table again with them and with the page's radios. */
export function changeForm(change: Form): void {
  form.value = { ...form.value, ...change };
  if (reading.value?.form) rereading.run({ file: reading.value.file, form: form.value, base: scenario.peek() });
}

export function accept({ file, form: chosen, scenario: read, remarks }: Reading): void {
  if (!read) return;
  const note = chosen
    ? 'Your table gives the arrivals. The radios have the settings that the page had.'
    : 'Your scenario file.';
  const warnings = remarks.map(({ message }) => message);
  load({ name: file.name, note, scenario: read }, warnings);
  isReviewing.value = false;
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
  form.value = opened.form ?? {};
  isReviewing.value = needsReview;
  if (needsReview) notice.value = null;
  else if (opened.scenario) accept(opened);
  else refuse(opened.remarks);
});

computed(() => rereading.state.value.latest).subscribe((latest) => {
  if (latest?.input.form === form.value) reading.value = { ...latest.output, form: form.value };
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
