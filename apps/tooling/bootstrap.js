// Usage: node bootstrap.js [PACKAGE...]
// Installs the workspace, and builds these packages with what they depend on, or all. It runs before anything is
// installed, so it and its imports use only Node's own modules.
import { ensureBuilt } from './ensure-built.js';

ensureBuilt(process.argv.slice(2));
