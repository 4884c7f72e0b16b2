import type { Point } from '../path/point.js';
import { STORES } from '../problem/stores.js';
import { BLOCK } from './sweep.js';
import type { System } from './system.js';

// An epoch's phases and its sleep share its length. With the gain and the use of phase-time.ts,
//
//   dT = ease·(gain − use·dπ − dν),      ease = 1/(σ/T + stiffness),
//
// and sleep is a phase that uses nothing, with the ease sleep/ν. Then dν = dν₀ − meanUse·dπ, where the mean is weighted
// by ease, and the epoch's block is Σ M + Σ ease·(use − meanUse)·(use − meanUse)ᵀ. That form does not cancel.

/** Finds the time that each epoch has not accounted for, and returns its worth. */
export function measureShares({ chain, point, shares }: System): number {
  const { epochs, length } = chain;
  const { firstPhase } = chain.radio;
  const { time, sleep, timePrice } = point;
  let error = 0;
  for (let i = 0; i < epochs; i++) {
    let spare = length[i] - sleep[i];
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) spare -= time[j];
    shares.spareTime[i] = spare;
    error += timePrice[i] * Math.abs(spare);
  }
  return error;
}

/** Sums the phases' blocks into their epochs'. */
export function linearizeShares({ chain, point, shares, ladder }: System): void {
  const { firstPhase, splits, waking } = chain.radio;
  const { time, regret, sleep, timePrice } = point;
  const { use, ease, meanUse, invEase } = shares;
  const { M } = ladder;
  for (let i = 0; i < chain.epochs; i++) {
    const first = firstPhase[i];
    const end = firstPhase[i + 1];
    const block = BLOCK * i;
    if (splits[i] === 0) {
      for (let entry = 0; entry < BLOCK; entry++) M[block + entry] = M[BLOCK * first + entry];
      continue;
    }
    const asleep = sleep[i] / timePrice[i];
    let total = asleep;
    let m0 = 0;
    let m1 = 0;
    let m2 = 0;
    let m3 = 0;
    for (let j = first; j < end; j++) {
      const at = STORES * j;
      const w = (ease[j] = time[j] / (regret[j] + Math.max(ease[j], 0) * time[j]));
      total += w;
      m0 += w * (use[at] += waking[2 * j]);
      m1 += w * (use[at + 1] += waking[2 * j + 1]);
      m2 += w * use[at + 2];
      m3 += w * use[at + 3];
    }
    const inverse = (invEase[i] = 1 / total);
    meanUse[STORES * i] = m0 *= inverse;
    meanUse[STORES * i + 1] = m1 *= inverse;
    meanUse[STORES * i + 2] = m2 *= inverse;
    meanUse[STORES * i + 3] = m3 *= inverse;

    // Plain declarations: destructuring would leave these boxed.
    let p00 = 0;
    let p10 = 0;
    let p11 = 0;
    let p20 = 0;
    let p21 = 0;
    let p22 = 0;
    let p30 = 0;
    let p31 = 0;
    let p32 = 0;
    let p33 = 0;
    for (let j = first; j <= end; j++) {
      const awake = j < end;
      const w = awake ? ease[j] : asleep;
      const u0 = (awake ? use[STORES * j] : 0) - m0;
      const u1 = (awake ? use[STORES * j + 1] : 0) - m1;
      const u2 = (awake ? use[STORES * j + 2] : 0) - m2;
      const u3 = (awake ? use[STORES * j + 3] : 0) - m3;
      p00 += w * u0 * u0;
      p10 += w * u1 * u0;
      p11 += w * u1 * u1;
      p20 += w * u2 * u0;
      p21 += w * u2 * u1;
      p22 += w * u2 * u2;
      p30 += w * u3 * u0;
      p31 += w * u3 * u1;
      p32 += w * u3 * u2;
      p33 += w * u3 * u3;
    }
    for (let from = BLOCK * first; from < BLOCK * end; from += BLOCK) {
      p00 += M[from];
      p10 += M[from + 1];
      p11 += M[from + 2];
      p20 += M[from + 3];
      p21 += M[from + 4];
      p22 += M[from + 5];
      p30 += M[from + 6];
      p31 += M[from + 7];
      p32 += M[from + 8];
      p33 += M[from + 9];
    }
    M[block] = p00;
    M[block + 1] = p10;
    M[block + 2] = p11;
    M[block + 3] = p20;
    M[block + 4] = p21;
    M[block + 5] = p22;
    M[block + 6] = p30;
    M[block + 7] = p31;
    M[block + 8] = p32;
    M[block + 9] = p33;
  }
}

/** Sums the phases' inflows into their epochs'. Leaves dν₀ in dν, and each dT as it is at unchanged prices. */
export function aimShares({ chain, point, shares, ladder }: System, mu: number, change: Point): void {
  const { firstPhase, splits } = chain.radio;
  const { sleep, timePrice } = point;
  const { time: dTime, sleep: dSleep, timePrice: dTimePrice } = change;
  const { use, ease, invEase, spareTime } = shares;
  const { inflow } = ladder;
  for (let i = 0; i < chain.epochs; i++) {
    const first = firstPhase[i];
    const end = firstPhase[i + 1];
    const split = splits[i] > 0;
    if (split) {
      let wanted = (dSleep[i] = (mu - dSleep[i] * dTimePrice[i]) / timePrice[i] - sleep[i]);
      for (let j = first; j < end; j++) wanted += ease[j] * dTime[j];
      dTimePrice[i] = (wanted - spareTime[i]) * invEase[i];
    }
    let in0 = 0;
    let in1 = 0;
    let in2 = 0;
    let in3 = 0;
    for (let j = first; j < end; j++) {
      const at = STORES * j;
      const dT = (dTime[j] = split ? ease[j] * (dTime[j] - dTimePrice[i]) : 0);
      in0 += inflow[at] - use[at] * dT;
      in1 += inflow[at + 1] - use[at + 1] * dT;
      in2 += inflow[at + 2] - use[at + 2] * dT;
      in3 += inflow[at + 3] - use[at + 3] * dT;
    }
    inflow[STORES * i] = in0;
    inflow[STORES * i + 1] = in1;
    inflow[STORES * i + 2] = in2;
    inflow[STORES * i + 3] = in3;
  }
}

export function completeShares({ chain, point, shares }: System, change: Point): void {
  const { firstPhase, splits } = chain.radio;
  const { busOffset } = chain.network;
  const { sleep, timePrice } = point;
  const { time: dTime, sleep: dSleep, timePrice: dTimePrice, price: dPrice } = change;
  const { use, ease, meanUse } = shares;
  for (let i = 0; i < chain.epochs; i++) {
    if (splits[i] === 0) continue;
    const stores = STORES * i;
    const d0 = dPrice[busOffset + stores];
    const d1 = dPrice[busOffset + stores + 1];
    const d2 = dPrice[busOffset + stores + 2];
    const d3 = dPrice[busOffset + stores + 3];
    const mean = meanUse[stores] * d0 + meanUse[stores + 1] * d1 + meanUse[stores + 2] * d2 + meanUse[stores + 3] * d3;
    dSleep[i] -= (sleep[i] * (dTimePrice[i] -= mean)) / timePrice[i];
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
      const at = STORES * j;
      dTime[j] -= ease[j] * (use[at] * d0 + use[at + 1] * d1 + use[at + 2] * d2 + use[at + 3] * d3 - mean);
    }
  }
}
