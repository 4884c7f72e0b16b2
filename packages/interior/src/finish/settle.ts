import type { Chain } from '../problem/presolve.js';
import type { Point } from '../path/point.js';
import { TUNING } from '../tuning.js';

// At the optimum one of each variable and its multiplier is zero. After a full Newton step, the loser is the one that
// has fallen further from its value at the base, the interior point where the finish began. That needs no units. The
// winner keeps Newton's value, and the loser a trace of its base, which stands for zero in the next Newton matrix.

const { NEGLIGIBLE, SMALLEST_EIGENVALUE, SMALLEST_BASE } = TUNING.finish;

/** Decides the pairs of one point, in place. */
export class Settler {
  /** The furthest that the last step took any value below zero, as a multiple of its base. */
  crossing = NaN;
  /** The share of its base that a loser keeps. */
  private trace = NaN;
  /** The last pair that was decided. */
  private value = NaN;
  private multiplier = NaN;

  constructor(
    private readonly chain: Chain,
    private readonly point: Point,
    private readonly base: Point,
  ) {}

  /** Takes the whole of `change`, and leaves each loser `trace` times its base. */
  settle(change: Point, trace: number): void {
    const { chain, point, base } = this;
    const { all, pairs, time, regret, price } = point;
    const { phases } = chain.radio;
    const { shared, peaked } = chain;
    this.trace = trace;
    this.crossing = 0;
    for (let j = 0; j < phases; j++) {
      let scale = 1;
      if (shared && regret[j] > 0) {
        const grown = time[j] + change.time[j];
        if (
          grown * base.regret[j] <= (regret[j] + change.regret[j]) * base.time[j] ||
          grown <= NEGLIGIBLE * base.time[j]
        ) {
          this.restorePhase(j);
          continue;
        }
        scale = time[j] / grown;
      }
      this.settleScalar(change, 2 * j, scale);
      this.settleScalar(change, 2 * j + 1, scale);
      this.settleScalar(change, 2 * phases + j, scale);
      if (peaked) this.settleScalar(change, 3 * phases + 2 * j, scale);
      if (peaked) this.settleScalar(change, 3 * phases + 2 * j + 1, scale);
      this.settleBeam(change, j, scale);
    }
    const solos = point.nats.length;
    for (let at = 0; at < solos; at++) if (base.nats[at] > 0) this.settleSolo(change, at);
    for (let at = (peaked ? 5 : 3) * phases + 2 * solos; at < pairs; at++)
      if (all[pairs + at] > 0) this.settleScalar(change, at, 1);
    for (let at = 0; at < price.length; at++) price[at] += change.price[at];
    this.fitRooms();
  }

  private decide(value: number, multiplier: number, baseValue: number, baseMultiplier: number): void {
    const { trace } = this;
    const v = value / baseValue;
    const p = multiplier / baseMultiplier;
    const lower = v > p ? p : v;
    if (-lower > this.crossing) this.crossing = -lower;
    // A winner that has just taken over starts from how far the other went below zero.
    const share = Math.max(v > p ? v : p, lower < -1 ? 1 : -lower);
    const winner = share > NEGLIGIBLE ? share : trace > 0 ? NEGLIGIBLE / 2 : 0;
    const loser = winner < 1 ? trace * winner : trace;
    this.value = v > p ? (winner === v ? value : winner * baseValue) : loser * baseValue;
    this.multiplier = v > p ? loser * baseMultiplier : winner === p ? multiplier : winner * baseMultiplier;
  }

  private settleScalar({ all: changes }: Point, at: number, scale: number): void {
    const { all, pairs } = this.point;
    const base = this.base.all;
    const dual = pairs + at;
    if (base[dual] === 0) return;
    this.decide((all[at] + changes[at]) * scale, all[dual] + changes[dual], base[at], base[dual]);
    all[at] = this.value;
    all[dual] = this.multiplier;
  }

  /** Q and Z are two pairs along the eigenvectors u and w of Z, once each user's power is measured by its price. */
  private settleBeam(change: Point, j: number, scale: number): void {
    const { Q, Z } = this.point;
    const { Q: Q0, Z: Z0, K } = this.base;
    const { h } = this.chain.radio;
    const at = 3 * j;
    const d1 = Z0[at] + K[j] * h[2 * j];
    const d2 = Z0[at + 1] + K[j] * h[2 * j + 1];
    const d12 = Math.sqrt(d1) * Math.sqrt(d2);
    const z1 = (Z[at] + change.Z[at]) / d1;
    const z2 = (Z[at + 1] + change.Z[at + 1]) / d2;
    const z12 = (Z[at + 2] + change.Z[at + 2]) / d12;
    const q1 = (Q[at] + change.Q[at]) * scale * d1;
    const q2 = (Q[at + 1] + change.Q[at + 1]) * scale * d2;
    const q12 = (Q[at + 2] + change.Q[at + 2]) * scale * d12;
    // u·uᵀ = [cc cs; cs ss], by Jacobi's rotation.
    const half = (z2 - z1) / 2;
    const tangent = z12 === 0 ? 0 : -z12 / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + z12 * z12));
    const cc = 1 / (1 + tangent * tangent);
    const cs = tangent * cc;
    const ss = tangent * cs;

    let q0u = cc * Q0[at] * d1 + ss * Q0[at + 1] * d2 + 2 * cs * Q0[at + 2] * d12;
    let z0u = (cc * Z0[at]) / d1 + (ss * Z0[at + 1]) / d2 + (2 * cs * Z0[at + 2]) / d12;
    let q0w = ss * Q0[at] * d1 + cc * Q0[at + 1] * d2 - 2 * cs * Q0[at + 2] * d12;
    let z0w = (ss * Z0[at]) / d1 + (cc * Z0[at + 1]) / d2 - (2 * cs * Z0[at + 2]) / d12;
    if (tangent !== 0) {
      q0u += SMALLEST_BASE * q0w;
      q0w += SMALLEST_BASE * q0u;
      z0u += SMALLEST_BASE * z0w;
      z0w += SMALLEST_BASE * z0u;
    }
    this.decide(cc * q1 + ss * q2 + 2 * cs * q12, cc * z1 + ss * z2 + 2 * cs * z12, q0u, z0u);
    let qu = this.value;
    let zu = this.multiplier;
    this.decide(ss * q1 + cc * q2 - 2 * cs * q12, ss * z1 + cc * z2 - 2 * cs * z12, q0w, z0w);
    let qw = this.value;
    let zw = this.multiplier;
    const onU = qu * z0u > zu * q0u;
    const onW = qw * z0w > zw * q0w;
    if (tangent !== 0 && onU !== onW && this.trace > 0) {
      // Newton's direction turns the beam at the right rate only where both products are equal.
      const product = Math.max(qu * zu, qw * zw, SMALLEST_EIGENVALUE * (onU ? qu * zw : qw * zu));
      if (onU) {
        zu = product / qu;
        qw = product / zw;
      } else {
        qu = product / zu;
        zw = product / qw;
      }
    }
    Z[at] = (cc * zu + ss * zw) * d1;
    Z[at + 1] = (ss * zu + cc * zw) * d2;
    Z[at + 2] = cs * (zu - zw) * d12;
    // Where Z vanishes, its eigenvectors are not those of Q.
    const whole = onU && onW && q1 > 0 && q1 * q2 > q12 * q12;
    Q[at] = (whole ? q1 : cc * qu + ss * qw) / d1;
    Q[at + 1] = (whole ? q2 : ss * qu + cc * qw) / d2;
    Q[at + 2] = (whole ? q12 : cs * (qu - qw)) / d12;
  }

  /** A phase without time has no rates of its own. It keeps those of the base, from which its regret is estimated. */
  private restorePhase(j: number): void {
    const { point, base } = this;
    const { phases } = this.chain.radio;
    for (let side = 0; side <= point.pairs; side += point.pairs) {
      for (let k = 0; k < 2; k++) point.all[side + 2 * j + k] = base.all[side + 2 * j + k];
      point.all[side + 2 * phases + j] = base.all[side + 2 * phases + j];
    }
    for (let at = 2 * j; at < 2 * j + 2 && at < point.margin.length; at++) {
      point.margin[at] = base.margin[at];
      point.surcharge[at] = base.surcharge[at];
    }
    for (let at = 3 * j; at < 3 * j + 3; at++) {
      point.Q[at] = base.Q[at];
      point.Z[at] = base.Z[at];
    }
  }

  /** A solo's time is decided first, against its regret. One without time keeps the rate of the base. */
  private settleSolo(change: Point, at: number): void {
    const { point, base } = this;
    const theta = this.chain.solos.theta[at];
    const baseTime = base.slack[at] + theta * base.nats[at];
    const baseLoss = base.slack[at] * base.slackLoss[at] + base.nats[at] * base.natsLoss[at];
    const nats = point.nats[at] + change.nats[at];
    const slack = point.slack[at] + change.slack[at];
    const natsLoss = point.natsLoss[at] + change.natsLoss[at];
    const slackLoss = point.slackLoss[at] + change.slackLoss[at];
    const time = (slack + theta * nats) / baseTime;
    const loss =
      ((point.slack[at] * slackLoss + point.nats[at] * natsLoss) / (point.slack[at] + theta * point.nats[at])) *
      (baseTime / baseLoss);
    // One that is out has only a trace, and Newton's step says nothing about its rate.
    const wasOut =
      point.natsLoss[at] * base.nats[at] > point.nats[at] * base.natsLoss[at] &&
      point.slackLoss[at] * base.slack[at] > point.slack[at] * base.slackLoss[at] &&
      point.slack[at] < 0.5 * base.slack[at];
    if (time <= loss || time <= NEGLIGIBLE || wasOut) {
      this.decide(time, loss, 1, 1);
      point.nats[at] = this.value * base.nats[at];
      point.slack[at] = this.value * base.slack[at];
      point.natsLoss[at] = this.multiplier * base.natsLoss[at];
      point.slackLoss[at] = this.multiplier * base.slackLoss[at];
      return;
    }
    this.decide(nats, natsLoss, base.nats[at], base.natsLoss[at]);
    point.nats[at] = this.value;
    point.natsLoss[at] = this.multiplier;
    this.decide(slack, slackLoss, base.slack[at], base.slackLoss[at]);
    point.slack[at] = this.value;
    point.slackLoss[at] = this.multiplier;
  }

  /** The greater of a level and its headroom takes up what the two lack to the room. */
  private fitRooms(): void {
    const { room } = this.chain.supply;
    const { level, headroom } = this.point;
    for (let at = 0; at < headroom.length; at++) {
      if (this.base.headroom[at] === 0) continue;
      const lesser = Math.min(level[at], headroom[at], room[at] / 2);
      const isLow = level[at] < headroom[at];
      level[at] = isLow ? lesser : room[at] - lesser;
      headroom[at] = isLow ? room[at] - lesser : lesser;
    }
  }
}
