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
export function measureShares({ chain, point, shares, solos }: System): number {
  const { epochs, length } = chain;
  const { firstPhase, splits } = chain.radio;
  const { time, sleep, timePrice } = point;
  let error = 0;
  for (let i = 0; i < epochs; i++) {
    if (splits[i] === 0) continue;
    let spare = length[i] - sleep[i];
    if (solos.time.length > 0) spare -= solos.time[2 * i] + solos.time[2 * i + 1];
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) spare -= time[j];
    shares.spareTime[i] = spare;
    error += timePrice[i] * Math.abs(spare);
  }
  return error;
}

/** Sums the phases' blocks into their epochs'. */
export function linearizeShares({ chain, point, shares, solos, blocks, ladder }: System): void {
  const { firstPhase, splits, waking } = chain.radio;
  const { time, regret, sleep, timePrice } = point;
  const { use, ease, meanUse, invEase } = shares;
  const { M } = ladder;
  const [queued1, queued2] = chain.problem.queued;
  const hasSolos = solos.time.length > 0;
  for (let i = 0; i < chain.epochs; i++) {
    const first = firstPhase[i];
    const end = firstPhase[i + 1];
    const block = BLOCK * i;
    if (splits[i] === 0) {
      for (let entry = 0; entry < BLOCK; entry++) M[block + entry] = first < end ? blocks[BLOCK * first + entry] : 0;
      continue;
    }
    const asleep = sleep[i] / timePrice[i];
    const ease1 = hasSolos ? solos.ease[2 * i] : 0;
    const ease2 = hasSolos ? solos.ease[2 * i + 1] : 0;
    const energy1 = hasSolos ? solos.use[2 * i] : 0;
    const energy2 = hasSolos ? solos.use[2 * i + 1] : 0;
    const data1 = hasSolos ? queued1 * solos.pace[2 * i] : 0;
    const data2 = hasSolos ? queued2 * solos.pace[2 * i + 1] : 0;
    let total = asleep + ease1 + ease2;
    let m0 = ease1 * energy1;
    let m1 = ease2 * energy2;
    let m2 = ease1 * data1;
    let m3 = ease2 * data2;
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

    // The terms of sleep and of the solos, each of which uses only its own user's stores.
    const a0 = energy1 - m0;
    const a1 = energy2 - m1;
    const a2 = data1 - m2;
    const a3 = data2 - m3;
    const not1 = asleep + ease2;
    const not2 = asleep + ease1;
    let p00 = not1 * m0 * m0 + ease1 * a0 * a0;
    let p20 = not1 * m2 * m0 + ease1 * a2 * a0;
    let p22 = not1 * m2 * m2 + ease1 * a2 * a2;
    let p11 = not2 * m1 * m1 + ease2 * a1 * a1;
    let p31 = not2 * m3 * m1 + ease2 * a3 * a1;
    let p33 = not2 * m3 * m3 + ease2 * a3 * a3;
    const by0 = asleep * m0 - ease1 * a0;
    const by2 = asleep * m2 - ease1 * a2;
    let p10 = by0 * m1 - ease2 * a1 * m0;
    let p30 = by0 * m3 - ease2 * a3 * m0;
    let p21 = by2 * m1 - ease2 * a1 * m2;
    let p32 = by2 * m3 - ease2 * a3 * m2;
    if (hasSolos) {
      const first1 = solos.give[2 * i] * solos.e[2 * i];
      const first2 = solos.give[2 * i + 1] * solos.e[2 * i + 1];
      p00 += first1 * solos.e[2 * i];
      p20 += queued1 * first1;
      p22 += queued1 * solos.give[2 * i];
      p11 += first2 * solos.e[2 * i + 1];
      p31 += queued2 * first2;
      p33 += queued2 * solos.give[2 * i + 1];
    }
    for (let j = first; j < end; j++) {
      const w = ease[j];
      const u0 = use[STORES * j] - m0;
      const u1 = use[STORES * j + 1] - m1;
      const u2 = use[STORES * j + 2] - m2;
      const u3 = use[STORES * j + 3] - m3;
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
      p00 += blocks[from];
      p10 += blocks[from + 1];
      p11 += blocks[from + 2];
      p20 += blocks[from + 3];
      p21 += blocks[from + 4];
      p22 += blocks[from + 5];
      p30 += blocks[from + 6];
      p31 += blocks[from + 7];
      p32 += blocks[from + 8];
      p33 += blocks[from + 9];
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
export function aimShares({ chain, point, shares, solos, inflows, ladder }: System, mu: number, change: Point): void {
  const { firstPhase, splits } = chain.radio;
  const { sleep, timePrice } = point;
  const { time: dTime, sleep: dSleep, timePrice: dTimePrice } = change;
  const { use, ease, invEase, spareTime } = shares;
  const { inflow } = ladder;
  const { nats: dNats, slack: dAlone } = change;
  const [queued1, queued2] = chain.problem.queued;
  const hasSolos = dNats.length > 0;
  for (let i = 0; i < chain.epochs; i++) {
    const first = firstPhase[i];
    const end = firstPhase[i + 1];
    const split = splits[i] > 0;
    if (split) {
      let wanted = (dSleep[i] = (mu - dSleep[i] * dTimePrice[i]) / timePrice[i] - sleep[i]);
      for (let j = first; j < end; j++) wanted += ease[j] * dTime[j];
      if (hasSolos) wanted += solos.ease[2 * i] * dAlone[2 * i] + solos.ease[2 * i + 1] * dAlone[2 * i + 1];
      dTimePrice[i] = (wanted - spareTime[i]) * invEase[i];
    }
    let in0 = 0;
    let in1 = 0;
    let in2 = 0;
    let in3 = 0;
    if (hasSolos) {
      const at = 2 * i;
      const dT1 = (dAlone[at] = solos.ease[at] * (dAlone[at] - dTimePrice[i]));
      const dT2 = (dAlone[at + 1] = solos.ease[at + 1] * (dAlone[at + 1] - dTimePrice[i]));
      in0 -= solos.e[at] * dNats[at] + solos.use[at] * dT1;
      in1 -= solos.e[at + 1] * dNats[at + 1] + solos.use[at + 1] * dT2;
      in2 -= queued1 * (dNats[at] + solos.pace[at] * dT1);
      in3 -= queued2 * (dNats[at + 1] + solos.pace[at + 1] * dT2);
    }
    for (let j = first; j < end; j++) {
      const at = STORES * j;
      const dT = (dTime[j] = split ? ease[j] * (dTime[j] - dTimePrice[i]) : 0);
      in0 += inflows[at] - use[at] * dT;
      in1 += inflows[at + 1] - use[at + 1] * dT;
      in2 += inflows[at + 2] - use[at + 2] * dT;
      in3 += inflows[at + 3] - use[at + 3] * dT;
    }
    inflow[STORES * i] = in0;
    inflow[STORES * i + 1] = in1;
    inflow[STORES * i + 2] = in2;
    inflow[STORES * i + 3] = in3;
  }
}

export function completeShares({ chain, point, shares, solos }: System, change: Point): void {
  const { firstPhase, splits } = chain.radio;
  const { busOffset } = chain.network;
  const { sleep, timePrice } = point;
  const { time: dTime, sleep: dSleep, timePrice: dTimePrice, price: dPrice, slack: dAlone } = change;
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
    if (dAlone.length > 0) {
      dAlone[2 * i] -= solos.ease[2 * i] * (solos.use[2 * i] * d0 + solos.pace[2 * i] * d2 - mean);
      dAlone[2 * i + 1] -= solos.ease[2 * i + 1] * (solos.use[2 * i + 1] * d1 + solos.pace[2 * i + 1] * d3 - mean);
    }
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
      const at = STORES * j;
      dTime[j] -= ease[j] * (use[at] * d0 + use[at + 1] * d1 + use[at + 2] * d2 + use[at + 3] * d3 - mean);
    }
  }
}
