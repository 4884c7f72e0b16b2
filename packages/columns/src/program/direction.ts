/** How far a direction can be followed before an amount x or a reduced cost z reaches 0, and what that does to Σ x·z. */
export class Direction {
  primal = NaN;
  dual = NaN;
  /** Σ dx·z, Σ x·dz and Σ dx·dz. */
  byPrimal = NaN;
  byDual = NaN;
  byBoth = NaN;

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

  /** Shortens both lengths to this share of themselves, and to at most 1. Returns the change in Σ x·z. */
  shorten(share: number): number {
    const primal = (this.primal = Math.min(1, share * this.primal));
    const dual = (this.dual = Math.min(1, share * this.dual));
    return primal * this.byPrimal + dual * this.byDual + primal * dual * this.byBoth;
  }
}
