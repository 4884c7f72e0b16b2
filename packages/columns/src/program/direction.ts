import { TUNING } from '../tuning.js';

/** How far a step goes, in the amounts x or in the reduced costs z. */
export class Stride {
  readonly length: number;
  /** The most of itself that a variable may lose. */
  private readonly fall: number;

  /** `reach` is the length at which the first variable is 0. */
  constructor(reach: number) {
    const safe = Math.min(1, TUNING.toBoundary * reach);
    this.length = Math.max(safe, Math.min(TUNING.stretchTo, TUNING.stretch * safe));
    this.fall = this.length > safe ? 1 - TUNING.held : 1;
  }

  /** What a variable of this value gains along this direction. */
  change(value: number, direction: number): number {
    const change = this.length * direction;
    const least = -this.fall * value;
    return change > least ? change : least;
  }
}

/** How far a direction can be followed before an amount x or a reduced cost z reaches 0, and what that does to Σ x·z. */
export class Direction {
  primal = NaN;
  dual = NaN;
  /** Σ dx·z, Σ x·dz and Σ dx·dz. */
  private byPrimal = NaN;
  private byDual = NaN;
  private byBoth = NaN;

  /** Begins with no variables. Any length above 1 means that the whole step is safe. */
  clear(): void {
    this.primal = this.dual = 1.5;
    this.byPrimal = this.byDual = this.byBoth = 0;
  }

  /** Takes account of one more variable. */
  add(x: number, z: number, dx: number, dz: number): void {
    if (x + this.primal * dx < 0) this.primal = -x / dx;
    if (z + this.dual * dz < 0) this.dual = -z / dz;
    this.byPrimal += dx * z;
    this.byDual += x * dz;
    this.byBoth += dx * dz;
  }

  /** The change in Σ x·z at these lengths. */
  gapChange(primal: number, dual: number): number {
    return primal * this.byPrimal + dual * this.byDual + primal * dual * this.byBoth;
  }
}
