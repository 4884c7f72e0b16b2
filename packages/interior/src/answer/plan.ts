import { SCHEME_MODES } from '@coopmac/model';
import type { Point } from '../path/point.js';
import { IDLE } from '../problem/phases.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';

/** A row of a plan has each user's rate, own power and common power, and then the share of the time. */
export const RATE = 0;
export const OWN = 2;
export const COMMON = 4;
export const SHARE = 6;
export const ROW = 7;

/** What the radios do in one epoch, in the solver's units. The channel can always carry it. */
export class Plan {
  /** One row for each mode of the scheme, with the values while that mode lasts. */
  readonly rows: number[];
  /** What the radios take from each of the four stores in a mean slot, and what each user passes on. */
  readonly use = [NaN, NaN, NaN, NaN];
  readonly passed = [NaN, NaN];
  /** The share of its use that each store can afford. `fit` keeps within it. */
  readonly afforded = [NaN, NaN, NaN, NaN].fill(1);
  /** Each user's flow to its partner in each epoch. */
  private readonly passes: Float64Array;
  private readonly beamMode: number;

  constructor(
    private readonly chain: Chain,
    private readonly point: Point,
  ) {
    const { problem, network } = chain;
    const modes = SCHEME_MODES[problem.scenario.scheme];
    this.rows = Array.from({ length: ROW * modes.length }, () => NaN);
    this.beamMode = modes.indexOf('cooperative');
    this.passes = problem.workspace.numbers(network.firstSpill > 0 ? STORES * chain.epochs : 0);
    for (let f = 0; f < network.firstSpill; f++) this.passes[network.from[f] - network.busOffset] = point.flow[f];
  }

  /** Makes the plan of epoch i that is nearest to the point. */
  fit(i: number): void {
    const { chain, point, rows, use, passed, passes, afforded } = this;
    const { firstPhase, mode } = chain.radio;
    for (let at = 0; at < rows.length; at++) rows[at] = 0;
    use[0] = use[1] = use[2] = use[3] = passed[0] = passed[1] = 0;
    let awake = 0;
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) awake += point.time[j];
    const length = chain.shared && point.sleep[i] === 0 ? awake : Math.max(awake, chain.length[i]);
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
      if (mode[j] !== IDLE && point.time[j] > 0) this.fitPhase(j, point.time[j] / length);
    }
    if (passes.length === 0) return;
    // Passing both ways gains nothing, so only what one user gets on balance is passed.
    for (let k = 0; k < 2; k++) {
      const net = passes[STORES * i + k] - passes[STORES * i + 1 - k] / chain.problem.passGain[k];
      if (net > 0 && passed[1 - k] === 0) passed[k] = (afforded[k] * net) / chain.length[i];
    }
  }

  /** A user that is short of energy gives up time where waking costs, and otherwise power, the common power first. */
  private fitPhase(j: number, wantedShare: number): void {
    const { chain, point, rows, use, afforded } = this;
    const { h, invG, cross, waking, mode } = chain.radio;
    const { peak } = chain.problem;
    const pair = 2 * j;
    const h1 = h[pair];
    const h2 = h[pair + 1];
    const invG1 = invG[pair];
    const invG2 = invG[pair + 1];
    const inTime1 = waking[pair] > 0 ? afforded[0] : 1;
    const inTime2 = waking[pair + 1] > 0 ? afforded[1] : 1;
    const share = wantedShare * Math.min(inTime1, inTime2);
    const row = ROW * mode[j];
    let x1 = point.x[pair] * afforded[QUEUE];
    let x2 = point.x[pair + 1] * afforded[QUEUE + 1];
    let own1 = Math.expm1(x1) * invG1;
    let own2 = Math.expm1(x2) * invG2;
    let q1 = h1 > 0 ? point.Q[3 * j] : 0;
    let q2 = h2 > 0 ? point.Q[3 * j + 1] : 0;
    let most1 = peak[0];
    let most2 = peak[1];
    for (let pass = 0; ; pass++) {
      if (own1 > most1) x1 = Math.log1p((own1 = most1) / invG1);
      if (own2 > most2) x2 = Math.log1p((own2 = most2) / invG2);
      q1 = Math.min(q1, most1 - own1);
      q2 = Math.min(q2, most2 - own2);
      // Scale the beam down to what the sum rate needs, so that spare energy is left over; or else the rates to the beam.
      const direct = h1 * own1 + h2 * own2;
      const beam = h1 * q1 + h2 * q2 + 2 * cross[j] * Math.sqrt(q1) * Math.sqrt(q2);
      const needed = Math.expm1(x1 + x2) - direct;
      const beamShare = needed > beam ? 1 : needed > 0 ? needed / beam : 0;
      const rateShare = needed > beam ? Math.log1p(direct + beam) / (x1 + x2) : 1;
      q1 *= beamShare;
      q2 *= beamShare;
      x1 *= rateShare;
      x2 *= rateShare;
      if (pass > 0 || (afforded[0] === inTime1 && afforded[1] === inTime2)) break;
      most1 = (own1 + q1) * (afforded[0] === inTime1 ? 1 : afforded[0]);
      most2 = (own2 + q2) * (afforded[1] === inTime2 ? 1 : afforded[1]);
    }
    if (!(share * (x1 + x2) > 0)) return;

    // Without a beam, the power that the sum rate needs on top goes into the users' own messages.
    const beams = mode[j] === this.beamMode;
    rows[row + RATE] = x1;
    rows[row + RATE + 1] = x2;
    rows[row + OWN] = beams ? own1 : own1 + q1;
    rows[row + OWN + 1] = beams ? own2 : own2 + q2;
    rows[row + COMMON] = beams ? q1 : 0;
    rows[row + COMMON + 1] = beams ? q2 : 0;
    rows[row + SHARE] = share;
    use[0] += share * (own1 + q1 + waking[pair]);
    use[1] += share * (own2 + q2 + waking[pair + 1]);
    use[QUEUE] += share * x1;
    use[QUEUE + 1] += share * x2;
  }
}
