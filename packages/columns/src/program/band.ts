import { TUNING } from '../tuning.js';
import type { Program } from './program.js';

/**
 * The factors L·P·Lᵀ of the normal equations A·D·Aᵀ, which are a band. They are made one slot at a time in a small dense
 * front H. Eliminating a row hands its place there to the same row of the next slot. With d the weight of its carry, δ
 * what that keeps, and the pivot p = Hkk + d:
 *
 *     Hij ← Hij − Hik·Hkj/p        Hkj ← δ·d·Hkj/p        Hkk ← δ²·d·Hkk/p
 *
 * Nothing here subtracts d from itself, as Cholesky's method would. So a level far above a slot's use costs no digits.
 */
export class Band {
  /** The lower triangle of H, by rows. The caller adds each slot's columns to it. */
  readonly front: Float64Array;
  /** d for each row. */
  readonly carried: Float64Array;
  private readonly kept: Float64Array;
  /** For each row, its multipliers by place. That in its own place is for the next slot. */
  private readonly lower: Float64Array;
  private readonly inverse: Float64Array;
  private readonly noise: Float64Array;
  private readonly work: Float64Array;
  private readonly width: number;
  private readonly locals: number;
  /** The multipliers of one slot. */
  private readonly size: number;

  constructor({ slots, width, locals, carries }: Program) {
    this.width = width;
    this.locals = locals;
    this.front = new Float64Array(width * width);
    this.carried = new Float64Array(slots * width);
    this.kept = new Float64Array(slots * width);
    for (let i = 0; i < carries.row.length; i++) this.kept[carries.row[i]] = carries.kept[i];
    this.size = (locals * width - (locals * (locals + 1)) / 2 + (width - locals) ** 2) | 0;
    this.lower = new Float64Array(slots * this.size);
    this.inverse = new Float64Array(slots * width);
    this.noise = new Float64Array(width);
    this.work = new Float64Array(width);
  }

  /** Eliminates the rows of a slot. The slots must come in order. */
  eliminate(slot: number): void {
    const { front, lower, inverse, noise, work, kept, carried: weights, width, locals } = this;
    const { leastPivot } = TUNING;
    const base = slot * width;
    let at = slot * this.size;
    for (let k = 0; k < width; k++) noise[k] = leastPivot * front[k * width + k];
    for (let k = 0; k < width; k++) {
      const from = k < locals ? k + 1 : locals;
      const own = k * width;
      const offset = at - from;
      at += width - from;
      // A row that this slot does not use is empty, and keeps its zeros.
      if (noise[k] === 0) continue;
      const diagonal = front[own + k] > noise[k] ? front[own + k] : noise[k];
      const carried = weights[base + k];
      const scale = 1 / (diagonal + carried);
      inverse[base + k] = scale;
      for (let j = from; j < k; j++) work[j] = front[own + j];
      work[k] = 0;
      for (let j = k + 1; j < width; j++) work[j] = front[j * width + k];
      // Two rows at a time share the loop's own cost.
      let i = from;
      if ((width - from) & 1) front[i * width + i] -= (lower[offset + i] = work[i] * scale) * work[i++];
      for (; i < width; i += 2) {
        const upper = (lower[offset + i] = work[i] * scale);
        const under = (lower[offset + i + 1] = work[i + 1] * scale);
        if (upper === 0 && under === 0) continue;
        let place = i * width + from;
        for (let j = from; j <= i; j++, place++) {
          const value = work[j];
          front[place] -= upper * value;
          front[place + width] -= under * value;
        }
        front[place + width] -= under * work[i + 1];
      }
      const handed = kept[base + k] * carried * scale;
      for (let j = from; j < k; j++) front[own + j] = handed * work[j];
      for (let j = k + 1; j < width; j++) front[j * width + k] = handed * work[j];
      front[own + k] = handed * kept[base + k] * diagonal;
      if (k >= locals) lower[offset + k] = -handed;
    }
  }

  /** Solves the normal equations for this right side. */
  solve(right: Float64Array, solution: Float64Array): void {
    this.work.fill(0);
    this.forward(right, solution);
    this.work.fill(0);
    this.backward(solution);
  }

  private forward(right: Float64Array, solution: Float64Array): void {
    const { lower, inverse, work, width, locals } = this;
    for (let n = 0, at = 0; n < right.length;) {
      for (let k = 0; k < width; k++, n++) {
        const value = work[k] + right[n];
        work[k] = 0;
        solution[n] = value * inverse[n];
        for (let j = k < locals ? k + 1 : locals; j < width; j++) work[j] -= lower[at++] * value;
      }
    }
  }

  private backward(solution: Float64Array): void {
    const { lower, work, width, locals } = this;
    for (let n = solution.length - 1, at = lower.length; n >= 0;) {
      for (let k = width - 1; k >= 0; k--, n--) {
        let value = solution[n];
        for (let j = width - 1, from = k < locals ? k + 1 : locals; j >= from; j--) value -= lower[--at] * work[j];
        solution[n] = work[k] = value;
      }
    }
  }
}
