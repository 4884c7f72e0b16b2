// Plumbing that coopmac's own packages share. No promise covers it: it may change in any release.
export { racers, type Racer, type RacerChoices } from './race/racers.js';
