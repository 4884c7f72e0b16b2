import { SCHEME_MODES } from '@coopmac/model';
import type { Point } from '../path/point.js';
import { IDLE } from '../problem/phases.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';
import { blankSeries } from '../workspace.js';
import { TUNING } from '../tuning.js';

/** A row of a plan has each user's rate, own power and common power, and then the share of the time. */
export const RATE = 0;
export const OWN = 2;
export const COMMON = 4;
export const SHARE = 6;
export const ROW = 7;

const { DUST } = TUNING.answer;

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
    this.rows = blankSeries(ROW * modes.length);
    this.beamMode = modes.indexOf('cooperative');
    this.passes = problem.workspace.numbers(network.firstSpill > 0 ? STORES * chain.epochs : 0);
    for (let f = 0; f < network.firstSpill; f++) this.passes[network.from[f] - network.busOffset] = point.flow[f];
  }

  /** Makes the plan in which both radios sleep. */
  rest(): void {
    const { rows, use, passed } = this;
    for (let at = 0; at < rows.length; at++) rows[at] = 0;
    use[0] = use[1] = use[2] = use[3] = passed[0] = passed[1] = 0;
  }

  /** Makes the plan of epoch i that is nearest to the point. */
  fit(i: number): void {
    const { chain, point, use, passed, passes, afforded } = this;
    const { firstPhase, mode } = chain.radio;
    this.rest();
    let awake = 0;
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) awake += point.time[j];
    const { invH, theta } = chain.solos;
    const soloEnd = invH.length > 0 ? 2 * i + 2 : 0;
    for (let at = 2 * i; at < soloEnd; at++) awake += point.slack[at] + theta[at] * point.nats[at];
    const length = chain.shared && point.sleep[i] === 0 ? awake : Math.max(awake, chain.length[i]);
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
      if (mode[j] !== IDLE && point.time[j] > 0) this.fitPhase(j, point.time[j] / length);
    }
    for (let at = 2 * i; at < soloEnd; at++) if (point.nats[at] > 0) this.fitSolo(at, length);
    if (passes.length === 0) return;
    for (let k = 0; k < 2; k++) {
      const net = this.netPass(i, k);
      const matters = net * chain.problem.passGain[k] > DUST * use[1 - k] * chain.length[i];
      if (matters && passed[1 - k] === 0) passed[k] = (afforded[k] * net) / chain.length[i];
    }
  }

  /** What user k passes in epoch i on balance, which may be negative. Passing both ways gains nothing. */
  netPass(i: number, k: number): number {
    const { passes } = this;
    const gain = this.chain.problem.passGain[k];
    return passes.length > 0 && gain > 0 ? passes[STORES * i + k] - passes[STORES * i + 1 - k] / gain : 0;
  }

  /** A user that is short of energy or data gives up time. */
  private fitSolo(at: number, length: number): void {
    const { chain, point, rows, use, afforded } = this;
    const { invH, theta, waking, mode } = chain.solos;
    const k = at & 1;
    const row = ROW * mode[at];
    const time = point.slack[at] + theta[at] * point.nats[at];
    const share = (time / length) * Math.min(afforded[k], afforded[QUEUE + k]);
    if (!(share > 0)) return;
    const rate = (rows[row + RATE + k] = point.nats[at] / time);
    const power = (rows[row + OWN + k] = Math.expm1(rate) * invH[at]);
    rows[row + SHARE] = share;
    use[k] += share * (power + waking[at]);
    use[QUEUE + k] += share * rate;
  }

  /** A user that is short of energy gives up time where waking costs, and otherwise power. */
  private fitPhase(j: number, wantedShare: number): void {
    const { chain, point, rows, use, afforded } = this;
    const { h, waking, mode } = chain.radio;
    const { peak } = chain.problem;
    const row = ROW * mode[j];
    for (let k = 0; k < 2; k++) {
      rows[row + RATE + k] = point.x[2 * j + k];
      rows[row + COMMON + k] = h[2 * j + k] > 0 ? point.Q[3 * j + k] : 0;
    }
    this.fitChannel(j, peak[0], peak[1]);
    let share = wantedShare;
    if (afforded[0] < 1 || afforded[1] < 1 || afforded[QUEUE] < 1 || afforded[QUEUE + 1] < 1) {
      const most = [0, 1].map((k) => {
        rows[row + RATE + k] *= afforded[QUEUE + k];
        if (waking[2 * j + k] > 0) share = Math.min(share, wantedShare * afforded[k]);
        return (rows[row + OWN + k] + rows[row + COMMON + k]) * (waking[2 * j + k] > 0 ? 1 : afforded[k]);
      });
      this.fitChannel(j, most[0], most[1]);
    }
    if (!(rows[row + RATE] + rows[row + RATE + 1] > 0)) return;

    rows[row + SHARE] = share;
    for (let k = 0; k < 2; k++) {
      const power = rows[row + OWN + k] + rows[row + COMMON + k];
      use[k] += share * (power + waking[2 * j + k]);
      use[QUEUE + k] += share * rows[row + RATE + k];
      if (mode[j] === this.beamMode) continue;
      // Without a beam, the power that the sum rate needs on top goes into the user's own message.
      rows[row + OWN + k] = power;
      rows[row + COMMON + k] = 0;
    }
  }

  /** Lowers a row's rates and common powers until they match, within these powers. Common power is cut first. */
  private fitChannel(j: number, most1: number, most2: number): void {
    const { rows } = this;
    const { h, invG, cross, mode } = this.chain.radio;
    const row = ROW * mode[j];
    let x1 = rows[row + RATE];
    let x2 = rows[row + RATE + 1];
    let own1 = Math.expm1(x1) * invG[2 * j];
    let own2 = Math.expm1(x2) * invG[2 * j + 1];
    if (own1 > most1) x1 = Math.log1p((own1 = most1) / invG[2 * j]);
    if (own2 > most2) x2 = Math.log1p((own2 = most2) / invG[2 * j + 1]);
    const q1 = Math.min(rows[row + COMMON], most1 - own1);
    const q2 = Math.min(rows[row + COMMON + 1], most2 - own2);

    // Scale the beam to what the sum rate needs, so that spare energy is left over; or else the rates to the beam.
    const direct = h[2 * j] * own1 + h[2 * j + 1] * own2;
    const beam = h[2 * j] * q1 + h[2 * j + 1] * q2 + 2 * cross[j] * Math.sqrt(q1) * Math.sqrt(q2);
    const needed = Math.expm1(x1 + x2) - direct;
    const wanted = needed > 0 ? needed / beam : 0;
    const fits = wanted <= 1;
    const beamShare = fits ? wanted : 1;
    const rateShare = fits ? 1 : Math.log1p(direct + beam) / (x1 + x2);
    rows[row + RATE] = x1 * rateShare;
    rows[row + RATE + 1] = x2 * rateShare;
    rows[row + OWN] = own1;
    rows[row + OWN + 1] = own2;
    rows[row + COMMON] = q1 * beamShare;
    rows[row + COMMON + 1] = q2 * beamShare;
  }
}
