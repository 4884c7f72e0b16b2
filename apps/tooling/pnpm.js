// Usage: node pnpm.js ARGUMENT...
// Runs the pinned pnpm for the root's scripts, on a machine that may not have it.
import { pnpm } from './workspace.js';

pnpm(process.argv.slice(2));
