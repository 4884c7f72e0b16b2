// `npm start`: builds the command if need be, and runs it as if the user had typed `coopmac`.
import { ensureBuilt } from './ensure-built.js';

ensureBuilt(['@coopmac/cli']);
// npm has moved to the top of the checkout, but the user's paths start where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv.length === 2) process.argv.push('solve');
await import('../cli/bin/coopmac.js');
