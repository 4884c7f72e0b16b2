// What passes between the laboratory and its worker.
import type { Network } from '@coopmac/model';
import type { Lap } from '@coopmac/study';
import type { Entry } from './entries.js';

export interface ContestRequest {
  readonly scenario: Network;
  readonly entries: readonly Entry[];
  /** The reader's optimizer. Without it and the channel, none of the reader's code runs. */
  readonly code: string | undefined;
  /** The reader's channel, which takes the place of the scenario's physics. */
  readonly channel: string | undefined;
  /** Seconds for each entrant. */
  readonly timeLimit: number;
}

/** How far a race has come. */
export interface Standing {
  /** Whose turn it is: the check's, that of the solve which finds the optimum, or the named entrant's. */
  readonly turn?: 'check' | 'optimum' | { readonly name: string; readonly isOwn: boolean } | undefined;
  /** Why the code gives no optimizer. There is then no race. */
  readonly failure?: string | undefined;
  /** What the check found, once it is done. */
  readonly faults?: readonly string[] | undefined;
  /** What the check of the channel found. With any fault there is no race. */
  readonly channelFaults?: readonly string[] | undefined;
  /** The first lines that the code has printed. */
  readonly printed: readonly string[];
  /** Weighted bits. */
  readonly optimum?: number | undefined;
  /** Whether that optimum is proven. */
  readonly isProven?: boolean | undefined;
  /** One for each entrant that has started. */
  readonly laps: readonly Lap[];
  readonly isDone?: boolean | undefined;
}

/** The relative gap that each entrant must prove. */
export const RACE_GAP = 1e-6;

/** The most that the solve which finds the optimum may take. */
export const REFERENCE_SECONDS = 30;
