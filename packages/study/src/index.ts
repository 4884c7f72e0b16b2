/**
 * Questions that take many solves: sweeps, sizing, least energy, and contests between the parts of the paper's method.
 *
 * @packageDocumentation
 */
export * from './questions/index.js';
export * from './race/index.js';
