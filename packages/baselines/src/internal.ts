// Plumbing that coopmac's own packages share. No promise covers it: it may change in any release.
export { lanesOf, type Lane, type Lanes } from './simulator/lanes.js';
