import type { Network } from '@coopmac/model';
import type { PricedMode } from '@coopmac/model/internal';
import type { Affine, ConicProgram } from './conic-program.js';

/** What the program knows of a user beforehand. */
export interface Radio {
  /** Its unit of radiated power, in watts. */
  readonly watts: number;
  /** Its usual power while it is awake, in that unit. */
  readonly burst: number;
  /** Whether it can have any energy in each slot. */
  readonly powered: ArrayLike<number>;
  /** Whether it can have any data in each slot. */
  readonly loaded: readonly boolean[];
}

/** One slot of a program that is being written. */
export interface Place {
  readonly program: ConicProgram;
  readonly network: Network;
  readonly radios: readonly Radio[];
  /** The program's unit of rate, in bits a second. At Shannon's rates it is one nat. */
  readonly unitRate: number;
  readonly slot: number;
}

/** Of a mode, the program takes only who takes part. It works out the physics itself, as a check on the model's. */
export type Cast = Pick<PricedMode, 'name' | 'senders' | 'listeners' | 'streams' | 'packets'>;

/** One mode in one slot. Rates and powers are means over the slot. */
export interface Block {
  readonly mode: Cast;
  readonly share: Affine;
  /** For each stream, in the unit of rate. */
  readonly rates: readonly Affine[];
  /** For each sender, the watts that it draws beyond its circuits. */
  readonly draws: readonly Affine[];
  /** For each sender, the part of the share in which it is on air, where that is not all of it. */
  readonly airtime?: readonly number[];
  /** The mode's setting, given the value of each expression while the mode lasts. */
  setting(valueOf: (expression: Affine) => number): number[];
}

/** Whether a stream can have bits that are worth anything. */
export const isWanted = ({ network, radios, slot }: Place, { from, to }: Cast['streams'][number]): boolean =>
  radios[from].loaded[slot] && (to !== undefined || network.weights[from] > 0);
