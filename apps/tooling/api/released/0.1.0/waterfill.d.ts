export interface Cost {
  energy(rate: number, slot: number): number;
  slope(rate: number, slot: number): number;
  rateAt?(level: number, slot: number): number;
  readonly constant?: boolean;
}
export interface InvertibleCost extends Cost {
  rateAt(level: number, slot: number): number;
}
export interface Link {
  readonly energy: ArrayLike<number>;
  readonly data?: ArrayLike<number> | undefined;
  readonly cost: Cost;
}
export interface InnerLink extends Link {
  readonly cost: InvertibleCost;
}
export interface InnerSolution {
  readonly rate: ArrayLike<number>;
  readonly level?: ArrayLike<number> | undefined;
}
export interface InnerSolver {
  readonly name: string;
  solve(link: InnerLink, previous?: Allocation): InnerSolution;
}
export interface Allocation {
  readonly total: number;
  readonly rate: Float64Array;
  readonly spent: Float64Array;
  readonly level: Float64Array;
  readonly energyPrice: Float64Array;
  readonly dataPrice: Float64Array;
}
export declare function checkInnerSolver(solver: InnerSolver): string[];
export interface ShannonOptions {
  readonly gain?: number | ArrayLike<number>;
  readonly bandwidth?: number;
}
export declare function shannonCost({ gain, bandwidth }?: ShannonOptions): InvertibleCost;
export interface LoanLink extends InnerLink {
  readonly idle: ArrayLike<number>;
  readonly loanPrice: number;
}
export interface LoanAllocation extends Allocation {
  readonly loan: number;
}
export declare function waterfillWithLoan(link: LoanLink, solver: InnerSolver, previous?: Allocation): LoanAllocation;
export declare const innerSolvers: Readonly<Record<string, InnerSolver>>;
export declare const minimumOfTwo: InnerSolver;
export declare const oneLevel: InnerSolver;
export declare function waterfill(link: Link, solver?: InnerSolver): Allocation;
export {};
