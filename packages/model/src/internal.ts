// Plumbing that coopmac's own packages share. No promise covers it: it may change in any release.
export { asScenario, isPairwise } from './scenario/pair.js';
export { initialEnergyOf } from './scenario/scenario.js';
