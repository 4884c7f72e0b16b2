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
  readonly battery?: number | ArrayLike<number> | undefined;
  readonly cost: Cost;
}
export interface InnerLink extends Link {
  readonly battery?: ArrayLike<number> | undefined;
  readonly durations?: ArrayLike<number> | undefined;
  readonly cost: InvertibleCost;
}
export interface InnerSolution {
  readonly rate: ArrayLike<number>;
  readonly level?: ArrayLike<number> | undefined;
}
export interface InnerSolver {
  readonly name: string;
  readonly covers?: readonly ('battery' | 'zero-gain')[] | undefined;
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
export interface LinkSchedule extends Allocation {
  readonly stored: Float64Array;
  readonly spilled: Float64Array;
}
export declare function checkInnerSolver(solver: InnerSolver): string[];
export interface LoanLink extends InnerLink {
  readonly idle: ArrayLike<number>;
  readonly loanPrice: number;
}
export interface LoanAllocation extends Allocation {
  readonly loan: number;
}
export declare function waterfillWithLoan(link: LoanLink, solver: InnerSolver, previous?: Allocation): LoanAllocation;
export interface Precision {
  readonly origin?: number;
  readonly tolerance?: number;
}
export declare function findCrossing(
  excess: (x: number) => number,
  guess: number,
  { origin, tolerance }?: Precision,
): [number, number];
export declare const innerSolvers: Readonly<Record<string, InnerSolver>>;
export declare const minimumOfTwo: InnerSolver;
export declare const oneLevel: InnerSolver;
export interface ShannonOptions {
  readonly gain?: number | ArrayLike<number> | undefined;
  readonly bandwidth?: number | undefined;
  readonly durations?: number | ArrayLike<number> | undefined;
  readonly peakPower?: number | ArrayLike<number> | undefined;
  readonly circuitPower?: number | ArrayLike<number> | undefined;
}
export interface Burst {
  readonly duration: number;
  readonly power: number;
}
export interface ShannonCost extends InvertibleCost {
  burst(rate: number, slot: number): Burst;
}
export declare function shannonCost(options?: ShannonOptions): ShannonCost;
export declare function strayKey(
  owner: string,
  given: object,
  known: readonly string[],
  elsewhere?: Readonly<Record<string, string>>,
): string | undefined;
export declare function waterfill(link: Link, solver?: InnerSolver): LinkSchedule;
export {};
