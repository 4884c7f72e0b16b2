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
export * from './radio/channel.js';
export { phasesOf } from './radio/phases.js';
export { queueCapacities } from './radio/queue.js';
export { batteryRules, queueRules, Store, type StoreRules } from './radio/store.js';
export type * from './replay/accounts.js';
export { countPackets, type PacketCount, type PacketRoute, type UserPackets } from './replay/packets.js';
export { lowestCharge, type LowestCharge } from './replay/charge.js';
export { replay } from './replay/replay.js';
export { firstMode, isAwake, MODES, SCHEME_MODES, SCHEMES, wakingPower, type Mode } from './radio/modes.js';
export { presentUsers, radioFeatures, type RadioFeature } from './scenario/features.js';
export { InfeasibleError, InputError, type Problem } from './errors.js';
export * from './scenario/paper-example.js';
export * from './run/result.js';
export { durationAt, gainAt, gainBetween, mapPair, TIME_TOLERANCE } from './scenario/scenario.js';
export type { Gain, Network, Packet, Pair, Scenario, Scheme, User } from './scenario/scenario.js';
export type * from './channel/channel.js';
export { mapSeries, sliceScenario, type SeriesField } from './scenario/series.js';
export { scenarioWarnings } from './scenario/warnings.js';
export { poweredSlots, retention } from './radio/supply.js';
export * from './run/solver.js';
export { upperBound } from './proof/bound.js';
export type { Prices } from './proof/prices.js';
export { checkSchedule } from './proof/check-schedule.js';
export { checkScenario } from './scenario/check-scenario.js';
export { allGoIn, checkOptions, type OptionRules } from './keys.js';
export { checkSolveOptions, type ProofOptions } from './run/options.js';
export * from './run/run.js';
export { checkChannel } from './channel/check.js';
export { verify, type NetworkVerification, type Verification } from './proof/verify.js';
export { FEASIBILITY_TOLERANCE, type Constraint, type NetworkViolation, type Violation } from './proof/violations.js';
export { scenarioJsonSchema } from './format/json-schema.js';
export { LIMITS } from './scenario/limits.js';
export { parseNetwork, parseScenario } from './format/parse-scenario.js';
export { parseSchedule } from './format/parse-schedule.js';
export {
  parseSeriesFile,
  squareMetres,
  type Column,
  type SeriesFile,
  type TableOptions,
} from './format/series-file.js';
export { findUnit, parseQuantity, parseSeriesUnit, type QuantityKind, type Unit } from './format/units.js';
export { closestName, printable, quote } from './wording.js';
export { prefixedUnit, type PrefixedUnit } from './prefixes.js';
export { describeField, type FieldDescription, type FieldName } from './settings/field.js';
export { getField, parseSetting, setField, setFields, type Setting } from './settings/set-field.js';
export { isFactor, parseFieldValue, type Factor, type FieldValue } from './settings/value.js';
