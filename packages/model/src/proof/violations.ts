/**
 * What a schedule can break: `value` is a negative or non-finite number, `energy` and `data` are used before they
 * arrive, `own-rate` is (1) or (2) of the paper, and `sum-rate` is (3).
 */
export type Constraint = 'value' | 'energy' | 'data' | 'own-rate' | 'sum-rate';

/** One broken constraint. */
export interface Violation {
  /** Which kind. */
  readonly constraint: Constraint;
  /** Index of the slot, from 0. The message counts from 1. */
  readonly slot: number;
  /** Index of the user, or `null` for the sum rate. The message counts from 1. */
  readonly user: 0 | 1 | null;
  /** By how much: joules for `energy`, the number itself for `value`, and otherwise bits. */
  readonly amount: number;
  /** The same in a sentence. */
  readonly message: string;
}

const MOST_OF_A_KIND = 100;

const DESCRIPTIONS: Record<Constraint, (amount: string) => string> = {
  value: (amount) => `has ${amount} for its bits or power, which must be finite and not negative`,
  energy: (amount) => `has spent ${amount} J more energy than its battery held`,
  data: (amount) => `has sent ${amount} bits more data than had arrived in its queue`,
  'own-rate': (amount) => `sends ${amount} bits above the rate that its own power carries`,
  'sum-rate': (amount) => `send ${amount} bits above the sum rate that the channel carries`,
};

/** Collects the first violations of each kind and user, so that a long wrong schedule gives a short report. */
export class ViolationList {
  readonly items: Violation[] = [];
  private readonly counts = new Map<string, number>();

  add(constraint: Constraint, slot: number, user: 0 | 1 | null, amount: number): void {
    const who = user === null ? 'the users' : `user ${user + 1}`;
    const count = this.counts.get(constraint + who) ?? 0;
    if (count === MOST_OF_A_KIND) return;
    this.counts.set(constraint + who, count + 1);
    const message = `slot ${slot + 1}: ${who} ${DESCRIPTIONS[constraint](String(Number(amount.toPrecision(4))))}`;
    this.items.push({ constraint, slot, user, amount, message });
  }
}
