// Reads a table through a scenario file, so that the numbers and the warnings are those of the command.
import { describeTable, readTable, resolveNetwork, type Notice, type SeriesReading } from '@coopmac/io';
import { InputError, LIMITS, quote, type Network } from '@coopmac/model';
import { formatAmount } from '../format.js';
import { isFormOption, nameOption, OPTIONS, optionsOf } from '../upload/options.js';
import { keepsSlots, withChoices, type Form, type Reading, type Remark, type TableChoice } from '../upload/reading.js';
import { capitalized, inPageWords } from '../words.js';
import { guessForm } from './guesses.js';
import { referencesOf, scenarioFileOf } from './table-scenario.js';

/** A series, and one of its options. Without a series it is an option of the whole table. */
const PLACE = /^(users\[\d+\]\.\w+|durations)?\.?(\w*)$/;

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(`${quote(file.name)} is larger than ${LIMITS.fileBytes / 2 ** 20} MiB. Use a part of it.`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

export function problemsOf(error: unknown): Notice[] {
  if (error instanceof InputError) return error.problems as Notice[];
  throw error;
}

/** A notice in the dialog's words. Its series has its own row, and the dialog's title has the file's name. */
function remarkOf({ path = '', ...notice }: Notice, isError: boolean, name: string, form: Form): Remark {
  const [, place, part = ''] = PLACE.exec(path) ?? [];
  const own: Notice = isFormOption(part)
    ? { option: part, message: notice.message.replace(path, OPTIONS[part].label) }
    : notice;
  const message = inPageWords(own.message.replace(`${path}: `, '').replace(`${name}: `, '').replace(`${name}, `, ''))
    .replace(/(?:set|lower) "slots"(?::| to) (\d+)/, 'set “Number of slots” to $1')
    .replace(/\b(with|see|as in|Try) (“[^”]+”) to /g, '$1 $2 set to ');
  const series = form[`${place}.column`] ? place : undefined;
  return { ...notice, ...own, message: capitalized(message), isError, series };
}

/** Each series of one file has the same to say of what they share, such as their stamps. */
function withoutRepeats(remarks: readonly Remark[]): Remark[] {
  const isOwn = ({ option }: Remark): boolean =>
    option !== undefined && isFormOption(option) && OPTIONS[option].isOwn === true;
  return remarks.filter(
    (remark, at) => isOwn(remark) || at === remarks.findIndex(({ message }) => message === remark.message),
  );
}

/** What `io` cannot know of a table that is read into the page's slots. */
function aboutPagesSlots(
  { slots, slotDuration }: Network,
  all: readonly SeriesReading[],
  name: string,
  rows: number,
  form: Form,
): Notice[] {
  const own = all.filter(({ file }) => file === name);
  const seconds = Math.max(
    0,
    ...own.map(({ timing, span }) => (timing === 'slots' ? rows * slotDuration : span.seconds)),
  );
  const [long, short] = [seconds, slots * slotDuration].map((time) => formatAmount(time, 's'));
  const notices: Notice[] = [];
  if (seconds >= (slots + 1) * slotDuration) {
    notices.push({
      message: `The table covers ${long}, but the page’s slots only ${short}. The rest is left out. To use it all, open the table of energy first.`,
    });
  }
  const first = own.find(({ span }) => span.from !== undefined)?.span.from;
  if (first !== undefined && !form.start && !all.some(({ file, span }) => file !== name && span.from !== undefined)) {
    const message = `The page’s slots have no clock, so ${first} is put at the start of slot 1. If that is another time, set ${nameOption('start', [])} to it.`;
    notices.push({ message, option: 'start' });
  }
  return notices;
}

export async function readColumns({ file, form: chosen, page }: TableChoice): Promise<Reading> {
  const earlier = page.earlier?.files ?? {};
  // Two loggers often give their files one name.
  let name = file.name;
  for (let copy = 2; Object.hasOwn(earlier, name); copy++) name = file.name.replace(/(\.\w+)?$/, ` (${copy})$1`);
  const files = { ...earlier, [name]: file };

  let reading: Reading = { file, form: chosen, series: [], remarks: [] };
  const remarksOf = (notices: readonly Notice[], isError: boolean): Remark[] =>
    withoutRepeats(notices.map((notice) => remarkOf(notice, isError, name, withChoices(reading.guessed, chosen))));
  try {
    const opened = await readTable(await bytesOf(file), name, optionsOf(chosen), nameOption);
    const table = describeTable(opened);
    reading = { ...reading, table, guessed: guessForm(opened, table, chosen, page.scenario) };
    const form = withChoices(reading.guessed, chosen);
    const references = referencesOf(name, form, page);
    const scenarioFile = scenarioFileOf(references, form, page);
    const { scenario, readings, notices } = await resolveNetwork(scenarioFile, {
      openFile: (path) => bytesOf(files[path]),
      nameOption,
    });
    const further = keepsSlots(form) ? aboutPagesSlots(scenario, readings, name, table.rows, form) : [];
    const used = Object.entries(files).filter(([path]) => readings.some((series) => series.file === path));
    return {
      ...reading,
      scenario,
      series: readings,
      remarks: remarksOf([...notices, ...further], false),
      origins: { references, files: Object.fromEntries(used) },
      scenarioFile,
    };
  } catch (error) {
    return { ...reading, remarks: remarksOf(problemsOf(error), true) };
  }
}
