// Plumbing that coopmac's own packages share. No promise covers it: it may change in any release.
export { OUTER_ROLE, search } from './search.js';
