import type { LoadedScenario } from '@coopmac/io';
import type { Problem } from '@coopmac/model';
import { computed, signal } from '@preact/signals';
import { load, notice, scenario } from './state.js';
import type { Radio, Reading } from './work/files.js';
import { createLane } from './work/lane.js';

const MOST_PROBLEMS = 5;

export const opening = createLane('openFiles');

/** The table that was opened last, whose columns can be picked again. */
export const lastTable = signal<Reading | null>(null);

/** Whether the dialog for picking columns is open. */
export const picking = signal(false);

export function currentRadio(): Radio {
  const { version, scheme, weights, slotDuration, bandwidth, receiverNoise, partnerNoise } = scenario.peek();
  return { version, scheme, weights, slotDuration, bandwidth, receiverNoise, partnerNoise };
}

export function openFiles(files: readonly File[]): void {
  if (files.length > 0) opening.run({ files, radio: currentRadio() });
}

export function loadFile({ file, columns }: Reading, { scenario: opened, warnings }: LoadedScenario): void {
  const note = columns ? 'Your table gives the arrivals. Set the noise and the rest below.' : 'Your scenario file.';
  load({ name: file.name, note, scenario: opened }, warnings);
}

function refuse(problems: readonly Problem[]): void {
  const lines = problems.slice(0, MOST_PROBLEMS).map((problem) => problem.message);
  if (problems.length > MOST_PROBLEMS) lines.push(`And ${problems.length - MOST_PROBLEMS} more.`);
  notice.value = { tone: 'error', text: lines.join('\n') };
}

computed(() => opening.state.value.problems).subscribe((problems) => {
  if (problems) refuse(problems);
});

computed(() => opening.state.value.latest?.output).subscribe((reading) => {
  if (!reading) return;
  lastTable.value = reading.columns ? reading : null;
  if (reading.loaded) loadFile(reading, reading.loaded);
  else if (reading.columns?.some((column) => column.numeric)) picking.value = true;
  else refuse(reading.problems);
});

addEventListener('dragover', (event) => {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
});

addEventListener('drop', (event) => {
  const files = Array.from(event.dataTransfer?.files ?? []);
  if (files.length > 0) event.preventDefault();
  openFiles(files);
});
