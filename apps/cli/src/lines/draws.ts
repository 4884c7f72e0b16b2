import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { readBytes } from '@coopmac/io/node';
import { InputError, type Network } from '@coopmac/model';
import { isInputError } from '../errors.js';
import { inputName, readInput, type ScenarioFlags } from '../flags/scenario.js';
import { warn } from '../output/output.js';
import { protectTraces } from './read.js';
import { reportReadings } from '../reports/reading.js';
import { scenarioOnLine } from './scenario.js';
import { splitLines, type Line } from './split.js';

/** One of a file's scenarios. */
export interface Draw {
  /** Counted from 1. It is 1 where the whole file is one scenario. */
  readonly line: number;
  readonly scenario: Network;
  /** Its JSON, in which fields still have their units. */
  readonly written?: unknown;
}

function isWholeObject({ bytes }: Line): boolean {
  const text = bytes ? new TextDecoder().decode(bytes) : '';
  try {
    return text.trimStart().startsWith('{') && Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

/** The lines of a file of JSON Lines, or `undefined` for an indented scenario, a table or a workbook. */
async function jsonLinesOf(file: string, bytes: Uint8Array): Promise<Line[] | undefined> {
  const groups: Line[][] = [];
  for await (const group of splitLines(Readable.from([Buffer.from(bytes)]), () => true)) groups.push(group);
  const lines = groups.flat();
  const isNamedSo = /\.(jsonl|ndjson)$/i.test(file);
  return (isNamedSo ? lines.length > 0 : lines.length > 1 && isWholeObject(lines[0])) ? lines : undefined;
}

async function drawOn(source: Line, flags: ScenarioFlags, folder: string): Promise<Draw> {
  const { line } = source;
  const { scenario, warnings, readings, written } = await scenarioOnLine(source, flags, folder);
  reportReadings(readings, line);
  for (const warning of warnings) warn(`Line ${line}: ${warning}`);
  return { line, scenario, written };
}

/** Which draws to read, and what to do with a faulty line. */
export interface DrawOptions {
  /** By default every line is. */
  readonly wanted?: (line: number) => boolean;
  /** Takes the cause, and lets the reading go on. By default the file is refused before any work is done. */
  readonly onFault?: (line: number, message: string) => void;
  /** The file's content, where it has been read already. */
  readonly content?: Uint8Array | undefined;
}

/** As `readInput`, but the file may also be JSON Lines. `bytes` are the whole file's. */
export async function readDraws(
  file: string | undefined,
  flags: ScenarioFlags,
  { wanted = () => true, onFault, content }: DrawOptions = {},
): Promise<{ name: string; draws: Draw[]; bytes: Uint8Array | undefined }> {
  const bytes = file === undefined ? undefined : (content ?? (await readBytes(file)));
  const lines = file !== undefined && bytes && (await jsonLinesOf(file, bytes));
  if (!lines) {
    const { name, scenario, written } = await readInput(file, flags, bytes);
    return { name, draws: wanted(1) ? [{ line: 1, scenario, written }] : [], bytes };
  }
  // Where lines may go unread, the traces that they name are not seen to be inputs.
  if (onFault) protectTraces(lines, dirname(file));
  const draws: Draw[] = [];
  for (const source of lines.filter(({ line }) => wanted(line))) {
    try {
      draws.push(await drawOn(source, flags, dirname(file)));
    } catch (error) {
      if (!isInputError(error)) throw error;
      if (!onFault) throw new InputError(`Line ${source.line}: ${error.message}`, { cause: error });
      onFault(source.line, error.message);
    }
  }
  return { name: inputName(file), draws, bytes };
}
