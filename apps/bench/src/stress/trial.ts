import { parseNetwork, total, verify, type Network, type NetworkResult, type NetworkSolver } from '@coopmac/model';
import { physicsOf } from '@coopmac/model/internal';
import { solveWithPeer } from '../peers/solution.js';
import { badStart } from './bad-start.js';
import { judge, type Fault } from './judge.js';

/** What became of one scenario. */
export interface Trial {
  /** The answer from a cold start, unless that threw. */
  readonly result?: NetworkResult | undefined;
  readonly fault?: Fault | undefined;
  /** The kind of bad start, where only that brought the fault about. */
  readonly start?: string | undefined;
  /** What was thrown. */
  readonly error?: unknown;
  /** The weighted bits that the peer claims. */
  readonly claimed?: number | null | undefined;
  /** Those of its schedule, once that is feasible. */
  readonly reached?: number | undefined;
}

/** The subsets of a group double with each user, and a peer would take minutes over more limits than this. */
const MOST_LIMITS = 3000;

const fitsPeer = (network: Network): boolean =>
  network.users[0].packets !== undefined ||
  network.slots * total(physicsOf(network).modes.map(({ senders }) => 2 ** senders.length)) <= MOST_LIMITS;

/** Judges a solve from a cold start, and where that has no fault, one from a bad start, which the seed chooses. */
export function runTrial(solver: NetworkSolver, json: unknown, seed: number, withPeer = false): Trial {
  const scenario = parseNetwork(json);
  const peer = withPeer && fitsPeer(scenario) ? solveWithPeer(scenario) : undefined;
  const theirs = peer?.schedule ? verify(scenario, peer.schedule) : undefined;
  if (theirs?.feasible === false) throw new Error(`The peer's trimmed schedule is infeasible at seed ${seed}.`);

  const cold = { ...judge(solver, scenario, theirs?.objective), claimed: peer?.objective, reached: theirs?.objective };
  if (cold.fault || !cold.result) return cold;
  const { kind, start } = badStart(cold.result, seed);
  const { fault, error } = judge(
    solver,
    scenario,
    Math.max(cold.result.objective * (1 - 1e-9), theirs?.objective ?? 0),
    start,
  );
  return fault ? { ...cold, fault, error, start: kind } : cold;
}
