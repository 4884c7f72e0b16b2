/**
 * Scenarios, results and the proof of optimality. Every other package is written against this one.
 *
 * @example
 * ```ts
 * import { parseScenario, verify } from '@coopmac/model';
 *
 * const scenario = parseScenario({ receiverNoise: 1, users: [{ energy: [3] }, { energy: [0] }] });
 * const sender = { bits: [1], ownPower: [3], commonPower: [0] };
 * const silent = { bits: [0], ownPower: [0], commonPower: [0] };
 * console.log(verify(scenario, { users: [sender, silent] }).feasible); // true
 * ```
 *
 * @packageDocumentation
 */
export * from './channel.js';
export * from './errors.js';
export * from './paper-example.js';
export * from './result.js';
export * from './scenario.js';
export * from './solver.js';
export { upperBound, type Prices } from './bound.js';
export * from './run.js';
export * from './verify.js';
export type { Constraint, Violation } from './violations.js';
export { scenarioJsonSchema } from './json-schema.js';
export { LIMITS } from './limits.js';
export { parseScenario } from './parse-scenario.js';
export { parseSchedule } from './parse-schedule.js';
export { parseSeriesFile, type Column, type SeriesFile, type TableOptions } from './series-file.js';
export { findUnit, parseQuantity, parseSeriesUnit, type QuantityKind, type Unit } from './units.js';
export { closestName, printable, quote } from './wording.js';
