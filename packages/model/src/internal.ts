// Plumbing that coopmac's own packages share. No promise covers it: it may change in any release.
export { refuseAt } from './errors.js';
export { gapToProve, LOOSEST_GAP } from './run/options.js';
export { asScenario, isPairwise, withPartner } from './scenario/pair.js';
export { initialEnergyOf } from './scenario/scenario.js';
export {
  cooperativePowers,
  cooperativeValue,
  PairPowers,
  PairResponse,
  type SlotUser,
  valueAtCosts,
} from './channel/built-in/pair-response.js';
export { isHeard } from './channel/built-in/packets.js';
export { challenge } from './channel/challenge.js';
export { flowsOf, isChannelPhase, scheduleOf, type UserFlows } from './channel/flows.js';
export { ChannelError } from './channel/guard.js';
export { physicsOf, poweredUsers, queuesOf, type Physics, type PricedMode } from './channel/physics.js';
export {
  bestPoint,
  bestPointAbove,
  netDraw,
  overPeak,
  priceOf,
  profitOf,
  worthOf,
  type BestPoint,
  type SlotPrices,
} from './channel/profit.js';
export { channelWarnings } from './channel/warnings.js';
export { storeEarnings } from './proof/earnings.js';
export { checkAlive, leastLevels } from './radio/alive.js';
export { hasDutyCycle, hasWakingCost } from './radio/modes.js';
export { mustSurvive, spareOf, spareSlots, type Spare } from './radio/spare.js';
export { floorAt } from './radio/store.js';
export { sleepEnergy } from './radio/taken.js';
export {
  CHANNEL_NAMES,
  isInUse,
  LORA_FIELDS,
  namesOf,
  NETWORK_FIELDS,
  PACKET_FIELDS,
  USER_FIELDS,
  type Field,
} from './format/field-table.js';
export { ACCOUNT_ROWS, hasRow, type AccountKey, type AccountRow } from './scenario/account-rows.js';
export { RADIO_FIELDS } from './scenario/features.js';
export { askedUnit, isPlainUnit, withCapacitorVoltages, writtenValue, type AskedUnit } from './settings/asked-unit.js';
export { readAmount } from './format/fields.js';
export { readQuantity } from './format/units.js';
export { markPowered } from './radio/supply.js';
export { resolveValue } from './settings/value.js';
export { PeakSearch } from './channel/built-in/peak-search.js';
export { aloneValue, independentValue } from './proof/pair/ordinary-value.js';
