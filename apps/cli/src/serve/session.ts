// What `serve` answers. Its help has the requests.
import { lanesOf, type Lane, type Lanes } from '@coopmac/baselines/internal';
import { InputError, quote, type Network, type NetworkResult } from '@coopmac/model';
import { isInputError, messageOf } from '../errors.js';
import { limitsOf, type LimitFlags } from '../flags/limits.js';
import type { ScenarioFlags } from '../flags/scenario.js';
import { chooseSolver, type SolverFlags } from '../flags/solver.js';

/** The flags of `coopmac serve`. */
export interface ServeFlags extends ScenarioFlags, SolverFlags, LimitFlags {}

/** It changes only where a client of the one before would fail. */
const PROTOCOL_VERSION = 1;

interface Session {
  readonly greeting: object;
  /** Throws `InputError` for a faulty request, which changes nothing. */
  readonly answer: (request: unknown) => object | Promise<object>;
}

const isNumbers = (list: unknown): list is number[] => Array.isArray(list) && list.every(Number.isFinite);

async function meanOf(sample: unknown): Promise<object> {
  if (!isNumbers(sample)) throw new InputError(`mean got ${quote(sample)}. Give a list of numbers.`);
  const { summarizeSweep } = await import('@coopmac/study');
  const draws = sample.map((value, at) => ({ draw: at + 1, outcomes: [value] }));
  const [{ mean, low, high }] = summarizeSweep({ field: '', unit: '', values: [0], names: [''] }, draws).rows;
  return { mean, low, high };
}

function chosen(draws: readonly Network[], given: unknown): number[] {
  const isDraw = (draw: unknown): boolean => Number.isInteger(draw) && (draw as number) in draws;
  const wanted = `Give whole numbers from 0 to ${draws.length - 1}.`;
  if (!Array.isArray(given) || given.length === 0) throw new InputError(`No draws were chosen. ${wanted}`);
  const odd = given.findIndex((draw) => !isDraw(draw));
  if (odd >= 0) throw new InputError(`There is no draw ${quote(given[odd])}. ${wanted}`);
  return given as number[];
}

function step({ users, fields }: Lanes, lanes: readonly Lane[], actions: unknown, isPacked: boolean): object {
  if (lanes.every((lane) => lane.isDone())) {
    throw new InputError('The last slot has been run, so there is no step left. Call reset() to begin again.');
  }
  const fits = (shares: unknown): boolean => isNumbers(shares) && shares.length === users;
  if (!(Array.isArray(actions) && actions.length === lanes.length && actions.every(fits))) {
    throw new InputError(
      `The actions do not fit. Give ${lanes.length} × ${users} numbers: a share for each draw and user.`,
    );
  }
  const width = fields.length + 3;
  const rows = new Float64Array(lanes.length * width);
  lanes.forEach((lane, at) => {
    const { reward, isDown } = lane.step((actions as number[][])[at]);
    const row = lane.observe();
    row.push(reward, Number(lane.isDone()), Number(isDown));
    rows.set(row, at * width);
  });
  // Writing and reading the digits takes longer than the slots do.
  if (isPacked) return { rows: Buffer.from(rows.buffer).toString('base64') };
  return { rows: lanes.map((_, at) => Array.from(rows.subarray(at * width, (at + 1) * width))) };
}

function optima(draws: readonly Network[], which: readonly number[], solve: (draw: Network) => NetworkResult): object {
  const warnings: string[] = [];
  const optimum = which.map((draw) => {
    let cause: string;
    try {
      const { status, objective, upperBound } = solve(draws[draw]);
      if (status === 'optimal') return objective;
      cause = `The solver reached ${objective} bits, with ${upperBound === null ? 'no bound' : `a bound of ${upperBound}`}.`;
    } catch (error) {
      if (!isInputError(error)) throw error;
      cause = messageOf(error);
    }
    warnings.push(`Draw ${draw} has no proven optimum. ${cause}`);
    return null;
  });
  return { optimum, warnings };
}

export async function startSession(draws: readonly Network[], flags: ServeFlags): Promise<Session> {
  const solver = await chooseSolver(flags);
  const solve = (draw: Network): NetworkResult => solver.solve(draw, limitsOf(flags));
  const simulator = lanesOf(draws);
  const { users, fields, start } = simulator;
  let lanes: Lane[] = [];

  function running(): Lane[] {
    if (lanes.length === 0) throw new InputError('No draw has begun. Call reset() first.');
    return lanes;
  }

  return {
    greeting: { version: PROTOCOL_VERSION, draws: draws.length, users, fields },
    answer(given) {
      const request = (given ?? {}) as Partial<Record<string, unknown>>;
      if (request.step !== undefined) return step(simulator, running(), request.step, request.packed === true);
      if (request.reset !== undefined) {
        lanes = chosen(draws, request.reset).map((draw) => start(draw, request.metrics === true));
        return { observations: lanes.map((lane) => lane.observe()) };
      }
      if (request.results !== undefined) {
        return { alive: running().map((lane) => lane.isAlive()), metrics: lanes.map((lane) => lane.metrics()) };
      }
      if (request.optimum !== undefined) return optima(draws, chosen(draws, request.optimum), solve);
      if (request.mean !== undefined) return meanOf(request.mean);
      throw new InputError('The request is unknown. Give reset, step, results, optimum or mean.');
    },
  };
}
