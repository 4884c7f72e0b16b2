// Without `time` or `step`, each row is one slot. That needs a word wherever the file spaces its rows otherwise.
import { findUnit, quote } from '@coopmac/model';
import { partOf } from '../columns/header-units.js';
import type { Cells, Job } from '../job.js';
import { columnKey, counted, duration, reporter } from '../messages.js';
import { excerpt } from '../rows/cells.js';
import { splitStamp } from '../rows/stamps.js';
import { secondsOf, type Slots } from '../series/slots.js';
import { readTimes, type Times } from './times.js';

const STEP =
  /(?<![a-z])(?:delta.?[xt]|dt|x?increment|interval|every|time.?step|sampl\w*.?(?:period|time)|(sampl\w*.?(?:rate|freq\w*)|fs))(?![a-z])[\s:=]*(?:[([](\S+)[)\]])?[\s:=]*(\d+:[\d:]+|\d*[.,]?\d+(?:e[-+]?\d+)?)(?![\d/-]) ?(\p{L}*)/iu;

const asSlot = ({ durations, slotDuration }: Slots): string =>
  `each row is read as one slot${durations ? '' : ` of ${duration(slotDuration)}`}`;

/** Says that a step of so many seconds is passed over, unless the slots have it. `cause` says what states it. */
export function warnOfStep(cause: string, seconds: number, job: Job, line?: number): void {
  if (!(seconds > 0) || Math.abs(seconds - job.target.slotDuration) <= 1e-6 * seconds) return;
  const option = job.option('step', duration(seconds, 9));
  job.warn(`${cause}, but ${asSlot(job.target)}. Set ${option} to go by the file.`, line);
}

/** An instrument states its step above the data, after a label or below one. */
function warnOfStated(job: Job): void {
  const { above, header, below } = job.sheet;
  const rows = [...above, ...(header ? [header] : []), ...below].filter(({ cells }) => cells.join().length < 1000);
  for (const [at, row] of rows.entries()) {
    const texts = [row.cells.join(' '), ...row.cells.map((cell, i) => `${cell} ${rows.at(at + 1)?.cells.at(i) ?? ''}`)];
    const match = texts.map((text) => STEP.exec(text)).find(Boolean) as (string | undefined)[] | undefined;
    if (!match) continue;
    const [, isRate, inBrackets, digits = '', after = ''] = match;
    const unit = findUnit((inBrackets ?? after).replace(/Sa?(?:\/s)?$|sps$/, 'Hz')) ?? findUnit(after.toLowerCase());
    const value = digits.includes(':') ? (splitStamp(digits)?.clock ?? NaN) / 1000 : Number(digits.replace(',', '.'));
    const size = unit?.kind === 'time' || unit?.kind === 'frequency' ? unit.convert(value) : value;
    const seconds = unit?.kind === 'frequency' || (isRate && unit?.kind !== 'time') ? 1 / size : size;
    warnOfStep(`${excerpt(row)} states a step`, seconds, job, row.line);
  }
}

function timesOf(stamps: readonly Cells[], job: Job): Times | undefined {
  try {
    return readTimes(stamps, { ...job, ...reporter(''), options: {} });
  } catch {
    // Stamps that nobody asked for need not be readable.
    return undefined;
  }
}

/** Warns of the stamps or the step of a table, unless they say what is read anyway. */
export function warnOfUnusedTime(found: readonly Cells[], job: Job): void {
  // An index is no time, and neither are numbers that go up and down, such as each packet's time on air.
  const falls = ({ cells }: Cells): number => cells.filter((cell, row) => +cell < +cells[row - 1]).length;
  const isTime = (each: Cells): boolean =>
    partOf(each.column) >= 0 || 4 * falls(each) <= each.cells.length || falls(each) === each.cells.length - 1;
  const all = found.filter((each) => !/^(?:slot|step)/i.test(each.column.name) && isTime(each));
  if (all.length === 0) warnOfStated(job);
  else warnOfStamps(all, job);
}

function warnOfStamps(all: readonly Cells[], job: Job): void {
  // Two columns may be a date and its time, or two stamps.
  const whole = timesOf(all, job);
  const first = whole ? undefined : timesOf(all.slice(0, 1), job);
  const [stamps, clock] = first && first.times[0] !== first.times[1] ? [all.slice(0, 1), first] : [all, whole];
  const { times = [], isReversed } = clock ?? {};
  let edge = times[0];
  const isOff = (time: number, row: number): boolean =>
    Math.abs(time - (edge += row && 1000 * secondsOf(job.target, row - 1))) > 100 * secondsOf(job.target, row);
  const isCount = clock && /^t$/i.test(all[0].column.name) && times.every((time, row) => time === edge + 1000 * row);
  const row = !clock || isReversed ? 1 : isCount ? -1 : times.findIndex(isOff);
  if (row < 0 || row >= all[0].cells.length) return;
  const keys = stamps.map(({ column }) => columnKey(column));
  const [from, to] = [0, row].map((at) => quote(stamps.map(({ cells }) => cells[at]).join(' ')));
  const cause = `its stamps go from ${from} to ${to} in ${counted(row, 'row')}, but ${asSlot(job.target)}`;
  const time = job.option('time', keys.length === 1 ? keys[0] : keys);
  job.warn(`${cause}. Set ${time} to go by them, or ${job.option('step')} to space the rows.`, all[0].lines[row]);
}
