import type { Physics } from '@coopmac/model/internal';
import type { Point } from '../mix.js';
import { TUNING } from './tuning.js';

/** The points that the evaluations met. Each slot keeps the latest few, and only one of any that are nearly the same. */
export class MetPoints {
  /** Settings within this share of each other count as the same. What mixing them could gain is about its square. */
  resolution = 0.1;
  private readonly slots: Map<number, Point>[];
  private readonly most: number;

  constructor(private readonly physics: Physics) {
    const { slots } = physics.network;
    this.slots = Array.from({ length: slots }, () => new Map<number, Point>());
    this.most = Math.max(4, Math.min(TUNING.pointsPerSlot, TUNING.pointsInAll / slots));
  }

  add(slot: number, mode: number, setting: readonly number[]): void {
    if (this.physics.modes[mode].isFixed) return;
    let cell = mode;
    for (const value of setting)
      cell = (Math.imul(cell, 1_000_003) + (value > 0 ? Math.round(Math.log(value) / this.resolution) : 1e9)) | 0;
    const kept = this.slots[slot];
    kept.delete(cell);
    kept.set(cell, { slot, mode, setting });
    if (kept.size > this.most) kept.delete(kept.keys().next().value ?? cell);
  }

  all(): Point[] {
    return this.slots.flatMap((kept) => [...kept.values()]);
  }
}
