// The answer of `size`.
import type { Network, NetworkResult, Pair, Result, Scenario, StopReason } from '@coopmac/model';
import type { NetworkDelivery } from '../goal.js';

/** The share of itself to which a value is proven. The search aims ten times finer, which costs a solve at most. */
export const TOLERANCE = 1e-4;

/** The least value of a field that meets a goal. Plain data. */
export interface NetworkSizing extends NetworkDelivery {
  /** As it was given. */
  readonly field: string;
  /** The SI unit of the values, or `×` where they are factors on a series such as `energy`. */
  readonly unit: string;
  /** The least value that was found to be enough, or `null` where none was. It is 0 where any value is. */
  readonly value: number | null;
  /** Less than this is proven too little, for the optimum and so for any policy. `null` where every value is. */
  readonly atLeast: number | null;
  /** Where a battery can be too large: the greatest value that was found to be enough for the optimum. */
  readonly largest?: number;
  /** Beside `largest`: more than this is proven too much. */
  readonly atMost?: number;
  /** Where a policy was asked about and run: its name, and how many runs it took. */
  readonly policy?: {
    /** The name of the policy. */
    readonly name: string;
    /** Simulations of it. */
    readonly runs: number;
  };
  /** Where no value keeps every node alive: how one dies in `scenario`, as in an `InfeasibleError`. */
  readonly death?: {
    /** From 0. */
    readonly user: number;
    /** The first that ends below the floor, from 0. */
    readonly slot: number;
    /** Joules below that floor. */
    readonly shortfall: number;
    /** The same as a sentence. */
    readonly message: string;
  };
  /** `optimal` only when the answer is proven: `atLeast` is within 1e-4 of `value`, or every value is too little. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to prove more. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven, and what the answer rests on that a real node would not give. */
  readonly warnings: readonly string[];
  /** The network at equal weights with the field at `value`, or else at the value that came closest. */
  readonly scenario: Network;
  /** Its best schedule, or the policy's run. Beside a `death` it is a silent run, which is not feasible. */
  readonly result: NetworkResult;
}

/** The same for two users. */
export interface Sizing extends NetworkSizing {
  /** Each user's part of what `result` lacks, in bits. `null` where the goal is met, or a user is backlogged. */
  readonly shortfallByUser: Pair<number> | null;
  /** The scenario at equal weights with the field at `value`, or else at the value that came closest. */
  readonly scenario: Scenario;
  /** Its best schedule, or the policy's run. */
  readonly result: Result;
}

/** What a search found, before it is put into words. */
export interface Finding extends Pick<
  NetworkSizing,
  'value' | 'atLeast' | 'largest' | 'atMost' | 'policy' | 'death' | 'scenario' | 'result'
> {
  /** Bits that no value delivers more than. */
  readonly ceiling: number;
}

/** The least value that is known to be enough, and the floor, while a search goes on. */
export type Bracket = Pick<Finding, 'value' | 'atLeast'>;
