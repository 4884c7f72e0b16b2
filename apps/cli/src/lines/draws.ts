import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { readBytes } from '@coopmac/io/node';
import { InputError, type Scenario } from '@coopmac/model';
import { isInputError } from '../errors.js';
import { inputName, readInput, type ScenarioFlags } from '../flags/scenario.js';
import { warn } from '../output/output.js';
import { scenarioOnLine } from './scenario.js';
import { splitLines, type Line } from './split.js';

/** One of a file's scenarios. */
export interface Draw {
  /** Counted from 1. It is 1 where the whole file is one scenario. */
  readonly line: number;
  readonly scenario: Scenario;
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
  try {
    const { scenario, warnings } = await scenarioOnLine(source, flags, folder);
    for (const warning of warnings) warn(`Line ${line}: ${warning}`);
    return { line, scenario };
  } catch (error) {
    throw isInputError(error) ? new InputError(`Line ${line}: ${error.message}`, { cause: error }) : error;
  }
}

/** As `readInput`, but the file may also be JSON Lines. A faulty line is refused before any work is done. */
export async function readDraws(
  file: string | undefined,
  flags: ScenarioFlags,
): Promise<{ name: string; draws: Draw[] }> {
  const bytes = file === undefined ? undefined : await readBytes(file);
  const lines = file !== undefined && bytes && (await jsonLinesOf(file, bytes));
  if (!lines) {
    const { name, scenario } = await readInput(file, flags, bytes);
    return { name, draws: [{ line: 1, scenario }] };
  }
  const draws: Draw[] = [];
  for (const line of lines) draws.push(await drawOn(line, flags, dirname(file)));
  return { name: inputName(file), draws };
}
