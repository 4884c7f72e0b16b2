import {
  describeTable,
  isJsonFile,
  namesSeries,
  optionAsFlag,
  previewSeries,
  readTable,
  type Notice,
  type SeriesKind,
  type SeriesOptions,
  type SeriesReading,
  type TableReading,
} from '@coopmac/io';
import { readBytes } from '@coopmac/io/node';
import { InputError } from '@coopmac/model';
import { Command, Option } from 'commander';
import { isInputError } from '../errors.js';
import { flag, numberWhere } from '../flags/parsers.js';
import { addScenarioFlags, inputName, readerOf, readWithFlags, type ScenarioFlags } from '../flags/scenario.js';
import { tableSettings } from '../flags/table.js';
import { print, printJson, warn } from '../output/output.js';
import { seriesParagraphs, tableParagraphs } from '../reports/inspection.js';
import { scenarioHeading } from '../reports/text.js';

interface Flags extends ScenarioFlags, Pick<SeriesOptions, 'column' | 'unit' | 'scale'> {
  readonly kind?: SeriesKind;
  readonly json?: boolean;
}

/** What was found. Where a series could not be read, `failure` says why, and the table is shown all the same. */
interface Findings {
  readonly heading?: string;
  readonly table?: TableReading;
  readonly series: readonly SeriesReading[];
  readonly notices: readonly Notice[];
  readonly failure?: InputError;
}

const isSingle = ({ column, unit, scale, kind }: Flags): boolean => (column ?? unit ?? scale ?? kind) !== undefined;

async function inspectScenario(file: string, bytes: Uint8Array, flags: Flags): Promise<Findings> {
  const { scenario, readings, notices } = await readWithFlags(flags, await readerOf(file, bytes));
  return { heading: scenarioHeading(inputName(file), scenario), series: readings, notices };
}

async function inspectTable(file: string, bytes: Uint8Array, flags: Flags): Promise<Findings> {
  const { column, unit, scale, kind, slots, slotDuration } = flags;
  const options = { ...tableSettings(flags).table, column, unit, scale };
  const opened = await readTable(bytes, inputName(file), options, optionAsFlag);
  const table = describeTable(opened);
  const { area, time, step, cumulative } = options;
  const hasOneSeries = table.columns.filter(({ numeric }) => numeric).length === 1;
  try {
    if (!isSingle(flags) && namesSeries(table.columns)) {
      // The noise has no bearing on how a table is read.
      const { series, notices } = await inspectScenario(file, bytes, { receiverNoise: 1, ...flags });
      return { table, series, notices };
    }
    if (!isSingle(flags) && (area ?? time ?? step ?? cumulative) === undefined && !hasOneSeries)
      return { table, series: [], notices: table.notices };
    const { reading, notices } = previewSeries(opened, options, { kind, slots, slotDuration });
    return { table, series: [reading], notices };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { table, series: [], notices: table.notices, failure: new InputError(error.message, { cause: error }) };
  }
}

async function inspect(file: string, flags: Flags): Promise<void> {
  const bytes = await readBytes(file);
  const isScenario = isJsonFile(bytes, file);
  if (isScenario && isSingle(flags))
    throw new InputError('--column, --unit, --scale and --kind are for a table. In JSON, set the field beside "file".');
  const { heading, table, series, notices, failure } = await (isScenario ? inspectScenario : inspectTable)(
    file,
    bytes,
    flags,
  );
  if (failure && flags.json) throw failure;
  for (const { message } of notices) warn(message);
  const hint = table ? 'To see a column as a series, name it with --column.' : 'None of its series comes from a file.';
  if (flags.json) await printJson({ table: table ?? null, series, warnings: notices });
  else {
    const shape = table ? tableParagraphs(table) : [];
    await print(
      heading,
      ...shape,
      ...series.flatMap(seriesParagraphs),
      series.length > 0 || failure ? undefined : hint,
    );
  }
  if (failure) throw failure;
}

/** `coopmac inspect`. */
export const inspectCommand = new Command('inspect')
  .description('show how a table, or each series of a scenario, is read')
  .argument('<file>', 'a table, a weather file, or a scenario in JSON; - for standard input')
  .option('--json', 'print the same as JSON')
  .optionsGroup('One column as a series:')
  .addOption(
    flag('--column <column>', 'its name or position', (text) => (/^[1-9]\d{0,2}$/.test(text) ? Number(text) : text)),
  )
  .addOption(
    new Option('--kind <kind>', 'what it holds (default: by its unit, or else energy)').choices([
      'energy',
      'data',
      'gain',
      'time',
    ]),
  )
  .option('--unit <unit>', "its unit, in place of the file's")
  .addOption(
    flag(
      '--scale <factor>',
      'multiplies each value, before the unit',
      numberWhere(() => true, 'a number'),
    ),
  )
  .action(inspect);
addScenarioFlags(inspectCommand, { weights: false });
