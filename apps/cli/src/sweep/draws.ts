import { readBytes } from '@coopmac/io/node';
import { describeField, InputError, isFactor, setFields, type Network, type Setting } from '@coopmac/model';
import type { SweepPlan } from '@coopmac/study';
import { isInputError, messageOf } from '../errors.js';
import type { Written } from '../flags/asked.js';
import { inShard } from '../flags/workers.js';
import { readDraws } from '../lines/draws.js';
import { variationsOf, type SweepFlags, type Variation } from './flags.js';

/** A draw as it was read: once, or for each value of the fields that shape it. Text is why that value does not suit it. */
export interface SweepDraw {
  readonly line: number;
  readonly readings: Readonly<Record<string, Network | string>>;
}

/** The draws of this shard, and the cause for each of its lines that cannot be read. */
export interface SweepInput {
  readonly name: string;
  readonly draws: readonly SweepDraw[];
  readonly faults: ReadonlyMap<number, string>;
  /** One reading of each draw, after that of the file's first, which every shard takes its units from. */
  readonly examples: readonly Written[];
  readonly bytes: Uint8Array | undefined;
}

/**
 * The slots decide what a power or a trace brings in each, the voltage what a current means, and the channel whether a
 * single link has a partner. So every value of these calls for a reading of its own.
 */
const SHAPING_FIELDS = ['slotDuration', 'durations', 'slots', 'voltage', 'channel'];

/** Values of a parameter with which a file is tried, before its channel is taken to be at fault. */
const MOST_SEEDS = 5;

const isShaping = ({ field }: { readonly field: string }): boolean =>
  SHAPING_FIELDS.includes(describeField(field).name);

/** Whether the draws are read anew for each value of a field. */
export const isShaped = (flags: SweepFlags): boolean => variationsOf(flags).some(isShaping);

const keyOf = (point: readonly Setting[]): string => JSON.stringify(point.filter(isShaping).map(({ value }) => value));

/** The network of a draw at one point of the sweep. `restore` gives it back the user's own channel. */
export function networkAt(
  { readings }: SweepDraw,
  point: readonly Setting[],
  restore = (network: Network) => network,
): Network {
  const reading = readings[keyOf(point)];
  if (typeof reading === 'string') throw new InputError(reading);
  return setFields(
    restore(reading),
    point.filter((setting) => !isShaping(setting)),
  );
}

/** The points of a sweep of these fields alone. */
type PointsOf = (variations: readonly Variation[]) => SweepPlan['points'];

async function readWith(
  file: string | undefined,
  flags: SweepFlags,
  points: SweepPlan['points'],
  seeds: readonly Setting[],
  bytes: Uint8Array | undefined,
): Promise<SweepInput> {
  const found = new Map<number, Record<string, Network | string>>();
  const examples = new Map<number, Written>();
  const refusals: unknown[] = [];
  let name = '';
  let firstLine: number | undefined;
  for (const point of points) {
    const note = (line: number, reading: Network | string): void => {
      if (inShard(line, flags.shard)) found.set(line, { ...found.get(line), [keyOf(point)]: reading });
    };
    const wanted = (line: number): boolean => (firstLine ??= line) === line || inShard(line, flags.shard);
    try {
      const set = [...(flags.set ?? []), ...seeds, ...point];
      const read = await readDraws(file, { ...flags, set }, { wanted, onFault: note, content: bytes });
      name = read.name;
      for (const draw of read.draws) {
        note(draw.line, draw.scenario);
        if (!examples.has(draw.line)) examples.set(draw.line, draw);
      }
    } catch (error) {
      // A file that is one scenario is refused as a whole, and only where no value suits it.
      if (!isInputError(error)) throw error;
      refusals.push(error);
      if (refusals.length === points.length) throw refusals[0];
      note(1, messageOf(error));
    }
  }
  const all = Array.from(found, ([line, readings]) => ({ line, readings })).sort((a, b) => a.line - b.line);
  const faults = new Map(
    all
      .filter(({ line }) => !examples.has(line))
      .map(({ line, readings }) => [line, Object.values(readings)[0] as string]),
  );
  const draws = all.filter(({ line }) => examples.has(line));
  // A shard may well hold only draws that fail. The merged sweep tells.
  const [[line, fault] = []] = faults;
  if (draws.length === 0 && !flags.shard) throw new InputError(`Line ${line}: ${fault}`);
  const inOrder = [...examples].sort(([a], [b]) => a - b).map(([, example]) => example);
  return { name, draws, faults, examples: inOrder, bytes };
}

/** Reads the draws of a sweep. Throws `InputError` where none can be read. */
export async function readSweepDraws(
  file: string | undefined,
  flags: SweepFlags,
  pointsOf: PointsOf,
): Promise<SweepInput> {
  const variations = variationsOf(flags);
  const shaping = variations.filter(isShaping);
  const points = shaping.length > 0 ? pointsOf(shaping) : [[]];
  const settingsOf = (name: string): Setting[][] => {
    const named = variations.filter(({ field }) => describeField(field).name === name);
    return named.length > 0 ? pointsOf(named).map((point) => point.filter(({ value }) => !isFactor(value))) : [];
  };
  const bytes = file === undefined ? undefined : await readBytes(file);
  // A table has no noise of its own, and cannot be read without one.
  const [noise = []] = settingsOf('receiverNoise');
  // A channel is checked as it is read, and may need a parameter that only --vary gives.
  const seeds = [[], ...settingsOf('parameters').slice(0, MOST_SEEDS)];
  const refusals: unknown[] = [];
  let input: SweepInput | undefined;
  for (const seed of seeds) {
    try {
      input = await readWith(file, flags, points, [...noise, ...seed], bytes);
      if (input.examples.length > 0) break;
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push(error);
    }
  }
  if (input) return input;
  throw refusals.at(1) ?? refusals[0];
}
