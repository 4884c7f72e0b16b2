import type { TableOptions } from '@coopmac/model';
import { Option, type Command } from 'commander';
import { count, flag, numberWhere, quantity, refuseFlag, type FlagParser } from './parsers.js';

/** The settings that a table of arrivals cannot hold, which also replace a JSON scenario's, and how to read a table. */
export interface TableFlags extends TableOptions {
  readonly receiverNoise?: number;
  readonly partnerNoise?: number;
  readonly bandwidth?: number;
  readonly slotDuration?: number;
  readonly slots?: number;
}

const asText: FlagParser<string> = (text) => text;
const rows = numberWhere((value) => Number.isSafeInteger(value) && value >= 0, 'a whole number from 0 up');
const choice = (syntax: string, description: string, choices: string[]): Option =>
  new Option(syntax, description).choices(choices);

/** A flag that is true, and its hidden opposite. With neither, the reader decides. */
const either = (name: string, description: string): Option[] => [
  new Option(`--${name}`, description),
  new Option(`--no-${name}`).hideHelp(),
];

/** A comma begins another condition only where a column's name and an equals sign follow it. */
function conditions(text: string, earlier: Record<string, string> | undefined): Record<string, string> {
  const pairs = text === '' ? [] : text.split(/,(?=[^,=]+=)/).map((pair) => /^([^=]+)=(.*)$/.exec(pair));
  const entries = pairs.map((pair) => pair ?? refuseFlag(text, '--where', 'a column and its text, such as sensor=pv'));
  return { ...earlier, ...Object.fromEntries(entries.map(([, column, cell]) => [column, cell])) };
}

/** The type makes sure that every option which a message may name has its flag. */
const readingFlags = (): Record<keyof TableOptions, Option | Option[]> => ({
  sheet: flag('--sheet <sheet>', 'the sheet of a workbook, by name or position', asText),
  encoding: flag('--encoding <name>', 'the code page, such as windows-1251', asText),
  delimiter: flag('--delimiter <character>', 'what separates the columns; also tab or space', asText),
  decimal: choice('--decimal <mark>', 'the decimal mark', ['.', ',']),
  table: flag('--table <number>', 'which of several tables below each other', count),
  header: either('header', 'the first row is names; also --no-header'),
  across: either('across', 'each series runs across a row'),
  comments: [new Option('--comments').hideHelp(), new Option('--no-comments', 'lines that start with # or % are data')],
  where: new Option('--where <column=text>', 'only the rows that hold this text; may be repeated').argParser(
    conditions,
  ),
  skip: flag('--skip <rows>', 'data rows to pass over', rows),
  negative: choice('--negative <rule>', 'read negative values as 0', ['zero']),
  missing: choice('--missing <rule>', 'for empty cells and -9999', ['zero', 'previous', 'interpolate', 'drop']),
  markers: flag('--markers <value,…>', 'more values that mean "missing"', (text) => text.split(',').filter(Boolean)),
  cumulative: either('cumulative', 'the arrivals are running totals; also --no-cumulative'),
  events: either('events', 'each row arrives whole, in the slot of its stamp'),
  area: flag('--area <area>', 'multiplies columns such as W/m², as in "10 cm2"', asText),
  efficiency: flag('--efficiency <share>', 'multiplies the joules, as in 20%', asText),
  voltage: flag(
    '--voltage <volts>',
    'multiplies a current, as in "3.3 V"; or a column',
    (text) => Number(text) || text,
  ),
  sentPower: flag('--sent-power <power>', 'divides a received power to give a gain, as in "14 dBm"', quantity('power')),
  time: flag('--time <column,…>', 'resample by these time stamps, or the columns of their parts', (text) =>
    text.split(','),
  ),
  step: flag('--step <time>', 'resample rows that are this far apart', quantity('time')),
  dateOrder: choice('--date-order <order>', 'of day, month and year', ['dmy', 'mdy', 'ymd']),
  timeFormat: flag('--time-format <pattern>', 'of the stamps, such as HHmm', asText),
  timeZone: flag('--time-zone <zone>', 'of stamps without an offset, such as Europe/Vienna', asText),
  timeUnit: flag('--time-unit <unit>', 'of stamps that are numbers, such as ms', asText),
  stamp: choice('--stamp <end>', "which end of a row's interval its stamp marks", ['start', 'end']),
  gaps: choice('--gaps <rule>', 'what arrives in a gap between stamps', ['zero', 'hold']),
  start: flag('--start <time>', 'when slot 1 begins, such as "2024-03-01 06:00"', asText),
  after: choice('--after <rule>', 'what follows the last row, up to --slots', ['zero', 'repeat']),
});

/** Adds the flags for a scenario's own settings. */
export function addSettingFlags(command: Command): void {
  command
    .addOption(flag('--receiver-noise <power>', 'noise at the receiver, such as "10 mW"', quantity('power')))
    .addOption(flag('--partner-noise <power>', 'noise at a user that overhears the other', quantity('power')))
    .addOption(flag('--bandwidth <frequency>', 'such as "1 MHz"', quantity('frequency')))
    .addOption(flag('--slot-duration <time>', 'such as "15 min"', quantity('time')))
    .addOption(flag('--slots <count>', 'use only the first so many slots', count));
}

/** Adds the flags that say how to read a table. */
export function addTableFlags(command: Command): void {
  for (const option of Object.values(readingFlags()).flat()) command.addOption(option);
}

const READING_NAMES = Object.keys(readingFlags()) as (keyof TableOptions)[];

/** What the flags mean to `loadScenario`. */
export function tableSettings(flags: TableFlags): { overrides: Record<string, unknown>; table: TableOptions } {
  const { receiverNoise, partnerNoise, bandwidth, slotDuration, slots } = flags;
  return {
    overrides: { receiverNoise, partnerNoise, bandwidth, slotDuration, slots },
    table: Object.fromEntries(READING_NAMES.map((name) => [name, flags[name]])),
  };
}
