import { Solver } from './model.js';
export declare function interiorPoint(): Solver;
export {};
