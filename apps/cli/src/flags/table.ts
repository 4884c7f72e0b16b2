import type { TableOptions } from '@coopmac/model';
import { Option, type Command } from 'commander';
import { count, flag, numberWhere, quantity, type FlagParser } from './parsers.js';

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

/** The type makes sure that every option which a message may name has its flag. */
const readingFlags = (): Record<keyof TableOptions, Option> => ({
  sheet: flag('--sheet <sheet>', 'the sheet of a workbook, by name or position', asText),
  encoding: flag('--encoding <name>', 'the code page, such as windows-1251', asText),
  delimiter: flag('--delimiter <character>', 'what separates the columns; also tab or space', asText),
  decimal: choice('--decimal <mark>', 'the decimal mark', ['.', ',']),
  skip: flag('--skip <rows>', 'data rows to pass over', rows),
  negative: choice('--negative <rule>', 'read negative values as 0', ['zero']),
  missing: choice('--missing <rule>', 'for empty cells and -9999', ['zero', 'previous', 'interpolate', 'drop']),
  time: flag('--time <column[,column]>', 'resample by these time stamps, or a date and a time', (text) =>
    text.split(','),
  ),
  step: flag('--step <time>', 'resample rows that are this far apart', quantity('time')),
  dateOrder: choice('--date-order <order>', 'of day, month and year', ['dmy', 'mdy', 'ymd']),
  timeUnit: flag('--time-unit <unit>', 'of stamps that are numbers, such as ms', asText),
  stamp: choice('--stamp <end>', "which end of a row's interval its stamp marks", ['start', 'end']),
  gaps: choice('--gaps <rule>', 'what arrives in a gap between stamps', ['zero', 'hold']),
  start: flag('--start <time>', 'when slot 1 begins, such as "2024-03-01 06:00"', asText),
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
  for (const option of Object.values(readingFlags())) command.addOption(option);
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
