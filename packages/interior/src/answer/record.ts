import {
  mapPair,
  SCHEME_MODES,
  type Pair,
  type Phase,
  type Prices,
  type Schedule,
  type Transmission,
} from '@coopmac/model';
import type { Chain } from '../problem/presolve.js';
import { hasTransfer } from '../problem/problem.js';
import { QUEUE } from '../problem/stores.js';
import { blankSeries, fillSlots } from '../workspace.js';
import { COMMON, OWN, RATE, ROW, SHARE, type Plan } from './plan.js';

const blankTransmission = (slots: number): Transmission<number[]> => ({
  bits: blankSeries(slots),
  ownPower: blankSeries(slots),
  commonPower: blankSeries(slots),
});

/** Writes plans into the series of a schedule, in the scenario's units. */
export class Record {
  private readonly users: Pair<Transmission<number[]>>;
  private readonly passed: readonly number[][];
  /** One for each mode of the scheme, from its first use on. Empty where only the first can occur, for whole slots. */
  private readonly phases: (Phase<number[]> | undefined)[];

  constructor(private readonly chain: Chain) {
    const { problem, radio } = chain;
    const { slots, scheme } = problem.scenario;
    this.users = [blankTransmission(slots), blankTransmission(slots)];
    this.passed = hasTransfer(problem) ? [blankSeries(slots), blankSeries(slots)] : [];
    const phased = chain.shared || (scheme !== 'cooperative' && radio.mode.some((mode) => mode > 0));
    this.phases = phased ? SCHEME_MODES[scheme].map(() => undefined) : [];
  }

  /** Writes the plan into the slots from `start` up to `end`. */
  write({ rows, use, passed }: Plan, start: number, end: number): void {
    if (start === end) return;
    const { stores, radiated } = this.chain.problem;
    const perNat = stores[QUEUE].unit;
    for (let k = 0; k < 2; k++) {
      let own = 0;
      let common = 0;
      for (let row = 0; row < rows.length; row += ROW) {
        own += rows[row + SHARE] * rows[row + OWN + k];
        common += rows[row + SHARE] * rows[row + COMMON + k];
      }
      this.fillAmounts(this.users[k].bits, start, end, use[QUEUE + k] * perNat);
      fillSlots(this.users[k].ownPower, start, end, own * radiated[k]);
      fillSlots(this.users[k].commonPower, start, end, common * radiated[k]);
      if (this.passed.length > 0) this.fillAmounts(this.passed[k], start, end, passed[k] * stores[k].unit);
    }
    for (let mode = 0, row = 0; mode < this.phases.length; mode++, row += ROW) {
      const share = rows[row + SHARE];
      if (share === 0) continue;
      const phase = (this.phases[mode] ??= this.emptyPhase(mode));
      fillSlots(phase.share, start, end, share);
      for (let k = 0; k < 2; k++) {
        this.fillAmounts(phase.users[k].bits, start, end, share * rows[row + RATE + k] * perNat);
        fillSlots(phase.users[k].ownPower, start, end, rows[row + OWN + k] * radiated[k]);
        fillSlots(phase.users[k].commonPower, start, end, rows[row + COMMON + k] * radiated[k]);
      }
    }
  }

  /** The schedule, once every slot is written. */
  schedule(prices: Pair<Prices>): Schedule {
    const users = mapPair(this.users, ({ bits, ownPower, commonPower }, k) => {
      const { energyPrice, dataPrice } = prices[k];
      return this.passed.length > 0
        ? { bits, ownPower, commonPower, passedEnergy: this.passed[k], energyPrice, dataPrice }
        : { bits, ownPower, commonPower, energyPrice, dataPrice };
    });
    if (this.phases.length === 0 || this.phases[0]?.share.every((share) => share === 1)) return { users };
    return { users, phases: this.phases.filter((phase) => phase !== undefined) };
  }

  /** Writes what is so much in a mean slot. */
  private fillAmounts(series: number[], start: number, end: number, amount: number): void {
    const { durations, slotDuration } = this.chain.problem.scenario;
    if (!durations) fillSlots(series, start, end, amount);
    else for (let slot = start; slot < end; slot++) series[slot] = amount * (durations[slot] / slotDuration);
  }

  private emptyPhase(mode: number): Phase<number[]> {
    const { slots, scheme } = this.chain.problem.scenario;
    const share = blankSeries(slots).fill(0);
    const silence = (): Transmission<number[]> => ({
      bits: share.slice(),
      ownPower: share.slice(),
      commonPower: share.slice(),
    });
    return { mode: SCHEME_MODES[scheme][mode], share, users: [silence(), silence()] };
  }
}
