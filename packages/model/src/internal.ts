// Plumbing that coopmac's own packages share. No promise covers it: it may change in any release.
export { asScenario, isPairwise } from './scenario/pair.js';
export { initialEnergyOf } from './scenario/scenario.js';
export {
  cooperativePowers,
  cooperativeValue,
  PairPowers,
  PairResponse,
  type SlotUser,
} from './channel/built-in/pair-response.js';
export { isHeard } from './channel/built-in/packets.js';
export { challenge } from './channel/challenge.js';
export { flowsOf, isChannelPhase, scheduleOf, type UserFlows } from './channel/flows.js';
export { ChannelError } from './channel/guard.js';
export { physicsOf, poweredUsers, queuesOf, type Physics, type PricedMode } from './channel/physics.js';
export { bestPoint, netDraw, priceOf, profitOf, worthOf, type BestPoint, type SlotPrices } from './channel/profit.js';
export { channelWarnings } from './channel/warnings.js';
export { storeEarnings } from './proof/earnings.js';
export { checkAlive, leastLevels } from './radio/alive.js';
export { hasDutyCycle } from './radio/modes.js';
export { floorAt } from './radio/store.js';
export { sleepEnergy } from './radio/taken.js';
